package org.fairpool.api;

import java.util.Optional;
import java.util.Set;

/**
 * A way of sharing one year's losses.
 *
 * <p>Each member releases an amount that depends on the state in which they end the year, their <em>loss</em>. The rule
 * sees the distribution of the losses beforehand, then the outcome, and hands the total back as <em>credits</em>:
 *
 * <pre>balance after sharing = grown balance − loss + credit</pre>
 *
 * <p>On death the loss is the grown balance less any death benefit. Health factors give survivors losses too, which may
 * be negative, and so may the total. {@link LinearRule} is the shortest way to a fair rule.
 *
 * <p>Plugins implement this interface.
 */
public interface SharingRule extends Plugin {
    /** The invariants that the rule promises. Verification fails when one of them does not hold. */
    Set<Invariant> claims();

    /**
     * Called once a year on each path, before anyone's fate is known. Do the heavy work here. The exposure does not
     * change while the result is in use, but may show another year afterwards, so keep it nowhere else.
     */
    Allocation prepare(Exposure exposure);

    /** The rule configured with the user's values of its {@link #parameters()}. Called before any other use. */
    default SharingRule with(Arguments arguments) {
        return this;
    }

    /**
     * Why the rule cannot serve this pool, if it cannot, such as that it is too large for an exact method. Asked before
     * {@link #prepare}. A run then uses the scenario's {@code fallbackRule}, or stops with that reason; verification
     * skips the pool.
     */
    default Optional<String> objection(Exposure exposure) {
        return Optional.empty();
    }

    /**
     * Whether the rule has a reserve, which it sees as {@link Exposure#reserve()}. What it does not hand out goes into
     * the reserve, and what it hands out beyond the total comes from it. The reserve earns the pool's return. One that
     * may go negative is an administrator's or a sponsor's account.
     */
    default boolean keepsReserve() {
        return false;
    }

    /**
     * Whether the rule can share among counts of like members, as {@code method: counts} needs. Such a rule sets the
     * credits of the first {@link Exposure#distinct()} members alone, and adds up over the pool with
     * {@link Exposure#sum} or {@link Exposure#count}. Verification checks that it gives the same credits either way.
     */
    default boolean takesCounts() {
        return false;
    }
}
