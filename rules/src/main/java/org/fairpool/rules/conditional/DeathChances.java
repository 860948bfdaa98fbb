package org.fairpool.rules.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * P(a member died | the total in units), for independent lives.
 *
 * <p>The pool is first tilted so that the observed total is its mean, which takes the total out of the tail. A Fourier
 * transform then serves most pools, and a few of its frequencies serve a large pool of few kinds. A total can stay rare
 * after tilting: with a giant member it may lie between two peaks, so the giant's fates are taken one by one. What is
 * left, and any small pool, gets direct convolution, which is slower but subtracts nothing.
 */
final class DeathChances {
    private static final int SMALL_POOL = 16;
    private static final int LARGE_POOL = 2000;

    /** A giant has this many times the mean amount. */
    private static final int GIANT = 50;

    private static final int MOST_FATES = 256;

    /** Convolution drops chances below the first of these, and tries the second if that was too coarse. */
    private static final double[] NEGLIGIBLE = {1e-40, 1e-300};

    /** The logarithm of the total's chance over the chance that nobody dies. Few callers need it, so it is lazy. */
    private record Likelihood(DoubleSupplier logarithm) {}

    private DeathChances() {}

    /**
     * The chance for one member of each kind; empty if the total is impossible, or rarer than 10⁻²⁸⁰ after tilting.
     *
     * @param kinds in rising order of units
     */
    static Optional<double[]> given(List<Kind> kinds, long total) {
        double[] chances = new double[kinds.size()];
        return solve(kinds, total, MOST_FATES, chances).map(possible -> chances);
    }

    /** One who is larger than all that was lost has survived; one who is larger than all that was kept has died. */
    private static Optional<Likelihood> solve(List<Kind> kinds, long total, int fates, double[] chances) {
        long lost = total;
        long kept = -total;
        for (Kind kind : kinds) {
            kept += kind.allUnits();
        }
        double logOdds = 0;
        int open = kinds.size();
        for (; open > 0 && kinds.get(open - 1).units() > Math.min(lost, kept); open--) {
            Kind largest = kinds.get(open - 1);
            if (largest.units() > lost) {
                kept -= largest.allUnits();
            } else {
                lost -= largest.allUnits();
                logOdds += largest.count() * largest.logOdds();
                chances[open - 1] = 1;
            }
        }
        double ofDead = logOdds;
        if (open == 0) {
            return lost == 0 ? Optional.of(new Likelihood(() -> ofDead)) : Optional.empty();
        }
        return solveOpen(kinds.subList(0, open), lost, fates, chances)
                .map(rest -> new Likelihood(() -> ofDead + rest.logarithm().getAsDouble()));
    }

    private static Optional<Likelihood> solveOpen(List<Kind> kinds, long total, int fates, double[] chances) {
        int members = 0;
        for (Kind kind : kinds) {
            members += kind.count();
        }
        Tilt tilt = Tilt.towards(kinds, total);
        if (members > LARGE_POOL) {
            double chance = new SparseSpectrum(kinds, tilt, total).solve(chances);
            if (chance > 0) {
                return Optional.of(untilted(kinds, tilt.slope(), total, chance));
            }
        }
        if (members > SMALL_POOL) {
            Fourier fourier = Fourier.of(kinds, tilt, total);
            double chance = fourier.solve(total, chances);
            if (chance > 0) {
                return Optional.of(untilted(kinds, fourier.slope(), total, chance));
            }
        }
        Kind largest = kinds.get(kinds.size() - 1);
        if (largest.count() < fates && largest.units() > GIANT * (tilt.lost() + tilt.kept()) / members) {
            return byFatesOfLargest(kinds, total, fates / (largest.count() + 1), chances);
        }
        for (double negligible : NEGLIGIBLE) {
            double chance = new Convolution(kinds, tilt.slope(), total, negligible).solve(chances);
            if (chance > 0) {
                return Optional.of(untilted(kinds, tilt.slope(), total, chance));
            }
        }
        return Optional.empty();
    }

    /** Averages over the number of deaths in the largest kind, with a tilt of its own for each. */
    private static Optional<Likelihood> byFatesOfLargest(List<Kind> kinds, long total, int fates, double[] chances) {
        int last = kinds.size() - 1;
        Kind largest = kinds.get(last);
        double[] given = new double[kinds.size()];
        double logSum = Double.NEGATIVE_INFINITY;
        double logOdds = 0;
        for (int deaths = 0; deaths <= largest.count(); deaths++) {
            Arrays.fill(given, 0);
            given[last] = (double) deaths / largest.count();
            Optional<Likelihood> rest =
                    solve(kinds.subList(0, last), total - (long) deaths * largest.units(), fates, given);
            if (rest.isPresent()) {
                double logWeight = logOdds + rest.get().logarithm().getAsDouble();
                logSum = logOfSum(logSum, logWeight);
                double share = StrictMath.exp(logWeight - logSum);
                for (int i = 0; i <= last; i++) {
                    chances[i] += share * (given[i] - chances[i]);
                }
            }
            logOdds += largest.logOdds() + StrictMath.log((largest.count() - deaths) / (deaths + 1.0));
        }
        double logarithm = logSum;
        return Double.isFinite(logarithm) ? Optional.of(new Likelihood(() -> logarithm)) : Optional.empty();
    }

    private static Likelihood untilted(List<Kind> kinds, double slope, long total, double tiltedChance) {
        return new Likelihood(() -> StrictMath.log(tiltedChance)
                - slope * total
                + kinds.stream()
                        .mapToDouble(kind -> kind.count() * logOfSum(0, kind.logOdds(slope)))
                        .sum());
    }

    /** ln(eᵃ + eᵇ). */
    private static double logOfSum(double a, double b) {
        return Math.max(a, b) + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
    }
}
