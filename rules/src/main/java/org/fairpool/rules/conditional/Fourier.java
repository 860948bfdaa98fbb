package org.fairpool.rules.conditional;

import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * Conditional chances of death from two Fourier transforms, in O(kinds + N log N) for a window of N totals.
 *
 * <p>Let r &lt; 1 be the tilted odds of a member's rarer fate, and s what that fate adds to the total: their units if
 * it is death, and minus them if it is survival. The total's generating function is proportional to Π (1 + r zˢ), and
 *
 * <pre>
 * ln(1 + r zˢ)             = −Σ (−r)ᵐ zᵐˢ / m
 * P(rarer fate, total = t) = −Σ (−r)ᵐ P(total = t − m s)
 * </pre>
 *
 * <p>for m = 1, 2, .... The first sum, over all members, is one transform; its exponential, transformed back, is the
 * total's distribution, from which the second is read. Totals are taken modulo N.
 */
final class Fourier {
    /** Terms, frequencies and tails below e to the minus this are dropped. */
    private static final double DROPPED = 50;

    /** The total's chance must exceed rounding by enough to leave eight digits. */
    private static final double LEAST_SIGNAL = 1e-8;

    private static final int TERMS_PER_KIND = 1000;

    /** The move of the tilted mean, in standard deviations, that takes odds away from 1. */
    private static final double NUDGE = 0.1;

    static {
        // JTransforms' own threads would keep the JVM alive, and paths already run in parallel.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private final List<Kind> kinds;
    private final double slope;
    private final double[] window;
    private final int mask;

    private Fourier(List<Kind> kinds, double slope, int length) {
        this.kinds = kinds;
        this.slope = slope;
        this.window = new double[length];
        this.mask = length - 1;
    }

    /** A transform for one use, at or near a tilt that centres the total. */
    static Fourier of(List<Kind> kinds, Tilt centred, long total) {
        Tilt tilt = centred;
        // The series converge slowly at odds near 1, and not at all at 1. Any tilt near the centre is as good.
        for (double allowed = TERMS_PER_KIND; terms(kinds, tilt.slope()) > allowed * kinds.size(); allowed *= 2) {
            tilt = Tilt.of(kinds, tilt.slope() + NUDGE / centred.deviation());
        }
        return new Fourier(kinds, tilt.slope(), length(kinds, tilt, total));
    }

    /** The slope of the tilt in use. */
    double slope() {
        return slope;
    }

    private static double terms(List<Kind> kinds, double slope) {
        double terms = 0;
        for (Kind kind : kinds) {
            terms += terms(kind.logOdds(slope));
        }
        return terms;
    }

    private static double terms(double logOdds) {
        return Math.ceil(DROPPED / Math.abs(logOdds));
    }

    /** A power of two so large that totals which are so far from the observed one do not count. */
    static int length(List<Kind> kinds, Tilt tilt, long total) {
        double squares = 0;
        for (Kind kind : kinds) {
            squares += (double) kind.allUnits() * kind.units();
        }
        int largest = kinds.get(kinds.size() - 1).units();
        double jump = DROPPED * largest / 3;
        double bernstein = jump + Math.sqrt(jump * jump + 2 * DROPPED * tilt.variance());
        double hoeffding = Math.sqrt(DROPPED * squares / 2);
        double likely = Math.min(bernstein, hoeffding) + largest + Math.abs(tilt.lost() - total);
        double possible = Math.max((double) total, tilt.lost() + tilt.kept() - total);
        return 2 * Integer.highestOneBit((int) Math.ceil(Math.min(likely, possible)));
    }

    /** Sets each kind's chance and returns the total's tilted chance; or 0, if that cannot be told from rounding. */
    double solve(long total, double[] chances) {
        long ofRarerFates = total;
        double magnitude = 1;
        double[] odds = new double[kinds.size()];
        for (int i = 0; i < odds.length; i++) {
            Kind kind = kinds.get(i);
            odds[i] = StrictMath.exp(-Math.abs(kind.logOdds(slope)));
            magnitude += addLogarithm(kind, odds[i]);
            if (likelyDies(kind)) {
                ofRarerFates -= kind.allUnits();
            }
        }
        DoubleFFT_1D transform = new DoubleFFT_1D(window.length);
        transform.realForward(window);
        double meanModulus = exponentiate();
        transform.realInverse(window, true);
        int observed = (int) (ofRarerFates & mask);
        if (!(window[observed] > LEAST_SIGNAL * magnitude * meanModulus)) {
            return 0;
        }
        for (int i = 0; i < odds.length; i++) {
            Kind kind = kinds.get(i);
            double rarer = Math.min(Math.max(jointChance(kind, odds[i], observed) / window[observed], 0), 1);
            chances[i] = likelyDies(kind) ? 1 - rarer : rarer;
        }
        return window[observed];
    }

    /** Adds the series of ln(1 + r zˢ) for all of a kind, and returns the sum of its terms' sizes. */
    private double addLogarithm(Kind kind, double odds) {
        int step = step(kind);
        double power = -kind.count();
        double magnitude = 0;
        long terms = (long) terms(kind.logOdds(slope));
        int at = 0;
        for (long m = 1; m <= terms; m++) {
            power *= -odds;
            at = (at + step) & mask;
            double term = power / m;
            window[at] += term;
            magnitude += Math.abs(term);
        }
        return magnitude;
    }

    /** Turns the packed spectrum of the logarithm into the characteristic function, and returns its mean modulus. */
    private double exponentiate() {
        double atZero = window[0];
        window[0] = 1;
        window[1] = StrictMath.exp(window[1] - atZero);
        double sum = window[0] + window[1];
        for (int real = 2; real < window.length; real += 2) {
            double logModulus = window[real] - atZero;
            if (logModulus < -DROPPED) {
                window[real] = 0;
                window[real + 1] = 0;
            } else {
                double modulus = StrictMath.exp(logModulus);
                window[real] = modulus * StrictMath.cos(window[real + 1]);
                window[real + 1] = modulus * StrictMath.sin(window[real + 1]);
                sum += 2 * modulus;
            }
        }
        return sum / window.length;
    }

    /** The chance that one of a kind meets their rarer fate and the total is the one observed. */
    private double jointChance(Kind kind, double odds, int observed) {
        int step = step(kind);
        double power = -1;
        double sum = 0;
        int at = observed;
        for (long left = (long) terms(kind.logOdds(slope)); left > 0; left--) {
            power *= -odds;
            at = (at - step) & mask;
            sum += power * window[at];
        }
        return sum;
    }

    private boolean likelyDies(Kind kind) {
        return kind.logOdds(slope) > 0;
    }

    private int step(Kind kind) {
        return likelyDies(kind) ? -kind.units() : kind.units();
    }
}
