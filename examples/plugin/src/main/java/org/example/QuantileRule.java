package org.example;

import java.util.EnumSet;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/**
 * The quantile rule of Denuit, Dhaene and Robert (2022). Every member is credited the same quantile of their own loss,
 * at the level where those quantiles sum to the total. All credits rise together, but the rule is not fair.
 */
public final class QuantileRule implements SharingRule {
    @Override
    public String id() {
        return "quantile";
    }

    @Override
    public String description() {
        return "The same quantile of each member's own loss (Denuit, Dhaene and Robert)";
    }

    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(
                Invariant.SELF_SUSTAINING,
                Invariant.SYMMETRIC,
                Invariant.SCALE_FREE,
                Invariant.NO_RISK_NO_SHARE,
                Invariant.NON_NEGATIVE,
                Invariant.AGGREGATE,
                Invariant.MONOTONE);
    }

    @Override
    public Allocation prepare(Exposure pool) {
        Quantiles quantiles = new Quantiles(pool);
        return (outcome, credits) -> {
            if (quantiles.span(outcome.total())) {
                quantiles.summingTo(outcome.total(), credits);
            } else {
                // Real years can bring what the model ruled out. Then each member keeps their own loss.
                for (int member = 0; member < pool.size(); member++) {
                    credits[member] = outcome.loss(member);
                }
            }
        };
    }
}
