package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/** What {@code sound} asks of a rule beyond finite credits: that nothing but the pool and the outcome decides them. */
final class RuleSoundness {
    private static final double OLD_VALUE = 1e3 * Math.PI;
    private static final int SPARE_PLACES = 3;

    private RuleSoundness() {}

    /** Asks again, in the opposite order, after preparing another pool, and into a longer array with old values. */
    static Optional<Counterexample> repeatable(Trial trial) {
        Subject subject = trial.subject();
        int size = trial.pool().size();
        Allocation fresh = subject.prepare(trial.exposure());
        if (trial.evidence() == Evidence.ENUMERATION) {
            Exposure other = unlike(trial.pool()).exposure();
            if (subject.objection(other).isEmpty()) {
                subject.prepare(other);
            }
        }
        for (int outcome = trial.outcomes() - 1; outcome >= 0; outcome--) {
            Allocation allocation = outcome % 2 == 0 ? fresh : trial.allocation();
            double[] again = subject.credits(allocation, trial.pool(), trial.exposure(), trial.endStates(outcome));
            int at = outcome;
            Optional<Counterexample> fault = same(
                            trial, outcome, again, "when asked again, so the rule keeps state or is random")
                    .or(() -> reused(trial, at, allocation, size));
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private static Optional<Counterexample> reused(Trial trial, int outcome, Allocation allocation, int size) {
        double[] used = new double[size + SPARE_PLACES];
        Arrays.fill(used, OLD_VALUE);
        String when = "when the array of credits is longer than the pool and holds old values";
        try {
            trial.subject().share(allocation, trial.outcome(outcome), used);
        } catch (Unsound e) {
            return Optional.of(
                    Counterexample.of(e.getMessage() + ", " + when).in(trial.pool(), trial.endStates(outcome)));
        }
        for (int place = size; place < used.length; place++) {
            if (used[place] != OLD_VALUE && used[place] != 0) {
                return Optional.of(Counterexample.of("share() writes credits past the pool's size()")
                        .in(trial.pool(), trial.endStates(outcome)));
            }
        }
        return same(trial, outcome, Arrays.copyOf(used, size), when + "; set every credit, and add to none");
    }

    private static Optional<Counterexample> same(Trial trial, int outcome, double[] again, String when) {
        int member = Overlap.difference(trial.credits(outcome), again);
        if (member < 0) {
            return Optional.empty();
        }
        String fault = "the credit of " + Words.member(member) + " changes " + when;
        return trial.fault(outcome, fault, trial.credit(outcome, member), again[member]);
    }

    /** Compares a trial with one by a subject that ought to agree: the same rule later, or a new instance of it. */
    static Optional<Counterexample> agrees(Trial trial, Subject other, String when) {
        Allocation allocation = other.prepare(trial.exposure());
        return IntStream.range(0, trial.outcomes())
                .mapToObj(outcome -> same(
                        trial,
                        outcome,
                        other.credits(allocation, trial.pool(), trial.exposure(), trial.endStates(outcome)),
                        when + ", so the rule keeps state between calls"))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A pool of the same size with other amounts and rates, and equal members if this one has. */
    private static Pool unlike(Pool pool) {
        return pool.map(one -> new Person(
                2 * one.balance() + Pool.UNIT,
                2 * one.lossOnDeath() + Pool.UNIT,
                0.6 - one.q() / 2,
                List.of(),
                one.survivals(),
                one.facts()));
    }

    /** Throws unless credits stay the same while other threads use the rule and the trial's allocation. */
    static void concurrent(Trial trial) {
        Subject subject = trial.subject();
        int size = trial.pool().size();
        Exposure other = unlike(trial.pool()).exposure();
        Exposure rival = subject.objection(other).isEmpty() ? other : trial.exposure();
        Outcome first = trial.outcome(0);
        int lastIndex = trial.outcomes() - 1;
        Outcome last = trial.outcome(lastIndex);
        Outcome elsewhere = Outcome.of(rival, trial.endStates(0));
        Supplier<double[]> onRival = () -> subject.share(subject.prepare(rival), elsewhere, new double[size]);
        try {
            if (trial.evidence() == Evidence.SAMPLING) {
                List<Supplier<double[]>> jobs = new ArrayList<>(List.of(onRival));
                jobs.add(() -> subject.share(subject.prepare(trial.exposure()), first, new double[size]));
                Stream.of(first, last, trial.outcome(2))
                        .forEach(outcome ->
                                jobs.add(() -> subject.share(trial.allocation(), outcome, new double[size])));
                Overlap.race(subject.watch(), "credits", jobs);
                return;
            }
            Overlap overlap = new Overlap(subject.watch());
            Exposure watched = overlap.interrupting(Exposure.class, trial.exposure());
            Overlap.requireSame("credits", trial.credits(lastIndex), () -> {
                Allocation allocation = overlap.during(onRival::get, () -> subject.prepare(watched));
                return overlap.during(
                        () -> {
                            subject.share(allocation, first, new double[size]);
                            onRival.get();
                        },
                        () -> subject.share(allocation, overlap.interrupting(Outcome.class, last), new double[size]));
            });
        } catch (Unsound e) {
            throw e.in(trial.pool());
        }
    }
}
