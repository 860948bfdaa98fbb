package org.fairpool.engine.simulation.money;

import java.util.Arrays;
import java.util.Optional;
import org.fairpool.api.Allocation;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.simulation.roster.InvalidAnswer;
import org.fairpool.engine.simulation.roster.PluginCaller;
import org.jspecify.annotations.Nullable;

/** Asks a rule for a round's credits, and checks the money. */
final class Sharing {
    /**
     * How a round went.
     *
     * @param rule the rule that shared it
     * @param excess by how much the credits exceed the losses; nothing is corrected
     * @param fellBack whether the rule objected, or says that its own way did not serve
     */
    record Shared(SharingRule rule, double excess, boolean fellBack) {}

    private final SharingRule rule;
    private final PluginCaller caller;
    private final boolean canFallBack;
    private final @Nullable Sharing fallback;

    /** The rule of a second round, or one that is fallen back on. */
    Sharing(SharingRule rule) {
        this(rule, null, false);
    }

    /** The pool's own rule. */
    Sharing(SharingRule rule, Optional<SharingRule> fallback) {
        this(rule, fallback.map(Sharing::new).orElse(null), true);
    }

    private Sharing(SharingRule rule, @Nullable Sharing fallback, boolean canFallBack) {
        this.canFallBack = canFallBack;
        this.rule = rule;
        this.caller = PluginCaller.rule(rule.id());
        this.fallback = fallback;
    }

    /** Sets the credits. */
    Shared share(ColumnExposure exposure, double[] credits) {
        int rows = exposure.distinct();
        if (rows == 0) {
            return new Shared(rule, 0, false);
        }
        Optional<String> objection = caller.call(() -> rule.objection(exposure));
        if (objection.isPresent()) {
            if (fallback == null) {
                throw caller.blame(new BadInputException("it declines this pool: " + objection.get()
                        + (canFallBack ? ". A 'fallbackRule' could share such years." : "")));
            }
            Shared other = fallback.share(exposure, credits);
            return new Shared(other.rule(), other.excess(), true);
        }
        Outcome outcome = exposure.outcome();
        // A credit that the rule leaves unset must not inherit whatever this thread computed before.
        Arrays.fill(credits, 0, rows, Double.NaN);
        boolean fellBack = caller.call(() -> {
            Allocation allocation = rule.prepare(exposure);
            allocation.share(outcome, credits);
            return allocation.fellBack();
        });
        int[] counts = exposure.round().counts();
        double sum = 0;
        for (int from = 0; from < rows; from += Round.STRETCH) {
            int to = Math.min(rows, from + Round.STRETCH);
            sum += counts == null ? sum(credits, from, to) : sum(credits, counts, from, to);
        }
        if (!Double.isFinite(sum)) {
            int member = 0;
            while (member < rows - 1 && Double.isFinite(credits[member])) {
                member++;
            }
            throw caller.blame(new InvalidAnswer(
                    "gave a member of '" + exposure.group(member).id() + "' a credit of " + credits[member]
                            + ", or left it unset; every credit must be a finite number"));
        }
        return new Shared(rule, sum - outcome.total(), fellBack);
    }

    private static double sum(double[] values, int[] counts, int from, int to) {
        double sum = 0;
        for (int index = from; index < to; index++) {
            sum += counts[index] * values[index];
        }
        return sum;
    }

    /** Four running sums, so that one addition need not wait for the last. */
    private static double sum(double[] values, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int index = from;
        for (; index < to - 3; index += 4) {
            first += values[index];
            second += values[index + 1];
            third += values[index + 2];
            fourth += values[index + 3];
        }
        for (; index < to; index++) {
            first += values[index];
        }
        return (first + second) + (third + fourth);
    }
}
