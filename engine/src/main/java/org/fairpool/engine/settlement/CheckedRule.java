package org.fairpool.engine.settlement;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairpool.api.Allocation;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.LinearRule;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.plugin.PluginException;

/** A rule made ready for a round, whose every answer is checked. */
final class CheckedRule {
    /** Credits that miss the total by more than this share of the pool's money leak; verification allows the same. */
    private static final double LEAK = 1e-9;

    private final SharingRule rule;
    private final SharingRound round;
    private final Exposure pool;
    private final boolean keepsReserve;
    private final boolean mustBalance;
    private final double money;
    private final Allocation allocation;

    CheckedRule(SharingRule rule, SharingRound round) {
        this.rule = rule;
        this.round = round;
        this.keepsReserve = guard(rule::keepsReserve);
        this.mustBalance = !keepsReserve || guard(rule::claims).contains(Invariant.SELF_SUSTAINING);
        this.pool = (keepsReserve ? round : round.withReserve(0)).exposure();
        if (pool.reserve() < 0 && guard(rule::claims).contains(Invariant.SOLVENT)) {
            throw new BadInputException(
                    "`reserve`", "the reserve of the rule '" + rule.id() + "' cannot be negative; give 0 or more");
        }
        this.money = pool.sum(pool::balance);
        guard(() -> rule.objection(pool)).ifPresent(reason -> {
            throw new BadInputException(round.place(), "the rule '" + rule.id() + "' declines this pool: " + reason);
        });
        this.allocation = guard(() -> rule.prepare(pool));
    }

    /** Each member's slope against the total, if the rule is linear on this register. */
    Optional<double[]> slopes() {
        return rule instanceof LinearRule linear ? guard(() -> linear.slopes(pool)) : Optional.empty();
    }

    boolean keepsReserve() {
        return keepsReserve;
    }

    /** Whether the rule's own way did not serve this pool. */
    boolean fellBack() {
        return guard(allocation::fellBack);
    }

    /** Sets the credits, and returns by what share of the pool's money they miss the total, unless a reserve may take that. */
    double share(Outcome outcome, double[] credits) {
        Arrays.fill(credits, Double.NaN);
        guard(() -> {
            allocation.share(outcome, credits);
            return credits;
        });
        for (int member = 0; member < credits.length; member++) {
            if (!Double.isFinite(credits[member])) {
                throw failure("it gave member " + Names.quote(round.id(member)) + " a credit of " + credits[member]
                        + ", or left it unset; every credit must be a finite number");
            }
        }
        if (!mustBalance) {
            return 0;
        }
        double sum = Arrays.stream(credits).sum();
        double imbalance = Math.abs(sum - outcome.total());
        if (!(imbalance <= LEAK * money)) {
            throw failure(String.format(
                    Locale.ROOT,
                    "it leaks %.6g: its credits sum to %.2f, but the total to share is %.2f. It is not"
                            + " self-sustaining; 'fairpool verify' finds a small example",
                    imbalance,
                    sum,
                    outcome.total()));
        }
        return imbalance == 0 ? 0 : imbalance / money;
    }

    private PluginException failure(String problem) {
        return new PluginException(rule.id(), "on " + round.place(), problem);
    }

    private <T> T guard(Supplier<T> call) {
        try {
            return PluginException.guard(rule.id(), "on " + round.place(), call);
        } catch (BadInputException refusal) {
            throw refusal.at(round.place() + ", under the rule '" + rule.id() + "'");
        }
    }
}
