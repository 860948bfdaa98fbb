package org.fairpool.verification;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/** The invariants that say where the money goes. */
final class MoneyChecks {
    private MoneyChecks() {}

    static Optional<Counterexample> selfSustaining(Trial trial) {
        for (int outcome = 0; outcome < trial.outcomes(); outcome++) {
            double total = trial.outcome(outcome).total();
            double sum = Arrays.stream(trial.credits(outcome)).sum();
            if (trial.differ(total, sum) && Math.abs(total - sum) > trial.tolerance() + trial.rounding(outcome)) {
                return trial.fault(outcome, "the credits do not sum to the total loss", total, sum);
            }
        }
        return Optional.empty();
    }

    static Optional<Counterexample> solvent(Trial trial) {
        for (int outcome = 0; outcome < trial.outcomes(); outcome++) {
            double left = trial.reserveAfter(outcome);
            if (left < -trial.tolerance() && left < -trial.tolerance() - trial.rounding(outcome)) {
                return trial.fault(
                        outcome,
                        "the credits take the reserve below 0 in year "
                                + trial.pool().year().number(),
                        0,
                        left);
            }
        }
        return Optional.empty();
    }

    static Optional<Counterexample> fair(Trial trial) {
        for (int member = 0; member < trial.pool().size(); member++) {
            double due = trial.exposure().expectedLoss(member);
            double got = trial.expectedCredit(member);
            if (trial.differ(due, got) && Math.abs(due - got) > trial.tolerance() + meanRounding(trial)) {
                return Optional.of(unfair("expected", member, due, got).in(trial.pool()));
            }
        }
        return Optional.empty();
    }

    private static double meanRounding(Trial trial) {
        return IntStream.range(0, trial.outcomes())
                .mapToDouble(outcome -> trial.probability(outcome) * trial.rounding(outcome))
                .sum();
    }

    static Counterexample unfair(String average, int member, double due, double got) {
        String size = due == 0 ? "" : Wording.percent(Math.abs((got - due) / due)) + " ";
        return Counterexample.of(
                "the " + average + " credit of " + Wording.member(member) + " is " + size
                        + (got > due ? "above" : "below") + " their expected loss",
                due,
                got);
    }

    static Optional<Counterexample> noRiskNoShare(Trial trial) {
        Exposure pool = trial.exposure();
        int[] riskless = IntStream.range(0, pool.size())
                .filter(member -> !atRisk(pool, member))
                .toArray();
        for (int outcome = 0; outcome < trial.outcomes(); outcome++) {
            for (int member : riskless) {
                double credit = trial.credit(outcome, member);
                if (trial.differ(0, credit)) {
                    return trial.fault(
                            outcome, Wording.member(member) + " can lose nothing but has a credit", 0, credit);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean atRisk(Exposure pool, int member) {
        return IntStream.range(0, pool.states())
                .anyMatch(state -> pool.probability(member, state) > 0 && pool.loss(member, state) != 0);
    }

    static Optional<Counterexample> nonNegative(Trial trial) {
        for (int outcome = 0; outcome < trial.outcomes(); outcome++) {
            for (int member = 0; member < trial.pool().size(); member++) {
                double credit = trial.credit(outcome, member);
                if (credit < -trial.tolerance()) {
                    return trial.fault(outcome, "the credit of " + Wording.member(member) + " is negative", 0, credit);
                }
            }
        }
        return Optional.empty();
    }

    /** A loss with two values is above a credit in convex order just when they share a mean and the loss spans it. */
    static Optional<Counterexample> riskReducing(Trial trial) {
        Exposure pool = trial.exposure();
        for (int outcome = 0; outcome < trial.outcomes(); outcome++) {
            for (int member = 0; member < pool.size(); member++) {
                double q = pool.deathProbability(member);
                double least = q == 1 ? pool.lossOnDeath(member) : 0;
                double most = q == 0 ? 0 : pool.lossOnDeath(member);
                double credit = trial.credit(outcome, member);
                double nearest = Math.max(least, Math.min(most, credit));
                if (trial.differ(nearest, credit)) {
                    String fault = "the credit of " + Wording.member(member) + " is "
                            + (credit > most ? "above the most" : "below the least") + " that they could lose alone";
                    return trial.fault(outcome, fault, nearest, credit);
                }
            }
        }
        return fair(trial);
    }

    static Optional<Counterexample> survivorsOnly(Trial trial) {
        Exposure pool = trial.exposure();
        for (int index = 0; index < trial.outcomes(); index++) {
            Outcome outcome = trial.outcome(index);
            boolean heir =
                    IntStream.range(0, pool.size()).anyMatch(member -> !outcome.died(member) && atRisk(pool, member));
            for (int member = 0; heir && member < pool.size(); member++) {
                double credit = trial.credit(index, member);
                if (outcome.died(member) && trial.differ(0, credit)) {
                    return trial.fault(index, Wording.member(member) + " dies but has a credit", 0, credit);
                }
            }
        }
        return Optional.empty();
    }
}
