package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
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
        ConfiguredRule configured = trial.configured();
        int size = trial.pool().size();
        Allocation fresh = configured.prepare(trial.exposure());
        if (trial.evidence() == Evidence.ENUMERATION) {
            prepareAnother(configured, unlike(trial.pool()));
        }
        for (int outcome = trial.outcomes() - 1; outcome >= 0; outcome--) {
            Allocation allocation = outcome % 2 == 0 ? fresh : trial.allocation();
            double[] again = configured.credits(allocation, trial.pool(), trial.outcome(outcome));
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

    private static void prepareAnother(ConfiguredRule configured, Pool pool) {
        Exposure exposure = pool.exposure();
        try {
            if (configured.objection(exposure).isEmpty()) {
                configured.prepare(exposure);
            }
        } catch (SoundnessFault e) {
            throw e.in(pool);
        }
    }

    /** Throws unless the rule copes with one object that shows first one year's pool and then another's. */
    static void recycled(Trial trial) {
        ConfiguredRule configured = trial.configured();
        AtomicReference<Exposure> shown =
                new AtomicReference<>(unlike(trial.pool()).exposure());
        Exposure view = ConcurrentCalls.view(Exposure.class, () -> Objects.requireNonNull(shown.get()));
        if (configured.objection(view).isEmpty()) {
            configured.share(configured.prepare(view), Outcome.of(view, trial.endStates(0)), new double[view.size()]);
            shown.set(trial.exposure());
            require(agrees(trial, configured, view, "when Fairpool reuses an Exposure object for another year"));
        }
    }

    /** Throws unless a rule that ought to agree with a trial does: the same rule later, or a new instance of it. */
    static void agrees(Trial trial, ConfiguredRule other, String when) {
        require(agrees(trial, other, trial.exposure(), when));
    }

    private static void require(Optional<Counterexample> fault) {
        if (fault.isPresent()) {
            throw new SoundnessFault(fault.get());
        }
    }

    /** What goes wrong, if anything, when a member who was sure to live dies and one who was sure to die lives. */
    static Optional<String> impossible(ConfiguredRule configured, Pool pool) {
        Exposure exposure = pool.exposure();
        try {
            if (configured.objection(exposure).isEmpty()) {
                configured.credits(configured.prepare(exposure), pool, Outcome.ofDeaths(exposure, 0));
            }
            return Optional.empty();
        } catch (SoundnessFault e) {
            return Optional.of(e.counterexample().fault());
        }
    }

    private static Optional<Counterexample> reused(Trial trial, int outcome, Allocation allocation, int size) {
        double[] used = new double[size + SPARE_PLACES];
        Arrays.fill(used, OLD_VALUE);
        String when = "when the array of credits is longer than the pool and holds old values";
        try {
            trial.configured().share(allocation, trial.outcome(outcome), used);
        } catch (SoundnessFault e) {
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
        int member = ConcurrentCalls.difference(trial.credits(outcome), again);
        if (member < 0) {
            return Optional.empty();
        }
        String fault = "the credit of " + Wording.member(member) + " changes " + when;
        return trial.fault(outcome, fault, trial.credit(outcome, member), again[member]);
    }

    private static Optional<Counterexample> agrees(Trial trial, ConfiguredRule other, Exposure exposure, String when) {
        Allocation allocation = other.prepare(exposure);
        return IntStream.range(0, trial.outcomes())
                .mapToObj(outcome -> same(
                        trial,
                        outcome,
                        other.credits(allocation, trial.pool(), trial.outcome(outcome)),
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
        ConfiguredRule configured = trial.configured();
        int size = trial.pool().size();
        Exposure other = unlike(trial.pool()).exposure();
        Exposure rival = configured.objection(other).isEmpty() ? other : trial.exposure();
        Outcome first = trial.outcome(0);
        int lastIndex = trial.outcomes() - 1;
        Outcome last = trial.outcome(lastIndex);
        Outcome elsewhere = Outcome.of(rival, trial.endStates(0));
        Supplier<double[]> onRival = () -> configured.share(configured.prepare(rival), elsewhere, new double[size]);
        try {
            if (trial.evidence() == Evidence.SAMPLING) {
                List<Supplier<double[]>> jobs = new ArrayList<>(List.of(onRival));
                jobs.add(() -> configured.share(configured.prepare(trial.exposure()), first, new double[size]));
                Stream.of(first, last, trial.outcome(2))
                        .forEach(outcome ->
                                jobs.add(() -> configured.share(trial.allocation(), outcome, new double[size])));
                ConcurrentCalls.race(configured.caller(), "credits", jobs);
                return;
            }
            ConcurrentCalls overlap = new ConcurrentCalls(configured.caller());
            Exposure watched = overlap.interrupting(Exposure.class, trial.exposure());
            ConcurrentCalls.requireSame("credits", trial.credits(lastIndex), () -> {
                Allocation allocation = overlap.during(onRival, () -> configured.prepare(watched));
                return overlap.during(
                        () -> {
                            configured.share(allocation, first, new double[size]);
                            return onRival.get();
                        },
                        () -> configured.share(
                                allocation, overlap.interrupting(Outcome.class, last), new double[size]));
            });
        } catch (SoundnessFault e) {
            throw e.in(trial.pool());
        }
    }
}
