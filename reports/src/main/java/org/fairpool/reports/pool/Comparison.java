package org.fairpool.reports.pool;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairpool.engine.simulation.IncomeRisk;
import org.fairpool.engine.simulation.Measures;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.RaceResult;
import org.fairpool.engine.simulation.Standing;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What {@code compare} found: one race, or one for each cell of a {@link Sweep}. */
public final class Comparison {
    /** The metric by which contenders are ranked, unless another is asked for. */
    public static final Metric USUAL_RANKING = Metric.EQUIVALENT_ANNUITY;

    /** The most groups whose years the terminal shows. */
    public static final int GROUPS_ON_TERMINAL = 4;

    private static final int MOST_CELLS_WARNED_OF = 20;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Document(
            @Nullable String vary,
            Metric rankBy,
            double riskAversion,
            double incomeFloor,
            double cut,
            boolean realTerms,
            long seed,
            double seconds,
            List<RaceEntry> races,
            List<RuleEntry> rules) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record RaceEntry(
            @Nullable JsonNode value, @Nullable Map<String, JsonNode> values, int paths, List<Standing> ranking) {}

    /**
     * One contender in one cell.
     *
     * @param value the cell's value, if just one key is varied
     * @param values the cell's values by key, if any is
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record RuleEntry(
            @Nullable JsonNode value,
            @Nullable Map<String, JsonNode> values,
            @JsonUnwrapped PoolResult result) {}

    private final Sweep sweep;
    private final List<Cell> cells;
    private final Metric metric;
    private final IncomeRisk risk;
    private final Map<String, Content> files;

    Comparison(Sweep sweep, List<Cell> cells, Metric metric, IncomeRisk risk, Map<String, Content> files) {
        this.files = files;
        this.sweep = sweep;
        this.cells = cells;
        this.metric = metric;
        this.risk = risk;
    }

    /** Presents a race that has been run under this risk. */
    public static Comparison of(Race race, RaceResult result, IncomeRisk risk, Metric rankBy) {
        return new Comparison(
                Sweep.NONE, List.of(new Cell(Map.of(), new Run(race.scenario(), result))), rankBy, risk, Map.of());
    }

    /** The JSON's {@code rules[]}: each contender in each cell. */
    public List<RuleEntry> rules() {
        return cells.stream()
                .flatMap(cell -> cell.contenders().stream()
                        .map(contender -> new RuleEntry(cell.onlyValue(), cell.json(), contender)))
                .toList();
    }

    /** The present value of the reserve that the first contender leaves in the first cell, per unit paid in. */
    public double reserveLeft() {
        return Reserves.leftValue(Entry.of(cells.get(0), metric).get(0));
    }

    /** The JSON, the tables and the charts. */
    public Result result() {
        Run first = cells.get(0).run();
        Result.Builder result = Result.of(document())
                .failed(cells.stream().anyMatch(cell -> cell.run().brokeAClaim()))
                .input(first.scenario().document().toJson())
                .seed(first.scenario().seed());
        addWarnings(result);
        List<Entry> entries =
                cells.stream().flatMap(cell -> Entry.of(cell, metric).stream()).toList();

        Influence influence = new Influence(sweep, cells);
        List<Entry> shown = influence.once(entries);

        Verdict.addTo(result, sweep, cells, metric, influence, shown);
        Reserves.describe(result, shown);
        if (cells.size() > 1) {
            new SweepCharts(sweep, cells, metric, influence).addTo(result);
        }
        new ComparisonTables(sweep, cells, entries, metric, risk, influence).addTo(result);
        ComparisonCharts.addTo(result, cells, metric);
        Reserves.addTo(result, entries, shown, sweep);
        addTidyTables(result, entries);
        files.forEach(result::file);
        return result.build();
    }

    private void addWarnings(Result.Builder result) {
        List<Cell> warned = cells.stream()
                .filter(cell -> !cell.run().result().warnings().isEmpty())
                .toList();
        // A broken claim fails the run, so its cause is never among those left out.
        warned.stream()
                .sorted(Comparator.comparing(cell -> !cell.run().brokeAClaim()))
                .limit(MOST_CELLS_WARNED_OF)
                .forEach(
                        cell -> cell.run().result().warnings().forEach(warning -> result.warning(cell.at() + warning)));
        if (warned.size() > MOST_CELLS_WARNED_OF) {
            result.warning(
                    "There are such warnings for " + Run.counted(warned.size() - MOST_CELLS_WARNED_OF, "more cell")
                            + "; the JSON and pool.csv have the counts.");
        }
    }

    private Document document() {
        return new Document(
                sweep.keys().size() == 1 ? sweep.keys().get(0) : null,
                metric,
                risk.riskAversion(),
                risk.incomeFloor(),
                risk.cut(),
                cells.stream().anyMatch(cell -> cell.run().isReal()),
                cells.get(0).run().scenario().seed(),
                cells.stream()
                        .mapToDouble(cell -> cell.run().result().seconds())
                        .sum(),
                cells.stream()
                        .map(cell -> new RaceEntry(
                                cell.onlyValue(),
                                cell.json(),
                                cell.run().result().paths(),
                                cell.run().result().ranking(metric)))
                        .toList(),
                rules());
    }

    private void addTidyTables(Result.Builder result, List<Entry> entries) {
        Iterable<GroupRow> rows = Iterables.concat(Iterables.transform(
                entries,
                entry -> Iterables.transform(
                        entry.contender().groups(), group -> new GroupRow(entry.cell(), entry.contender(), group))));
        GroupRow.Keys keys = new GroupRow.Keys(sweep, true);
        result.mainTable(
                withMetrics(keys.addTo(ResultTable.of("groups", "Each group", rows), row -> row), GroupRow::group));
        result.add(withMetrics(
                sweep.withTidyColumns(ResultTable.of("pool", "The whole pool", entries), Entry::cell)
                        .text("label", "Contender", Entry::label)
                        .whole("rank", "Rank", entry -> entry.standing().rank())
                        .number(
                                "maxImbalance",
                                "Imbalance",
                                Display.EXACT,
                                entry -> entry.contender().maxImbalance())
                        .whole(
                                "negativePayments",
                                "Negative payments",
                                entry -> entry.contender().negativePayments())
                        .whole(
                                "negativeEstates",
                                "Negative estates",
                                entry -> entry.contender().negativeEstates())
                        .whole(
                                "negativeReserves",
                                "Negative reserves",
                                entry -> entry.contender().negativeReserves())
                        .whole(
                                "fallbackYears",
                                "Years that fell back",
                                entry -> entry.contender().fallbackYears()),
                Entry::pool));
        YearTables.addTo(result, rows, keys);
    }

    private static <R> ResultTable<R> withMetrics(ResultTable.Builder<R> table, Function<R, Measures> of) {
        for (Metric each : Metric.values()) {
            Estimates.addTo(table, each.id(), row -> of.apply(row).estimate(each));
            Estimates.addTo(
                    table,
                    each.id() + "Difference",
                    row -> of.apply(row).difference(each).orElse(null));
        }
        return table.shown(Shown.CSV).build();
    }
}
