package org.fairpool.rules.linear;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.LinearRule;
import org.fairpool.api.SharingRule;

/**
 * {@link Regression} as if death rates were known: Zhou et al. (2024), equation (11). The weight is Var(loss), over all
 * end states.
 */
@AutoService(SharingRule.class)
public final class DeterministicRegression extends LinearRule {
    @Override
    public String id() {
        return "regression-deterministic";
    }

    @Override
    public String description() {
        return "Shares by each loss's variance (Zhou et al. 2024, (11))";
    }

    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(
                Invariant.SELF_SUSTAINING,
                Invariant.FAIR,
                Invariant.FAIR_SYSTEMATIC,
                Invariant.SYMMETRIC,
                Invariant.SCALE_FREE,
                Invariant.NO_RISK_NO_SHARE,
                Invariant.AGGREGATE,
                Invariant.MONOTONE);
    }

    @Override
    protected IntToDoubleFunction weights(Exposure pool) {
        return pool::variance;
    }
}
