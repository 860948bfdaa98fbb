package org.fairpool.reports.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.simulation.IncomeRisk;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.engine.simulation.RaceResult;
import org.fairpool.reports.result.Result;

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
        /** Runs a race, which was prepared from the request. The task names it in a few words, for a progress bar. */
        RaceResult run(Race race, RaceRequest request, String task);
    }

    private final Catalog catalog;
    private final Inputs inputs;
    private final Runner runner;

    /** A study that runs on all the cores of this machine. */
    public Study(Catalog catalog, Inputs inputs) {
        this(catalog, inputs, (race, request, task) -> race.run());
    }

    public Study(Catalog catalog, Inputs inputs, Runner runner) {
        this.catalog = catalog;
        this.inputs = inputs;
        this.runner = runner;
    }

    /** What {@code simulate} finds. */
    public Result simulate(RaceRequest request) {
        return SimulationReport.of(run(request, "Paths"));
    }

    /** What {@code compare} finds: the race of a {@link RaceRequest#comparison}, in each cell of a sweep. */
    public Comparison compare(RaceRequest request, Sweep sweep, Metric rankBy) {
        IncomeRisk risk =
                request.risk().orElseThrow(() -> new IllegalArgumentException("start from RaceRequest.comparison"));
        // A fault in the last value should not wait for the races before it.
        sweep.sample().forEach(values -> at(values, request).prepare(catalog, inputs));
        List<Cell> cells = new ArrayList<>();
        for (Map<String, Node> values : sweep.cells()) {
            cells.add(new Cell(values, run(at(values, request), values.isEmpty() ? "Paths" : Cell.name(values))));
        }
        return new Comparison(sweep, cells, rankBy, risk);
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

    private Run run(RaceRequest request, String task) {
        Race race = request.prepare(catalog, inputs);
        return new Run(race.scenario(), runner.run(race, request, task));
    }
}
