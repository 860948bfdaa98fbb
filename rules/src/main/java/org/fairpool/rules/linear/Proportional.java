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
 * Shares in proportion to expected losses: Zhou et al. (2024), equation (9), after Donnelly and Young (2017). The
 * weight is |E[loss]|, since an expected loss may be negative in a second round.
 */
@AutoService(SharingRule.class)
public final class Proportional extends LinearRule {
    @Override
    public String id() {
        return "proportional";
    }

    @Override
    public String description() {
        return "Shares in proportion to expected losses (Zhou et al. 2024, (9))";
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
                Invariant.NON_NEGATIVE,
                Invariant.AGGREGATE,
                Invariant.MONOTONE);
    }

    @Override
    protected IntToDoubleFunction weights(Exposure pool) {
        return member -> Math.abs(pool.expectedLoss(member));
    }
}
