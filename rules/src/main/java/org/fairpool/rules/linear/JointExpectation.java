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
 * Shares by the joint expectation of death rates: Zhou et al. (2024), equation (22). Where only death releases an
 * amount a, the weight is aᵢ Σⱼ aⱼ E[qᵢ qⱼ]. With known death rates it is {@link Proportional}.
 */
@AutoService(SharingRule.class)
public final class JointExpectation extends LinearRule {
    @Override
    public String id() {
        return "joint-expectation";
    }

    @Override
    public String description() {
        return "Proportional, allowing for correlated death rates (Zhou et al. 2024, (22))";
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
        double expected = pool.sum(member -> Math.abs(pool.expectedLoss(member)));
        return member -> Math.abs(pool.expectedLoss(member)) * expected + pool.systematicCovariance(member);
    }
}
