package org.fairpool.verification;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;

/** A configured rule, called within the time limit. */
record ConfiguredRule(PluginCaller caller, SharingRule rule, Arguments arguments) {
    static ConfiguredRule of(PluginCaller caller, SharingRule rule, Arguments arguments) {
        return new ConfiguredRule(caller, caller.get("with()", () -> rule.with(arguments)), arguments);
    }

    Set<Invariant> claims() {
        return caller.get("claims()", () -> Set.copyOf(rule.claims()));
    }

    boolean keepsReserve() {
        return caller.get("keepsReserve()", rule::keepsReserve);
    }

    boolean takesCounts() {
        return caller.get("takesCounts()", rule::takesCounts);
    }

    Optional<String> objection(Exposure exposure) {
        return caller.get("objection()", () -> rule.objection(exposure));
    }

    Allocation prepare(Exposure exposure) {
        return caller.get("prepare()", () -> rule.prepare(exposure));
    }

    double[] share(Allocation allocation, Outcome outcome, double[] credits) {
        caller.call("share()", () -> allocation.share(outcome, credits));
        return credits;
    }

    /** The credits in one outcome of a pool, which are finite. */
    double[] credits(Allocation allocation, Pool pool, Outcome outcome) {
        try {
            double[] credits = share(allocation, outcome, new double[pool.size()]);
            for (int member = 0; member < credits.length; member++) {
                if (!Double.isFinite(credits[member])) {
                    throw new SoundnessFault(
                            Counterexample.of("the credit of " + Wording.member(member) + " is " + credits[member]));
                }
            }
            return credits;
        } catch (SoundnessFault e) {
            throw e.in(pool, IntStream.range(0, pool.size()).map(outcome::state).toArray());
        }
    }
}
