package org.fairpool.rules.survivors;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/**
 * Survivors share the total by a q / (1 − q), where a is the loss on death: Zhou et al. (2024), equation (18), after
 * Fullmer and Sabin (2018). It is nearly fair in a large pool. When no survivor has any weight, each member gets their
 * own loss back.
 */
@AutoService(SharingRule.class)
public final class AliveOnly implements SharingRule {
    @Override
    public String id() {
        return "alive-only";
    }

    @Override
    public String description() {
        return "Only survivors share, by amount times the odds of dying (Zhou et al. 2024, (18))";
    }

    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(
                Invariant.SELF_SUSTAINING,
                Invariant.SYMMETRIC,
                Invariant.SCALE_FREE,
                Invariant.NO_RISK_NO_SHARE,
                Invariant.NON_NEGATIVE,
                Invariant.SURVIVORS_ONLY);
    }

    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public Allocation prepare(Exposure pool) {
        return new SurvivorsAllocation(
                pool,
                member -> pool.lossOnDeath(member)
                        * pool.deathProbability(member)
                        / SurvivorsAllocation.survival(pool, member),
                member -> 0);
    }
}
