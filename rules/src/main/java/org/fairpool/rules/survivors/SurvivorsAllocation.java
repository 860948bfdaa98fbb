package org.fairpool.rules.survivors;

import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/**
 * Survivors each add a contribution to the total, and divide the sum by their weights. A credit is the survivor's
 * part less their contribution.
 */
final class SurvivorsAllocation implements Allocation {
    /** Keeps the weight finite for one who survives though they were sure to die. */
    private static final double LEAST_SURVIVAL = 1e-12;

    private final Exposure pool;
    private final IntToDoubleFunction weight;
    private final IntToDoubleFunction contribution;

    SurvivorsAllocation(Exposure pool, IntToDoubleFunction weight, IntToDoubleFunction contribution) {
        this.pool = pool;
        this.weight = weight;
        this.contribution = contribution;
    }

    /** The chance of surviving, for a weight to be divided by. */
    static double survival(Exposure pool, int member) {
        return Math.max(1 - pool.deathProbability(member), LEAST_SURVIVAL);
    }

    @Override
    public void share(Outcome outcome, double[] credits) {
        int distinct = pool.distinct();
        // Compensated sums: in plain ones, the rounding errors of equal members pile up.
        DoubleSummaryStatistics claims = new DoubleSummaryStatistics();
        DoubleSummaryStatistics contributions = new DoubleSummaryStatistics();
        for (int member = 0; member < distinct; member++) {
            if (!outcome.died(member)) {
                credits[member] = weight.applyAsDouble(member);
                int count = pool.count(member);
                claims.accept(count * credits[member]);
                contributions.accept(count * contribution.applyAsDouble(member));
            }
        }
        double weights = claims.getSum();
        double divided = outcome.total() + contributions.getSum();
        for (int member = 0; member < distinct; member++) {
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
