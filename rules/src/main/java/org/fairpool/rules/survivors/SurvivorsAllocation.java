package org.fairpool.rules.survivors;

import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/**
 * Survivors each add a contribution to the total, and divide the sum by claim / (1 − q). A credit is the survivor's
 * part less their contribution.
 */
final class SurvivorsAllocation implements Allocation {
    /** Keeps the weight finite for one who survives though they were sure to die. */
    private static final double LEAST_SURVIVAL = 1e-12;

    private final Exposure pool;
    private final IntToDoubleFunction claim;
    private final IntToDoubleFunction contribution;

    SurvivorsAllocation(Exposure pool, IntToDoubleFunction claim, IntToDoubleFunction contribution) {
        this.pool = pool;
        this.claim = claim;
        this.contribution = contribution;
    }

    @Override
    public void share(Outcome outcome, double[] credits) {
        int size = pool.size();
        // Compensated sums: in plain ones, the rounding errors of equal members pile up.
        DoubleSummaryStatistics claims = new DoubleSummaryStatistics();
        DoubleSummaryStatistics contributions = new DoubleSummaryStatistics();
        for (int member = 0; member < size; member++) {
            if (!outcome.died(member)) {
                double survival = Math.max(1 - pool.deathProbability(member), LEAST_SURVIVAL);
                credits[member] = claim.applyAsDouble(member) / survival;
                claims.accept(credits[member]);
                contributions.accept(contribution.applyAsDouble(member));
            }
        }
        double weights = claims.getSum();
        double divided = outcome.total() + contributions.getSum();
        for (int member = 0; member < size; member++) {
            if (weights <= 0) {
                credits[member] = outcome.loss(member);
            } else if (outcome.died(member)) {
                credits[member] = 0;
            } else {
                credits[member] = credits[member] / weights * divided - contribution.applyAsDouble(member);
            }
        }
    }
}
