package org.fairpool.reports.review;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.fairpool.api.Arguments;
import org.fairpool.api.Invariant;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.plugin.Installed;
import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.reports.output.PackedExamples;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.verify.Judged;
import org.fairpool.reports.verify.Replay;
import org.fairpool.verification.Report;
import org.fairpool.verification.Verifier;

/**
 * A rule's verdicts, and its races against the built-in rules on the standard pools.
 *
 * <pre>
 * Node rule = Node.argument("rule", "regression");
 * Result result = Review.of(rule, Catalog.builtIn(), new Inputs(), Verifier.seeded(1), OptionalInt.empty(), () -&gt; {})
 *         .result(Replay.NONE);
 * </pre>
 */
public final class Review {
    private final Judged judged;
    private final String label;
    private final Node config;
    private final List<PoolRace> races;

    private Review(Judged judged, String label, Node config, List<PoolRace> races) {
        this.judged = judged;
        this.label = label;
        this.config = config;
        this.races = races;
    }

    /**
     * Verifies a rule and, if it is sound, races it with the verifier's seed.
     *
     * @param rule an id, or {@code {id: ..., parameter: ...}}
     * @param paths in place of each pool's own number
     * @param done told when the verification ends, and each race
     */
    public static Review of(
            Node rule, Catalog catalog, Inputs inputs, Verifier verifier, OptionalInt paths, Runnable done)
            throws IOException {
        Configured<SharingRule> configured = catalog.rule(rule, inputs);
        Installed installed = catalog.get(configured.id());
        Arguments fixed = catalog.arguments(installed, rule, inputs);
        Report report = verifier.fixing(fixed).verify((SharingRule) installed.plugin());
        done.run();
        String label = fixed.toString().isEmpty() ? installed.id() : installed.id() + " (" + fixed + ")";
        List<PoolRace> races = new ArrayList<>();
        if (!report.finding(Invariant.SOUND.id()).broken()) {
            Map<String, SharingRule> rules = new LinkedHashMap<>(Map.of(label, configured.value()));
            rivals(catalog).forEach(id -> rules.putIfAbsent(id, catalog.rule(id)));
            Path folder = PackedExamples.folder().resolve("review");
            for (StandardPool pool : StandardPool.values()) {
                races.add(race(pool, folder, rules, verifier.seed(), paths));
                done.run();
            }
        }
        return new Review(new Judged(PluginKind.RULE, report), label, configured.config(), races);
    }

    /** The built-in rules that need no argument. */
    private static List<String> rivals(Catalog catalog) {
        return catalog.plugins(PluginKind.RULE).stream()
                .filter(rule -> rule.builtIn() && rule.parameters().stream().noneMatch(Parameter::required))
                .map(Installed::id)
                .toList();
    }

    /** The pools are Fairpool's own, so they stay out of the run's inputs, and no user's plugin stands in for their model. */
    private static PoolRace race(
            StandardPool pool, Path folder, Map<String, SharingRule> rules, long seed, OptionalInt paths) {
        Inputs own = new Inputs();
        Catalog builtIn = Catalog.builtIn();
        Node document = Node.read(folder.resolve(pool.id() + ".yaml"), own).with("seed", Node.of("seed", seed));
        IntFunction<Scenario> withPaths =
                count -> Scenario.read(document.with("paths", Node.of("paths", count)), builtIn, own);
        return PoolRace.run(pool, withPaths, paths.orElse(document.get("paths").integer()), rules);
    }

    /** The built-in rules that on no pool are worse by any measure, and on some are better. They served every pool that it did. */
    public List<String> beatenBy() {
        List<PoolRace> served = served();
        return served.stream()
                .limit(1)
                .flatMap(race -> race.result().contenders().stream().map(PoolResult::label))
                .filter(rival -> served.stream().allMatch(race -> race.of(rival).isPresent()))
                .filter(rival -> !anywhere((race, metric) -> race.maybeWorse(rival, label, metric)))
                .filter(rival -> anywhere((race, metric) -> race.better(rival, label, metric)))
                .toList();
    }

    private boolean anywhere(BiPredicate<PoolRace, Metric> test) {
        return served().stream()
                .anyMatch(race -> PoolRace.MEASURES.stream().anyMatch(metric -> test.test(race, metric)));
    }

    /** The JSON, the tables and the chart. */
    public Result result(Replay replay) {
        return new ReviewReport(this).result(replay);
    }

    Judged judged() {
        return judged;
    }

    String label() {
        return label;
    }

    Node config() {
        return config;
    }

    List<PoolRace> races() {
        return races;
    }

    /** The races that the rule took part in. */
    List<PoolRace> served() {
        return races.stream().filter(race -> race.of(label).isPresent()).toList();
    }
}
