package org.fairpool.rules.baseline;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/** Each member gets their own loss back, so the pool is a set of private accounts. */
@AutoService(SharingRule.class)
public final class NoSharing implements SharingRule {
    @Override
    public String id() {
        return "none";
    }

    @Override
    public String description() {
        return "No sharing: each gets their own loss back";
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
                Invariant.RISK_REDUCING);
    }

    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public Allocation prepare(Exposure pool) {
        int distinct = pool.distinct();
        return (outcome, credits) -> {
            for (int member = 0; member < distinct; member++) {
                credits[member] = outcome.loss(member);
            }
        };
    }
}
