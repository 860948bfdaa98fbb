package org.fairpool.rules.conditional;

import java.util.List;
import java.util.Optional;

/**
 * P(a member died | the total in units), for independent lives.
 *
 * <p>The pool is first tilted so that the observed total is its mean, which takes the total out of the tail. A Fourier
 * transform then serves most pools. Small ones, and totals that stay rare after tilting, get direct convolution, which
 * is slower but subtracts nothing.
 */
final class DeathChances {
    private static final int SMALL_POOL = 16;

    /** Convolution drops chances below the first of these, and tries the second if that was too coarse. */
    private static final double[] NEGLIGIBLE = {1e-40, 1e-300};

    private DeathChances() {}

    /**
     * The chance for one member of each kind; empty if the total is impossible, or rarer than 10⁻²⁸⁰ after tilting.
     *
     * @param kinds in rising order of units
     */
    static Optional<double[]> given(List<Kind> kinds, long total) {
        double[] chances = new double[kinds.size()];
        long lost = total;
        long kept = -total;
        for (Kind kind : kinds) {
            kept += kind.allUnits();
        }
        // One who is larger than all that was lost has survived; one who is larger than all that was kept has died.
        int open = kinds.size();
        for (; open > 0 && kinds.get(open - 1).units() > Math.min(lost, kept); open--) {
            Kind largest = kinds.get(open - 1);
            if (largest.units() > lost) {
                kept -= largest.allUnits();
            } else {
                lost -= largest.allUnits();
                chances[open - 1] = 1;
            }
        }
        boolean possible = open == 0 ? lost == 0 : solve(kinds.subList(0, open), lost, chances);
        return possible ? Optional.of(chances) : Optional.empty();
    }

    private static boolean solve(List<Kind> kinds, long total, double[] chances) {
        Tilt tilt = Tilt.towards(kinds, total);
        int members = 0;
        for (Kind kind : kinds) {
            members += kind.count();
        }
        if (members > SMALL_POOL && Fourier.solve(kinds, tilt, total, chances)) {
            return true;
        }
        for (double negligible : NEGLIGIBLE) {
            if (new Convolution(kinds, tilt.slope(), total, negligible).solve(chances)) {
                return true;
            }
        }
        return false;
    }
}
