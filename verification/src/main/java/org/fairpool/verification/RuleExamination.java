package org.fairpool.verification;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/** Takes a rule through the fixed pools, the random ones and the large ones, under each of its settings. */
final class RuleExamination {
    private static final long FRUGAL_BYTES = 4_000_000;

    private final Examination examination;
    private final Ledger ledger;
    private final SharingRule rule;
    private final Map<String, List<Double>> facts;
    private final Set<Invariant> required;
    private final List<RuleCheck> checks = new ArrayList<>();
    private final List<Subject> subjects = new ArrayList<>();
    /** Claims may depend on the arguments. An invariant is judged under those that claim it, or under all if none do. */
    private final Map<String, List<Subject>> claimants = new HashMap<>();

    private final Map<String, Subject> culprits = new HashMap<>();
    private final List<Trial> early = new ArrayList<>();
    private boolean raced;

    RuleExamination(
            Examination examination,
            SharingRule rule,
            Map<String, List<Double>> facts,
            Map<String, Predicate<Trial>> own,
            Set<Invariant> required) {
        this.examination = examination;
        this.ledger = examination.ledger();
        this.rule = rule;
        this.facts = facts;
        this.required = required;
        for (Invariant invariant : Invariant.values()) {
            checks.add(RuleCheck.of(invariant));
            ledger.list(invariant.id(), invariant == Invariant.SOUND || required.contains(invariant));
        }
        own.forEach((id, holds) -> {
            checks.add(RuleCheck.own(id, holds));
            ledger.list(id, true);
        });
    }

    void run() {
        for (Arguments arguments : examination.settings(rule, List.of())) {
            examination.under(arguments, () -> configure(arguments));
        }
        if (subjects.isEmpty()) {
            return;
        }
        for (Pool pool : FixedPools.small()) {
            subjects.forEach(subject -> examine(subject, Shrinkable.unshrinkable(pool))
                    .filter(trial -> subject.equals(subjects.get(0)))
                    .ifPresent(early::add));
        }
        int turn = 0;
        for (Shrinkable<Pool> pool : RandomPools.draw(examination.seed())) {
            examine(subjects.get(turn++ % subjects.size()), pool);
        }
        early.stream()
                .filter(trial -> trial.pool().size() == 3)
                .findFirst()
                .ifPresent(trial -> soundly(trial.subject(), () -> {
                    RuleSoundness.recycled(trial);
                    RuleSoundness.concurrent(trial);
                }));
        Supplier<Boolean> slow = examination.watch().allowance();
        for (Subject subject : new LinkedHashSet<>(List.of(subjects.get(0), subjects.get(subjects.size() - 1)))) {
            FixedPools.padded().forEach(pool -> examine(subject, Shrinkable.unshrinkable(pool)));
            FixedPools.large()
                    .forEach(pool ->
                            examine(subject, Shrinkable.unshrinkable(pool)).ifPresent(this::sample));
        }
        Subject first = subjects.get(0);
        soundly(first, () -> largest(first, slow));
        soundly(first, this::revisit);
        soundly(
                first,
                () -> RuleSoundness.impossible(first, withFacts(Pool.of(Person.of(1000, 0), Person.of(2000, 1))))
                        .ifPresent(fault -> ledger.remark(
                                Ledger.SOUND,
                                "Beware: in an outcome that had no chance, as real years bring, " + fault)));
        fade(Invariant.FAIR);
        fade(Invariant.FAIR_SYSTEMATIC);
    }

    private Subject subject(SharingRule instance, Arguments arguments) {
        Watch watch = examination.watch();
        return new Subject(watch, watch.get("with()", () -> instance.with(arguments)), arguments);
    }

    private void configure(Arguments arguments) {
        Subject subject = subject(rule, arguments);
        Set<Invariant> claims = examination
                .watch()
                .get("claims()", () -> Set.copyOf(subject.rule().claims()));
        for (Invariant claim : claims) {
            if (claim != Invariant.SOUND && !required.contains(claim)) {
                claimants.computeIfAbsent(claim.id(), id -> new ArrayList<>()).add(subject);
                ledger.list(claim.id(), true);
            }
        }
        required.stream()
                .filter(invariant -> invariant != Invariant.SOUND && !claims.contains(invariant))
                .forEach(invariant -> ledger.imposed(invariant.id()));
        subjects.add(subject);
    }

    private boolean open(String invariant, Subject subject) {
        return !ledger.failed(invariant)
                && claimants.getOrDefault(invariant, subjects).contains(subject);
    }

    private Optional<Trial> trial(Subject subject, Pool pool) {
        return Trial.of(subject, withFacts(pool), examination.seed(), ledger::declined);
    }

    /** The author's facts follow from a member's death rate, so equal members stay equal and reordering moves them along. */
    private Pool withFacts(Pool pool) {
        if (facts.isEmpty()) {
            return pool;
        }
        return pool.map(person -> {
            int pick = new SplittableRandom(Double.hashCode(person.q())).nextInt(Integer.MAX_VALUE);
            Map<String, Double> values = new HashMap<>();
            facts.forEach((name, choices) -> values.put(name, choices.get(pick % choices.size())));
            return person.knowing(values);
        });
    }

    private Optional<Trial> examine(Subject subject, Shrinkable<Pool> pool) {
        try {
            Optional<Trial> trial = trial(subject, pool.value());
            trial.ifPresent(made -> checks.forEach(check -> judge(check, made, pool)));
            return trial;
        } catch (Unsound e) {
            if (!ledger.failed(Ledger.SOUND)) {
                ledger.unsound(shrink(checks.get(0), subject, pool, e.counterexample()));
            }
            return Optional.empty();
        }
    }

    private void judge(RuleCheck check, Trial trial, Shrinkable<Pool> pool) {
        Subject subject = trial.subject();
        if (open(check.id(), subject) && check.applies().test(trial)) {
            Optional<Counterexample> fault =
                    check.fault().apply(trial).map(found -> shrink(check, subject, pool, found));
            record(check.id(), subject, trial.evidence(), fault);
        }
    }

    private void record(String invariant, Subject subject, Evidence evidence, Optional<Counterexample> fault) {
        ledger.judged(invariant, evidence, fault.map(found -> found.under(subject.arguments())));
        fault.ifPresent(found -> culprits.put(invariant, subject));
    }

    private Counterexample shrink(RuleCheck check, Subject subject, Shrinkable<Pool> pool, Counterexample found) {
        return Shrinking.smallest(pool, found, smaller -> {
                    try {
                        return trial(subject, smaller).filter(check.applies()).flatMap(check.fault());
                    } catch (Unsound e) {
                        return Optional.of(e.counterexample())
                                .filter(fault -> check.id().equals(Ledger.SOUND));
                    }
                })
                .under(subject.arguments());
    }

    private void sample(Trial trial) {
        Subject subject = trial.subject();
        String invariant = (trial.pool().randomRates() ? Invariant.FAIR_SYSTEMATIC : Invariant.FAIR).id();
        soundly(subject, () -> {
            if (open(invariant, subject)) {
                record(invariant, subject, Evidence.STATISTICS, SampledFairness.fault(trial, examination.seed()));
            }
            if (!raced && trial.pool().size() > 100) {
                raced = true;
                RuleSoundness.concurrent(trial);
            }
        });
    }

    /** Runs further checks of a rule that is sound so far. */
    private void soundly(Subject subject, Runnable more) {
        try {
            if (!ledger.failed(Ledger.SOUND)) {
                more.run();
            }
        } catch (Unsound e) {
            ledger.unsound(e.counterexample().under(subject.arguments()));
        }
    }

    /** State that builds up slowly, or a cache with too coarse a key, shows only against a later or a new rule. */
    private void revisit() {
        for (Trial trial : early) {
            RuleSoundness.agrees(trial, trial.subject(), "after the rule has served other pools");
            newInstance()
                    .ifPresent(fresh -> RuleSoundness.agrees(
                            trial, subject(fresh, trial.subject().arguments()), "in a new instance of the rule"));
        }
    }

    /**
     * Tries a pool of a real scheme's size, unless the rule is slow or its memory grows with the square of the pool.
     * That depends on the machine, so the pool is not counted in a verdict that holds.
     */
    private void largest(Subject subject, Supplier<Boolean> slow) {
        long before = Watch.allocated();
        trial(subject, FixedPools.padded(FixedPools.THOUSANDS));
        if (slow.get() || Watch.allocated() - before > FRUGAL_BYTES) {
            return;
        }
        Pool pool = FixedPools.padded(FixedPools.LARGEST);
        trial(subject, pool)
                .ifPresent(trial -> Stream.of(Invariant.SELF_SUSTAINING, Invariant.FAIR)
                        .map(RuleCheck::of)
                        .filter(check -> check.fault().apply(trial).isPresent())
                        .forEach(check -> judge(check, trial, Shrinkable.unshrinkable(pool))));
    }

    /** Another instance, if the class leaves no doubt about how this one was made. */
    private Optional<SharingRule> newInstance() {
        return examination.watch().get("the constructor", () -> {
            Constructor<?>[] constructors = rule.getClass().getDeclaredConstructors();
            try {
                return constructors.length == 1
                        ? Optional.of(rule.getClass().getConstructor().newInstance())
                        : Optional.empty();
            } catch (ReflectiveOperationException e) {
                return Optional.empty();
            }
        });
    }

    private void fade(Invariant fairness) {
        Subject subject = culprits.get(fairness.id());
        if (subject == null) {
            return;
        }
        if (ledger.failed(Invariant.SYMMETRIC.id())) {
            ledger.remark(fairness.id(), "How fast that fades is measured only for symmetric rules");
            return;
        }
        soundly(subject, () -> {
            List<Bias> biases = Fading.measure(subject, this::withFacts, fairness == Invariant.FAIR_SYSTEMATIC);
            ledger.fading(fairness.id(), biases);
            ledger.remark(fairness.id(), Fading.describe(biases));
        });
    }
}
