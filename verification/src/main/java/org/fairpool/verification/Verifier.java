package org.fairpool.verification;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Invariant;
import org.fairpool.api.Plugin;
import org.fairpool.api.SharingRule;

/**
 * Judges a plugin by every invariant of its kind. Immutable: each option returns a changed copy.
 *
 * <pre>
 * Report report = Verifier.seeded(1).verify(new MyRule());
 * report.finding("fair").verdict();
 * </pre>
 *
 * <p>The plugin runs on daemon threads. One that hangs is interrupted and left behind, and fails {@code sound}.
 */
public final class Verifier {
    /** The seed of a run that names none. */
    public static final long DEFAULT_SEED = 1;

    /** The name of the threads on which plugins are called. */
    public static final String THREAD_NAME = "fairpool-verify";

    private final long seed;
    private final Arguments fixed;
    private final Duration patience;
    private final RuleOptions options;

    private Verifier(long seed, Arguments fixed, Duration patience, RuleOptions options) {
        this.seed = seed;
        this.fixed = fixed;
        this.patience = patience;
        this.options = options;
    }

    private Verifier with(RuleOptions changed) {
        return new Verifier(seed, fixed, patience, changed);
    }

    /** A verifier whose random pools, paths and arguments all follow from a seed. */
    public static Verifier seeded(long seed) {
        return new Verifier(seed, Arguments.none(), Duration.ofSeconds(10), RuleOptions.NONE);
    }

    /** The seed that replays its verdicts. */
    public long seed() {
        return seed;
    }

    /** With these arguments fixed. Other parameters take their defaults, their examples and values in their ranges. */
    public Verifier fixing(Arguments arguments) {
        return new Verifier(seed, arguments, patience, options);
    }

    /**
     * With another limit than 10 seconds on one call of the plugin, counting processor time and sleep but not a busy
     * machine. All its checks together may take six times as long.
     */
    public Verifier withPatience(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("the time limit must be above 0");
        }
        return new Verifier(seed, fixed, limit, options);
    }

    /** With members who each have one of these values for a fact, for a rule that reads a column of the user's own. */
    public Verifier withFact(String name, double... values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("give one or more values of '" + name + "'");
        }
        Map<String, List<Double>> more = new LinkedHashMap<>(options.facts());
        more.put(name, Arrays.stream(values).boxed().toList());
        return with(new RuleOptions(more, options.invariants(), options.required(), options.members()));
    }

    /** With a rule judged on pools drawn from these members too. Their columns then need no {@link #withFact}. */
    public Verifier withMembers(List<Person> members) {
        return with(new RuleOptions(options.facts(), options.invariants(), options.required(), List.copyOf(members)));
    }

    /**
     * With one more invariant that a rule is held to, on every pool whose outcomes are all summed. It fails by being
     * false or by throwing, and its pool is shrunk like any other.
     */
    public Verifier withInvariant(String id, Predicate<Trial> holds) {
        if (options.invariants().containsKey(id)
                || Arrays.stream(Invariant.values())
                        .anyMatch(known -> known.id().equals(id))) {
            throw new IllegalArgumentException("there is already an invariant '" + id + "'; choose another name");
        }
        Map<String, Predicate<Trial>> more = new LinkedHashMap<>(options.invariants());
        more.put(id, holds);
        return with(new RuleOptions(options.facts(), more, options.required(), options.members()));
    }

    /**
     * With a rule held to these invariants too, under all its arguments and whatever it claims. A build then cannot be
     * made to pass by dropping a claim, or by declining every pool. Models and plans are not affected.
     */
    public Verifier requiring(Invariant... invariants) {
        Set<Invariant> more = new HashSet<>(options.required());
        more.addAll(List.of(invariants));
        return with(new RuleOptions(options.facts(), options.invariants(), more, options.members()));
    }

    /** The verdicts on a rule: one for each {@link Invariant}, then for the author's own. */
    public Report verify(SharingRule rule) {
        return report(rule, "pool", examination -> new RuleExamination(examination, rule, options)::run);
    }

    /** The verdicts on a health model. */
    public Report verify(HealthModel model) {
        return report(model, "setting", examination -> new ModelExamination(examination, model)::run);
    }

    /** The verdicts on a plan. */
    public Report verify(DecumulationPlan plan) {
        return report(plan, "case", examination -> new PlanExamination(examination, plan)::run);
    }

    private Report report(Plugin plugin, String noun, Function<Examination, Runnable> kind) {
        PluginCaller caller = new PluginCaller(patience);
        RunningVerdicts verdicts = new RunningVerdicts(noun);
        Runnable checks = kind.apply(new Examination(seed, fixed, caller, verdicts));
        AtomicReference<String> id = new AtomicReference<>();
        caller.run(() -> {
                    try {
                        id.set(caller.get("id()", plugin::id));
                        checks.run();
                    } catch (SoundnessFault e) {
                        verdicts.unsound(e.counterexample());
                    }
                })
                .ifPresent(verdicts::unsound);
        return new Report(
                Objects.requireNonNullElse(id.get(), plugin.getClass().getName()),
                seed,
                verdicts.findings(),
                verdicts.warnings());
    }
}
