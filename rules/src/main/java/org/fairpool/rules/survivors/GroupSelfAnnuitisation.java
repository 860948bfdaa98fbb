package org.fairpool.rules.survivors;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/**
 * Group self-annuitisation, after Piggott, Valdez and Detzel (2005): survivors put in their own loss on death a, and
 * divide it and the total by a / (1 − q). A survivor's credit is their part less their own a. When no survivor has any
 * weight, each member gets their own loss back.
 */
@AutoService(SharingRule.class)
public final class GroupSelfAnnuitisation implements SharingRule {
    @Override
    public String id() {
        return "gsa";
    }

    @Override
    public String description() {
        return "Group self-annuitisation: survivors divide all money at risk by amount/(1 - q)";
    }

    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(
                Invariant.SELF_SUSTAINING, Invariant.SYMMETRIC, Invariant.SCALE_FREE, Invariant.SURVIVORS_ONLY);
    }

    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public Allocation prepare(Exposure pool) {
        return new SurvivorsAllocation(
                pool,
                member -> pool.lossOnDeath(member) / SurvivorsAllocation.survival(pool, member),
                pool::lossOnDeath);
    }
}
