package org.fairpool.reports.pool;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.simulation.IncomeRisk;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.engine.simulation.RaceResult;
import org.fairpool.engine.simulation.RunOptions;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * The results of {@code simulate}, {@code compare} and {@code solve}, from Java.
 *
 * <pre>
 * Study study = new Study(Catalog.builtIn(), new Inputs());
 * RaceRequest race = RaceRequest.comparison(file, IncomeRisk.USUAL).racing("rule", "proportional,regression");
 * Result result = study.compare(race, Sweep.of(List.of("scale=1,10")), Comparison.USUAL_RANKING).result();
 * </pre>
 *
 * For a race that no file describes, see {@link Comparison#of} and {@link SimulationReport#of}.
 */
public final class Study {
    /** Runs the races of a study, and so chooses their threads or machines. */
    @FunctionalInterface
    public interface Runner {
        /** Runs a race, which was prepared from the request, with these options and its own. The task names it in a few words, for a progress bar. */
        RaceResult run(Race race, RaceRequest request, RunOptions options, String task);
    }

    private final Catalog catalog;
    private final Inputs inputs;
    private final Runner runner;
    private final @Nullable Path spoolFolder;

    /** A study that runs on all the cores of this machine. */
    public Study(Catalog catalog, Inputs inputs) {
        this(catalog, inputs, (race, request, options, task) -> race.run(options));
    }

    public Study(Catalog catalog, Inputs inputs, Runner runner) {
        this(catalog, inputs, runner, null);
    }

    private Study(Catalog catalog, Inputs inputs, Runner runner, @Nullable Path spoolFolder) {
        this.spoolFolder = spoolFolder;
        this.catalog = catalog;
        this.inputs = inputs;
        this.runner = runner;
    }

    /**
     * This study with {@code paths.csv}, {@code path-metrics.csv} and {@code path-pool.csv} among the files of what it
     * simulates and compares. To have the paths as values instead, use {@link RunOptions#eachPath}.
     *
     * @param folder an existing one, on a disk that can hold those files until they are saved
     */
    public Study withEachPath(Path folder) {
        return new Study(catalog, inputs, runner, folder);
    }

    /** What {@code simulate} finds. */
    public Result simulate(RaceRequest request) {
        Optional<PathFiles> files = pathFiles(Sweep.NONE);
        return SimulationReport.of(run(request, Map.of(), files).run(), contents(files));
    }

    /** What {@code compare} finds: the race of a {@link RaceRequest#comparison}, in each cell of a sweep. */
    public Comparison compare(RaceRequest request, Sweep sweep, Metric rankBy) {
        IncomeRisk risk =
                request.risk().orElseThrow(() -> new IllegalArgumentException("start from RaceRequest.comparison"));
        // A fault in the last value should not wait for the races before it.
        sweep.sample().forEach(values -> at(values, request).prepare(catalog, inputs));
        Optional<PathFiles> files = pathFiles(sweep);
        List<Cell> cells = sweep.cells().stream()
                .map(values -> run(request, values, files))
                .toList();
        return new Comparison(sweep, cells, rankBy, risk, contents(files));
    }

    /** What {@code solve} finds: the value of a key, between two others, at which a {@link RaceRequest#comparison}'s first contender meets a target. */
    public Result solve(RaceRequest request, String key, double one, double other, Target target) {
        return new Solver(catalog, inputs, runner, request, key, target).solve(one, other);
    }

    private static RaceRequest at(Map<String, Node> values, RaceRequest request) {
        RaceRequest changed = request;
        for (Map.Entry<String, Node> value : values.entrySet()) {
            changed = changed.setting(Sweep.PLACE, value.getKey() + "=" + value.getValue());
        }
        return changed;
    }

    private Cell run(RaceRequest unvaried, Map<String, Node> values, Optional<PathFiles> files) {
        RaceRequest request = at(values, unvaried);
        Race race = request.prepare(catalog, inputs);
        RunOptions options = files.map(taker -> RunOptions.defaults().eachPath(path -> taker.add(values, path)))
                .orElseGet(RunOptions::defaults);
        RaceResult result = runner.run(race, request, options, values.isEmpty() ? "Paths" : Cell.name(values));
        return new Cell(values, new Run(race.scenario(), result));
    }

    private Optional<PathFiles> pathFiles(Sweep sweep) {
        return Optional.ofNullable(spoolFolder).map(folder -> new PathFiles(folder, sweep));
    }

    private static Map<String, Content> contents(Optional<PathFiles> files) {
        return files.map(PathFiles::contents).orElse(Map.of());
    }
}
