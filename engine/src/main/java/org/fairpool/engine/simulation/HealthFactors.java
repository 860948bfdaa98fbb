package org.fairpool.engine.simulation;

import java.util.List;

/** A member's loss in each end state, per unit of grown balance: equation (10) of Zhou and Dhaene (2024). */
final class HealthFactors {
    private HealthFactors() {}

    /** Fills in the losses. Survivors' average 0 under the expected chances, and are 0 where nobody can survive. */
    static void losses(Roster.Profile profile, int year, double[] chances, double[] losses) {
        int death = losses.length - 1;
        losses[death] = 1 - profile.deathBenefitShare();
        List<List<Double>> byYear = profile.healthFactors();
        List<Double> factors = byYear.isEmpty() ? List.of() : byYear.get(Math.min(year, byYear.size()) - 1);
        double survival = 0;
        double weighted = 0;
        for (int state = 0; state < factors.size(); state++) {
            // Taken from the first factor, so that equal factors give losses of exactly 0.
            survival += chances[state];
            weighted += chances[state] * (factors.get(state) / factors.get(0));
        }
        double rescale = survival / weighted;
        for (int state = 0; state < death; state++) {
            losses[state] = weighted > 0 ? 1 - rescale * (factors.get(state) / factors.get(0)) : 0;
        }
    }
}
