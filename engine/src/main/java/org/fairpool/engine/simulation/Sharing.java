package org.fairpool.engine.simulation;

import java.util.Arrays;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;

/** Asks a rule for a round's credits, and checks the money. */
final class Sharing {
    /** Money is summed this many members at a time. In one long sum, equal members' rounding errors would pile up. */
    static final int STRETCH = 1024;

    private final SharingRule rule;
    private final Culprit culprit;

    Sharing(SharingRule rule) {
        this.rule = rule;
        this.culprit = Culprit.rule(rule.id());
    }

    /** Sets the credits, and returns by how much they exceed the losses. Nothing is corrected. */
    double share(ColumnExposure exposure, Lives lives, double[] credits) {
        int size = exposure.size();
        if (size == 0) {
            return 0;
        }
        Outcome outcome = exposure.outcome();
        // A credit that the rule leaves unset must not inherit whatever this thread computed before.
        Arrays.fill(credits, 0, size, Double.NaN);
        culprit.run(() -> {
            rule.objection(exposure).ifPresent(reason -> {
                throw new BadInputException("it declines this pool: " + reason);
            });
            rule.prepare(exposure).share(outcome, credits);
        });
        double sum = 0;
        for (int from = 0; from < size; from += STRETCH) {
            sum += sum(credits, from, Math.min(size, from + STRETCH));
        }
        if (!Double.isFinite(sum)) {
            int member = 0;
            while (member < size - 1 && Double.isFinite(credits[member])) {
                member++;
            }
            throw culprit.blame(new Nonsense(
                    "gave a member of '" + lives.groupOf(exposure.place(member)).id() + "' a credit of "
                            + credits[member] + ", or left it unset; every credit must be a finite number"));
        }
        return sum - outcome.total();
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
