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
    private final RunningVerdicts verdicts;
    private final SharingRule rule;
    private final Map<String, List<Double>> facts;
    private final Set<Invariant> required;
    private final List<RuleCheck> checks = new ArrayList<>();
    private final List<ConfiguredRule> settings = new ArrayList<>();
    /** Claims may depend on the arguments. An invariant is judged under those that claim it, or under all if none do. */
    private final Map<String, List<ConfiguredRule>> claimants = new HashMap<>();

    private final Map<String, ConfiguredRule> failingUnder = new HashMap<>();
    private final List<Trial> early = new ArrayList<>();
    private boolean raced;

    RuleExamination(
            Examination examination,
            SharingRule rule,
            Map<String, List<Double>> facts,
            Map<String, Predicate<Trial>> own,
            Set<Invariant> required) {
        this.examination = examination;
        this.verdicts = examination.verdicts();
        this.rule = rule;
        this.facts = facts;
        this.required = required;
        for (Invariant invariant : Invariant.values()) {
            checks.add(RuleCheck.of(invariant));
            verdicts.list(invariant.id(), invariant == Invariant.SOUND || required.contains(invariant));
        }
        own.forEach((id, holds) -> {
            checks.add(RuleCheck.own(id, holds));
            verdicts.list(id, true);
        });
    }

    void run() {
        for (Arguments arguments : examination.settings(rule, List.of())) {
            examination.under(arguments, () -> configure(arguments));
        }
        if (settings.isEmpty()) {
            return;
        }
        for (Pool pool : FixedPools.small()) {
            settings.forEach(configured -> examine(configured, Shrinkable.unshrinkable(pool))
                    .filter(trial -> configured.equals(settings.get(0)))
                    .ifPresent(early::add));
        }
        int turn = 0;
        for (Shrinkable<Pool> pool : RandomPools.draw(examination.seed())) {
            examine(settings.get(turn++ % settings.size()), pool);
        }
        early.stream()
                .filter(trial -> trial.pool().size() == 3)
                .findFirst()
                .ifPresent(trial -> soundly(trial.configured(), () -> {
                    RuleSoundness.recycled(trial);
                    RuleSoundness.concurrent(trial);
                }));
        Supplier<Boolean> slow = examination.caller().allowance();
        for (ConfiguredRule configured :
                new LinkedHashSet<>(List.of(settings.get(0), settings.get(settings.size() - 1)))) {
            FixedPools.padded().forEach(pool -> examine(configured, Shrinkable.unshrinkable(pool)));
            FixedPools.large()
                    .forEach(pool ->
                            examine(configured, Shrinkable.unshrinkable(pool)).ifPresent(this::sample));
        }
        ConfiguredRule first = settings.get(0);
        soundly(first, () -> largest(first, slow));
        soundly(first, this::revisit);
        soundly(
                first,
                () -> RuleSoundness.impossible(first, withFacts(Pool.of(Person.of(1000, 0), Person.of(2000, 1))))
                        .ifPresent(fault -> verdicts.remark(
                                RunningVerdicts.SOUND,
                                "Beware: in an outcome that had no chance, as real years bring, " + fault)));
        fade(Invariant.FAIR);
        fade(Invariant.FAIR_SYSTEMATIC);
    }

    private ConfiguredRule configured(SharingRule instance, Arguments arguments) {
        PluginCaller caller = examination.caller();
        return new ConfiguredRule(caller, caller.get("with()", () -> instance.with(arguments)), arguments);
    }

    private void configure(Arguments arguments) {
        ConfiguredRule configured = configured(rule, arguments);
        Set<Invariant> claims = examination
                .caller()
                .get("claims()", () -> Set.copyOf(configured.rule().claims()));
        for (Invariant claim : claims) {
            if (claim != Invariant.SOUND && !required.contains(claim)) {
                claimants.computeIfAbsent(claim.id(), id -> new ArrayList<>()).add(configured);
                verdicts.list(claim.id(), true);
            }
        }
        required.stream()
                .filter(invariant -> invariant != Invariant.SOUND && !claims.contains(invariant))
                .forEach(invariant -> verdicts.imposed(invariant.id()));
        settings.add(configured);
    }

    private boolean open(String invariant, ConfiguredRule configured) {
        return !verdicts.failed(invariant)
                && claimants.getOrDefault(invariant, settings).contains(configured);
    }

    private Optional<Trial> trial(ConfiguredRule configured, Pool pool) {
        return Trial.of(configured, withFacts(pool), examination.seed(), verdicts::declined);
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

    private Optional<Trial> examine(ConfiguredRule configured, Shrinkable<Pool> pool) {
        try {
            Optional<Trial> trial = trial(configured, pool.value());
            trial.ifPresent(made -> checks.forEach(check -> judge(check, made, pool)));
            return trial;
        } catch (SoundnessFault e) {
            if (!verdicts.failed(RunningVerdicts.SOUND)) {
                verdicts.unsound(shrink(checks.get(0), configured, pool, e.counterexample()));
            }
            return Optional.empty();
        }
    }

    private void judge(RuleCheck check, Trial trial, Shrinkable<Pool> pool) {
        ConfiguredRule configured = trial.configured();
        if (open(check.id(), configured) && check.applies().test(trial)) {
            Optional<Counterexample> fault =
                    check.fault().apply(trial).map(found -> shrink(check, configured, pool, found));
            record(check.id(), configured, trial.evidence(), fault);
        }
    }

    private void record(
            String invariant, ConfiguredRule configured, Evidence evidence, Optional<Counterexample> fault) {
        verdicts.judged(invariant, evidence, fault.map(found -> found.under(configured.arguments())));
        fault.ifPresent(found -> failingUnder.put(invariant, configured));
    }

    private Counterexample shrink(
            RuleCheck check, ConfiguredRule configured, Shrinkable<Pool> pool, Counterexample found) {
        return Shrinking.smallest(pool, found, smaller -> {
                    try {
                        return trial(configured, smaller)
                                .filter(check.applies())
                                .flatMap(check.fault());
                    } catch (SoundnessFault e) {
                        return Optional.of(e.counterexample())
                                .filter(fault -> check.id().equals(RunningVerdicts.SOUND));
                    }
                })
                .under(configured.arguments());
    }

    private void sample(Trial trial) {
        ConfiguredRule configured = trial.configured();
        String invariant = (trial.pool().randomRates() ? Invariant.FAIR_SYSTEMATIC : Invariant.FAIR).id();
        soundly(configured, () -> {
            if (open(invariant, configured)) {
                record(invariant, configured, Evidence.STATISTICS, SampledFairness.fault(trial, examination.seed()));
            }
            if (!raced && trial.pool().size() > 100) {
                raced = true;
                RuleSoundness.concurrent(trial);
            }
        });
    }

    /** Runs further checks of a rule that is sound so far. */
    private void soundly(ConfiguredRule configured, Runnable more) {
        try {
            if (!verdicts.failed(RunningVerdicts.SOUND)) {
                more.run();
            }
        } catch (SoundnessFault e) {
            verdicts.unsound(e.counterexample().under(configured.arguments()));
        }
    }

    /** State that builds up slowly, or a cache with too coarse a key, shows only against a later or a new rule. */
    private void revisit() {
        for (Trial trial : early) {
            RuleSoundness.agrees(trial, trial.configured(), "after the rule has served other pools");
            newInstance()
                    .ifPresent(fresh -> RuleSoundness.agrees(
                            trial, configured(fresh, trial.configured().arguments()), "in a new instance of the rule"));
        }
    }

    /**
     * Tries a pool of a real scheme's size, unless the rule is slow or its memory grows with the square of the pool.
     * That depends on the machine, so the pool is not counted in a verdict that holds.
     */
    private void largest(ConfiguredRule configured, Supplier<Boolean> slow) {
        long before = PluginCaller.allocated();
        trial(configured, FixedPools.padded(FixedPools.THOUSANDS));
        if (slow.get() || PluginCaller.allocated() - before > FRUGAL_BYTES) {
            return;
        }
        Pool pool = FixedPools.padded(FixedPools.LARGEST);
        trial(configured, pool)
                .ifPresent(trial -> Stream.of(Invariant.SELF_SUSTAINING, Invariant.FAIR)
                        .map(RuleCheck::of)
                        .filter(check -> check.fault().apply(trial).isPresent())
                        .forEach(check -> judge(check, trial, Shrinkable.unshrinkable(pool))));
    }

    /** Another instance, if the class leaves no doubt about how this one was made. */
    private Optional<SharingRule> newInstance() {
        return examination.caller().get("the constructor", () -> {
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
        ConfiguredRule configured = failingUnder.get(fairness.id());
        if (configured == null) {
            return;
        }
        if (verdicts.failed(Invariant.SYMMETRIC.id())) {
            verdicts.remark(fairness.id(), "How fast that fades is measured only for symmetric rules");
            return;
        }
        soundly(configured, () -> {
            List<Bias> biases = BiasBySize.measure(configured, this::withFacts, fairness == Invariant.FAIR_SYSTEMATIC);
            verdicts.fading(fairness.id(), biases);
            verdicts.remark(fairness.id(), BiasBySize.describe(biases));
        });
    }
}
