package org.fairpool.verification;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Outcome;

/** The invariants that compare a pool with a changed copy, or one of its outcomes with another. */
final class ComparisonChecks {
    /** Both scale whole amounts without rounding, so that totals which were equal stay equal. */
    private static final double[] SCALES = {1000, 1.0 / 1024};

    /** These round nothing. Where survivors' losses nearly cancel, rounding them would change the expected loss itself. */
    private static final double[] EXACT_SCALES = {1024, 1.0 / 1024};

    /** The smallest pools also shrink to this money, as when a million members' balances are shares of 1. */
    private static final double LEAST_MONEY = 1e-6;

    private static final int MOST_SHRUNK = 3;
    private static final int MOST_NAMED = 10;

    private ComparisonChecks() {}

    /** A swap and a rotation generate every order. */
    static Optional<Counterexample> symmetric(Trial trial) {
        int size = trial.pool().size();
        if (size == 1) {
            return Optional.empty();
        }
        int[] swapped = IntStream.range(0, size).map(i -> i < 2 ? 1 - i : i).toArray();
        int[] rotated = IntStream.range(0, size).map(i -> (i + 1) % size).toArray();
        return compare(trial, trial.pool().select(swapped), swapped, 1, "members 1 and 2 change places")
                .or(() -> compare(trial, trial.pool().select(rotated), rotated, 1, "member 1 is listed last"));
    }

    static Optional<Counterexample> scaleFree(Trial trial) {
        int[] order = IntStream.range(0, trial.pool().size()).toArray();
        for (double scale : scales(trial.pool())) {
            Pool scaled = trial.pool().scaled(scale);
            String change = "all amounts are multiplied by " + Wording.number(scale);
            Optional<Counterexample> fault = compare(trial, scaled, order, scale, change);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private static double[] scales(Pool pool) {
        boolean mayCancel = pool.members().stream()
                .flatMap(member -> member.survivals().stream())
                .anyMatch(state -> state.loss() != 0);
        double[] scales = mayCancel ? EXACT_SCALES : SCALES;
        return pool.size() > MOST_SHRUNK || pool.stakes() == 0
                ? scales
                : new double[] {scales[0], scales[1], Math.scalb(1.0, Math.getExponent(LEAST_MONEY / pool.stakes()))};
    }

    private static Optional<Counterexample> compare(Trial trial, Pool other, int[] order, double scale, String change) {
        return trial.again(other, order).flatMap(changed -> {
            for (int outcome = 0; outcome < trial.outcomes(); outcome++) {
                for (int place = 0; place < order.length; place++) {
                    double due = scale * trial.credit(outcome, order[place]);
                    double got = changed.credit(outcome, place);
                    if (Trial.apart(due, got, changed.tolerance(), trial.credits(outcome), scale)) {
                        String fault =
                                "the credit of " + Wording.member(order[place]) + " does not follow when " + change;
                        return trial.fault(outcome, fault, due, got);
                    }
                }
            }
            return Optional.empty();
        });
    }

    static Optional<Counterexample> aggregate(Trial trial) {
        for (List<Integer> equal : byTotal(trial)) {
            int first = equal.get(0);
            for (int outcome : equal) {
                for (int member = 0; member < trial.pool().size(); member++) {
                    if (trial.differ(trial.credit(first, member), trial.credit(outcome, member))) {
                        return contrast(trial, member, outcome, "differs from", first);
                    }
                }
            }
        }
        return Optional.empty();
    }

    static Optional<Counterexample> monotone(Trial trial) {
        Collection<List<Integer>> totals = byTotal(trial);
        for (int member = 0; member < trial.pool().size(); member++) {
            int best = totals.iterator().next().get(0);
            for (List<Integer> equal : totals) {
                for (int outcome : equal) {
                    best = trial.credit(outcome, member) > trial.credit(best, member) ? outcome : best;
                }
                for (int outcome : equal) {
                    if (trial.differ(trial.credit(best, member), trial.credit(outcome, member))) {
                        return contrast(trial, member, outcome, "is less than", best);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The outcomes in groups of equal total, rising. Totals on the grid are exact. */
    private static Collection<List<Integer>> byTotal(Trial trial) {
        return IntStream.range(0, trial.outcomes())
                .boxed()
                .collect(Collectors.groupingBy(
                        outcome -> trial.outcome(outcome).total(), TreeMap::new, Collectors.toList()))
                .values();
    }

    private static Optional<Counterexample> contrast(Trial trial, int member, int outcome, String how, int other) {
        Outcome before = trial.outcome(other);
        List<String> dead = IntStream.range(0, trial.pool().size())
                .filter(before::died)
                .mapToObj(one -> Integer.toString(one + 1))
                .toList();
        String deaths = dead.isEmpty() || dead.size() > MOST_NAMED
                ? Wording.count(dead.size(), "death")
                : "the death of member " + String.join(" and ", dead);
        String fault = "at a total of " + Wording.number(trial.outcome(outcome).total()) + " the credit of "
                + Wording.member(member) + " " + how + " that at a total of " + Wording.number(before.total())
                + " from "
                + deaths;
        return trial.fault(outcome, fault, trial.credit(other, member), trial.credit(outcome, member));
    }
}
