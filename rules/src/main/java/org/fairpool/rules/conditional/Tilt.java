package org.fairpool.rules.conditional;

import java.util.List;

/**
 * The total's distribution once every outcome is weighted by exp(slope × its total). All amounts are in units.
 *
 * @param slope what each unit at risk adds to a member's log odds of dying
 * @param lost the mean total
 * @param kept the mean of what is not lost
 * @param variance the total's variance
 */
record Tilt(double slope, double lost, double kept, double variance) {
    /** Beyond this slope, the rarest death that a double can hold is certain. */
    private static final double STEEPEST = 800;

    private static final int MOST_STEPS = 200;

    /** How many standard deviations the mean may be from the total. */
    private static final double NEAR = 0.1;

    /** The pool under a given slope. */
    static Tilt of(List<Kind> kinds, double slope) {
        double lost = 0;
        double kept = 0;
        double variance = 0;
        for (Kind kind : kinds) {
            double logOdds = kind.logOdds(slope);
            double odds = StrictMath.exp(-Math.abs(logOdds));
            double likelier = 1 / (1 + odds);
            double rarer = odds * likelier;
            lost += kind.allUnits() * (logOdds > 0 ? likelier : rarer);
            kept += kind.allUnits() * (logOdds > 0 ? rarer : likelier);
            variance += kind.allUnits() * rarer * likelier * kind.units();
        }
        return new Tilt(slope, lost, kept, variance);
    }

    /**
     * The tilt whose mean is near a total strictly between none and all. Newton's method works on ln(lost / kept),
     * which is almost linear in the slope, and gives way to bisection when it leaves the bracket.
     */
    static Tilt towards(List<Kind> kinds, long total) {
        double low = -STEEPEST;
        double high = STEEPEST;
        Tilt tilt = of(kinds, 0);
        double all = tilt.lost + tilt.kept;
        for (int step = 0; step < MOST_STEPS && Math.abs(tilt.lost - total) > NEAR * tilt.deviation(); step++) {
            if (tilt.lost < total) {
                low = tilt.slope;
            } else {
                high = tilt.slope;
            }
            double gap = StrictMath.log(total / tilt.lost * tilt.kept / (all - total));
            double next = tilt.slope + gap * tilt.lost * tilt.kept / (tilt.variance * all);
            tilt = of(kinds, next > low && next < high ? next : (low + high) / 2);
        }
        return tilt;
    }

    /** The total's standard deviation. */
    double deviation() {
        return Math.sqrt(variance);
    }
}
