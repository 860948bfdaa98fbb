package org.fairpool.rules.baseline;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/** An equal part of the total for each member, living or dead. It is fair only when expected losses are equal. */
@AutoService(SharingRule.class)
public final class Uniform implements SharingRule {
    @Override
    public String id() {
        return "uniform";
    }

    @Override
    public String description() {
        return "An equal part each, whatever the risk brought";
    }

    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(
                Invariant.SELF_SUSTAINING,
                Invariant.SYMMETRIC,
                Invariant.SCALE_FREE,
                Invariant.NON_NEGATIVE,
                Invariant.AGGREGATE,
                Invariant.MONOTONE);
    }

    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public Allocation prepare(Exposure pool) {
        return (outcome, credits) -> Arrays.fill(credits, 0, pool.distinct(), outcome.total() / pool.size());
    }
}
