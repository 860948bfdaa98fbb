package org.fairpool.engine.settlement;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairpool.api.Allocation;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.LinearRule;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.plugin.PluginException;

/** A rule made ready for a register, whose every answer is checked. */
final class CheckedRule {
    /** Credits that miss the total by more than this share of the pool's money leak; verification allows the same. */
    private static final double LEAK = 1e-9;

    private final SharingRule rule;
    private final Register register;
    private final double money;
    private final Allocation allocation;

    CheckedRule(SharingRule rule, Register register) {
        this.rule = rule;
        this.register = register;
        Exposure pool = register.exposure();
        this.money = pool.sum(pool::balance);
        guard(() -> rule.objection(pool)).ifPresent(reason -> {
            throw new BadInputException(
                    register.table().name(), "the rule '" + rule.id() + "' declines this pool: " + reason);
        });
        this.allocation = guard(() -> rule.prepare(pool));
    }

    /** Each member's slope against the total, if the rule is linear on this register. */
    Optional<double[]> slopes() {
        return rule instanceof LinearRule linear ? guard(() -> linear.slopes(register.exposure())) : Optional.empty();
    }

    /** Sets the credits, and returns by what share of the pool's money they miss the total, which is no leak. */
    double share(Outcome outcome, double[] credits) {
        Arrays.fill(credits, Double.NaN);
        guard(() -> {
            allocation.share(outcome, credits);
            return credits;
        });
        for (int member = 0; member < credits.length; member++) {
            if (!Double.isFinite(credits[member])) {
                throw failure("it gave member " + Names.quote(register.id(member)) + " a credit of " + credits[member]
                        + ", or left it unset; every credit must be a finite number");
            }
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
        return new PluginException(rule.id(), "on " + register.table().name(), problem);
    }

    private <T> T guard(Supplier<T> call) {
        try {
            return PluginException.guard(rule.id(), "on " + register.table().name(), call);
        } catch (BadInputException refusal) {
            throw refusal.at(register.table().name() + ", under the rule '" + rule.id() + "'");
        }
    }
}
