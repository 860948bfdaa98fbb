package org.fairpool.engine.simulation.roster;

import java.util.List;
import java.util.stream.IntStream;
import org.fairpool.api.Life;
import org.fairpool.engine.pool.CoupleBasis;
import org.jspecify.annotations.Nullable;

/**
 * Single lives of one sex and year of birth, or couples of two such.
 *
 * @param life the member as they are, or would have been, at time 0
 * @param stages the stages that they can be in
 * @param couple null for single lives
 */
public record Cohort(Life life, Stages stages, @Nullable Couple couple) {
    /**
     * The two lives of a couple.
     *
     * @param basis their states and chances, as the pool prices them
     * @param member the number of the member's own cohort
     * @param spouse that of the spouse's
     * @param share the share of the income that a spouse alone is paid
     */
    public record Couple(CoupleBasis basis, int member, int spouse, double share) {}

    /** The share of the income that is paid in a living state. */
    public double share(int state) {
        return couple != null && couple.basis().memberState(state) < 0 ? couple.share() : 1;
    }

    /** The model's state of whoever is paid in a living state. */
    public int payeeState(int state) {
        return couple == null ? state : couple.basis().payeeState(state);
    }

    /** Health factors by the model's living states, as factors by this cohort's. */
    public double[] healthFactors(List<Double> factors) {
        return IntStream.range(0, factors.isEmpty() ? 0 : stages.living())
                .mapToDouble(state -> factors.get(payeeState(state)))
                .toArray();
    }
}
