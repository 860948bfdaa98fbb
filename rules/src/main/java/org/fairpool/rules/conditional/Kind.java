package org.fairpool.rules.conditional;

/**
 * Members who are alike on the grid, and whose fate is uncertain.
 *
 * @param units what each loses on death; 1 or more
 * @param logOdds ln(q / (1 − q)); finite
 * @param count how many there are
 */
record Kind(int units, double logOdds, int count) {
    /** What they lose if all die. */
    long allUnits() {
        return (long) units * count;
    }

    /** The log odds once every outcome is weighted by exp(tilt × its total), which leaves conditional means alone. */
    double logOdds(double tilt) {
        return logOdds + tilt * units;
    }
}
