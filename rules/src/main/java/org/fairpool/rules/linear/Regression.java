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
 * The best linear predictor of a member's loss from the total: Zhou et al. (2024), equation (14), after Denuit and
 * Robert (2021). The weight is Cov(loss, total), random and correlated death rates included.
 */
@AutoService(SharingRule.class)
public final class Regression extends LinearRule {
    @Override
    public String id() {
        return "regression";
    }

    @Override
    public String description() {
        return "Shares by each loss's covariance with the total (Zhou et al. 2024, (14))";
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
                Invariant.AGGREGATE);
    }

    @Override
    protected IntToDoubleFunction weights(Exposure pool) {
        return pool::covarianceWithTotal;
    }
}
