package org.fairpool.rules.survivors;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;
import org.fairpool.rules.DeathRisk;
import org.fairpool.rules.linear.Fallback;
import org.fairpool.rules.linear.Proportional;

/**
 * Survivors divide the total by the shares that make the rule exactly fair: the one-year form of the equitable tontine
 * of Milevsky and Salisbury (2016). When no survivor has a share, each member gets their own loss back. The rule falls
 * back on {@link Proportional} where no such shares exist, or a member's losses as a survivor do not average 0.
 */
@AutoService(SharingRule.class)
public final class Equitable implements SharingRule {
    @Override
    public String id() {
        return "equitable";
    }

    @Override
    public String description() {
        return "Only survivors share, by shares that make it exactly fair (after Milevsky and Salisbury 2016)";
    }

    /** Not {@code survivors-only}, since the dead are paid where it falls back. */
    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(
                Invariant.SELF_SUSTAINING,
                Invariant.FAIR,
                Invariant.SYMMETRIC,
                Invariant.SCALE_FREE,
                Invariant.NO_RISK_NO_SHARE,
                Invariant.NON_NEGATIVE);
    }

    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public Allocation prepare(Exposure pool) {
        Optional<double[]> found = DeathRisk.isAllThatIsExpected(pool) ? FairShares.of(pool) : Optional.empty();
        if (found.isEmpty()) {
            return new Fallback(pool);
        }
        double[] shares = found.get();
        return new SurvivorsAllocation(pool, member -> shares[member], member -> 0);
    }
}
