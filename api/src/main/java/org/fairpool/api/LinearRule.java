package org.fairpool.api;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * A rule that is fair and self-sustaining by construction. The author gives only the weights w in
 *
 * <pre>credit = E[loss] + w / Σw × (total − E[total])</pre>
 *
 * <p>When the weights cancel or vanish (Σw ≤ 10⁻⁶ Σ|w|), each member gets their own loss back.
 */
public abstract class LinearRule implements SharingRule {
    /** For subclasses. */
    protected LinearRule() {}

    /**
     * Each member's weight, in any unit, as in {@code member -> Math.abs(pool.expectedLoss(member))}. Compute sums over
     * the pool before returning the function, which must give the same answer whenever it is asked.
     */
    protected abstract IntToDoubleFunction weights(Exposure pool);

    /** What holds for any weights: self-sustaining, and fair whether death rates are known or random. */
    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(Invariant.SELF_SUSTAINING, Invariant.FAIR, Invariant.FAIR_SYSTEMATIC);
    }

    /** Under counts, the weights see the whole pool, and are asked of one member of each count. */
    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public final Allocation prepare(Exposure exposure) {
        return new LinearAllocation(exposure, weights(exposure));
    }

    /** Each member's slope against the total, w / Σw; empty when the weights cancel and nothing is shared. */
    public final Optional<double[]> slopes(Exposure exposure) {
        return new LinearAllocation(exposure, weights(exposure)).slopes();
    }
}
