package org.fairpool.rules.conditional;

import java.util.ArrayList;
import java.util.List;

/**
 * Conditional chances of death in a large pool, at a cost that grows with its kinds and not with their counts.
 *
 * <p>With q a member's tilted chance of dying, u their units and z = exp(iθ), the total's characteristic function is
 * φ = Π (1 − q + q zᵘ). Over the N frequencies θ of {@link Fourier}'s window,
 *
 * <pre>
 * P(total = t)        = Σ φ z⁻ᵗ / N
 * P(died, total = t)  = Σ φ z⁻ᵗ q zᵘ / (1 − q + q zᵘ) / N
 * </pre>
 *
 * <p>Since |φ| ≤ exp(−2 Σ q(1 − q) sin²(uθ/2)), only a few dozen frequencies count in a large pool. Bisection finds them.
 */
final class SparseSpectrum {
    /** Frequencies at which |φ| is below e to the minus this are dropped. */
    private static final double DROPPED = 50;

    /** The total's chance must exceed rounding by enough to leave eight digits. */
    private static final double LEAST_SIGNAL = 1e-8;

    /** What one kind costs at one frequency, in steps of the search; the full transform takes as many for each total. */
    private static final int STEPS_PER_TERM = 16;

    private final List<Kind> kinds;
    private final long total;
    private final int length;
    private final double[] dies;
    private final double[] lives;
    private final List<Integer> frequencies = new ArrayList<>();
    private long stepsLeft;

    /** For one use, at a tilt that centres the total. */
    SparseSpectrum(List<Kind> kinds, Tilt tilt, long total) {
        this.kinds = kinds;
        this.total = total;
        this.length = Fourier.length(kinds, tilt, total);
        this.dies = new double[kinds.size()];
        this.lives = new double[kinds.size()];
        for (int i = 0; i < dies.length; i++) {
            double logOdds = kinds.get(i).logOdds(tilt.slope());
            dies[i] = 1 / (1 + StrictMath.exp(-logOdds));
            lives[i] = 1 / (1 + StrictMath.exp(logOdds));
        }
        this.stepsLeft = (long) STEPS_PER_TERM * length;
    }

    /**
     * Sets each kind's chance and returns the total's tilted chance; or 0, if that cannot be told from rounding or the
     * full transform would be quicker.
     */
    double solve(double[] chances) {
        search(0, length / 2);
        if (stepsLeft < 0) {
            return 0;
        }
        double[] joint = new double[dies.length];
        double[] real = new double[dies.length];
        double[] imaginary = new double[dies.length];
        double chance = 0;
        double rounding = 0;
        for (int frequency : frequencies) {
            double logModulus = 0;
            double phase = -angle(total, frequency);
            double magnitude = 1;
            for (int i = 0; i < dies.length; i++) {
                Kind kind = kinds.get(i);
                double half = angle(kind.units(), frequency) / 2;
                double sin = StrictMath.sin(half);
                double cos = StrictMath.cos(half);
                // 1 − q + q zᵘ = exp(i half) × (cos + i across)
                double across = (dies[i] - lives[i]) * sin;
                double fall = 4 * dies[i] * lives[i] * sin * sin;
                double square = cos * cos + across * across;
                logModulus += kind.count() * (fall < 0.5 ? StrictMath.log1p(-fall) : StrictMath.log(square)) / 2;
                double turn = kind.count() * (half + StrictMath.atan2(across, cos));
                phase += turn;
                magnitude += kind.count() * Math.abs(half);
                real[i] = dies[i] * (cos * cos + sin * across) / square;
                imaginary[i] = dies[i] * cos * (sin - across) / square;
            }
            // Each frequency but the first and the last stands for its conjugate too.
            double modulus = (frequency == 0 || frequency == length / 2 ? 1 : 2) * StrictMath.exp(logModulus);
            double along = modulus * StrictMath.cos(phase);
            double aside = modulus * StrictMath.sin(phase);
            chance += along;
            rounding += modulus * magnitude;
            for (int i = 0; i < dies.length; i++) {
                joint[i] += along * real[i] - aside * imaginary[i];
            }
        }
        if (!(chance > LEAST_SIGNAL * rounding)) {
            return 0;
        }
        for (int i = 0; i < dies.length; i++) {
            chances[i] = Math.min(Math.max(joint[i] / chance, 0), 1);
        }
        return chance / length;
    }

    /** Lists the frequencies that count, from the first to the last given. */
    private void search(int first, int last) {
        double decay = 0;
        for (int i = 0; i < dies.length && stepsLeft-- >= 0 && decay <= DROPPED; i++) {
            Kind kind = kinds.get(i);
            long from = (long) kind.units() * first % length;
            long to = from + (long) kind.units() * (last - first);
            double half = Math.PI * Math.max(Math.min(from, length - to), 0) / length;
            double leastSin = half - half * half * half / 6;
            decay += 2 * dies[i] * lives[i] * kind.count() * leastSin * leastSin;
        }
        if (decay > DROPPED || stepsLeft < 0) {
            return;
        }
        if (first == last) {
            frequencies.add(first);
            stepsLeft -= (long) STEPS_PER_TERM * dies.length;
        } else {
            int middle = (first + last) >>> 1;
            search(first, middle);
            search(middle + 1, last);
        }
    }

    /** The angle of z to a power, from −π to π. Whole turns come off in integers, so it keeps its digits. */
    private double angle(long power, int frequency) {
        long place = power % length * frequency % length;
        return 2 * Math.PI * (place > length / 2 ? place - length : place) / length;
    }
}
