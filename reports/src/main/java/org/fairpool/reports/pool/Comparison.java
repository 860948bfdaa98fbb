package org.fairpool.reports.pool;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.IncomeRisk;
import org.fairpool.engine.simulation.Measures;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.RaceResult;
import org.fairpool.engine.simulation.Standing;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Presents a comparison: one race, or one for each value of a varied key. */
public final class Comparison {
    public static final int GROUPS_ON_TERMINAL = 5;
    private static final List<Metric> OF_MONEY =
            List.of(Metric.PRESENT_VALUE, Metric.MONEYS_WORTH, Metric.NEGATIVE_CREDIT, Metric.SHARE_FLOORED);
    private static final List<Metric> OF_RISK =
            List.of(Metric.INCOME_SD, Metric.SHORTFALL_CHANCE, Metric.EXPECTED_SHORTFALL, Metric.CERTAINTY_EQUIVALENT);

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Document(
            @Nullable String vary,
            Metric rankBy,
            double riskAversion,
            double incomeFloor,
            long seed,
            double seconds,
            List<RaceEntry> races,
            List<RuleEntry> rules) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record RaceEntry(@Nullable JsonNode value, int paths, List<Standing> ranking) {}

    /** One contender in one cell. Its {@code value} is given if just one key is varied. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record RuleEntry(
            @Nullable JsonNode value,
            Map<String, JsonNode> values,
            @JsonUnwrapped PoolResult result) {}

    /** A contender in a race, for the whole pool or for one group. */
    private record Row(Cell cell, PoolResult contender, Measures measures) {}

    private final @Nullable String key;
    private final List<Cell> cells;
    private final Metric metric;
    private final IncomeRisk risk;

    /** The metric by which contenders are ranked, unless another is asked for. */
    public static final Metric USUAL_RANKING = Metric.CERTAINTY_EQUIVALENT;

    /** Presents a race that has been run under this risk. */
    public static Comparison of(Race race, RaceResult result, IncomeRisk risk, Metric rankBy) {
        return new Comparison(Sweep.NONE, List.of(new Cell(Map.of(), new Run(race.scenario(), result))), rankBy, risk);
    }

    /** The JSON's {@code rules[]}: each contender in each cell. */
    public List<RuleEntry> rules() {
        return document().rules();
    }

    Comparison(Sweep sweep, List<Cell> cells, Metric metric, IncomeRisk risk) {
        this.key = sweep.keys().isEmpty() ? null : String.join(",", sweep.keys());
        this.cells = cells;
        this.metric = metric;
        this.risk = risk;
    }

    public Result result() {
        Run first = cells.get(0).run();
        Result.Builder result = Result.of(document())
                .headline(headline())
                .failed(cells.stream().anyMatch(cell -> cell.run().brokeAClaim()))
                .input(first.scenario().document().toJson())
                .seed(first.scenario().seed());
        cells.forEach(cell -> result.warnings(cell.run().result().warnings().stream()
                .map(warning -> at(cell) + warning)
                .toList()));
        List<Row> pools = cells.stream()
                .flatMap(
                        cell -> cell.contenders().stream().map(contender -> new Row(cell, contender, contender.pool())))
                .toList();
        result.add(cells.size() > 1 && pools.size() == cells.size() ? sizes(pools) : ranking(pools))
                .add(metrics("risk", "Risk to one member's income, whole pool", pools, OF_RISK)
                        .caption(
                                "Income is a share of the first payment; a shortfall is income below that payment. A steady drift counts as well as luck, as when a rule credits estates, or there is a fee.")
                        .build())
                .add(metrics("value", "Value per unit paid in, and bad years, whole pool", pools, OF_MONEY)
                        .build());
        ComparisonCharts.addTo(result, key, cells, metric, this::at);
        result.add(byGroup());
        addTidyTables(result, pools);
        return result.build();
    }

    private Document document() {
        return new Document(
                key,
                metric,
                risk.riskAversion(),
                risk.incomeFloor(),
                cells.get(0).run().scenario().seed(),
                cells.stream()
                        .mapToDouble(cell -> cell.run().result().seconds())
                        .sum(),
                cells.stream()
                        .map(cell ->
                                new RaceEntry(json(cell), cell.run().result().paths(), standings(cell)))
                        .toList(),
                cells.stream()
                        .flatMap(cell -> cell.contenders().stream()
                                .map(contender -> new RuleEntry(json(cell), cell.json(), contender)))
                        .toList());
    }

    private static @Nullable JsonNode json(Cell cell) {
        return cell.values().size() == 1 ? cell.json().values().iterator().next() : null;
    }

    private List<Standing> standings(Cell cell) {
        return cell.run().result().ranking(metric);
    }

    private String at(Cell cell) {
        return key == null ? "" : "With " + cell.name() + ": ";
    }

    /** One sentence for all the races if one contender is alone or wins each outright, and otherwise a sentence for each. */
    private String headline() {
        Standing winner = standings(cells.get(0)).get(0);
        if (cells.size() > 1 && cells.get(0).contenders().size() == 1) {
            return "Under " + winner.label() + " the " + metric.words() + " is "
                    + cells.stream().map(this::figure).collect(Collectors.joining("; ")) + ".";
        }
        boolean always = cells.stream()
                .map(this::standings)
                .allMatch(standings -> standings.size() > 1
                        && standings.get(0).label().equals(winner.label())
                        && standings.get(1).rank() > 1
                        && !Estimates.shown(standings.get(0).value()).isEmpty());
        if (cells.size() == 1 || !always) {
            return cells.stream().map(this::verdict).collect(Collectors.joining(" "));
        }
        return "At each value of " + key + ", the " + extreme() + " is that of " + winner.label() + " ("
                + cells.stream().map(cell -> cell.run().size()).distinct().collect(Collectors.joining("; ")) + ").";
    }

    private String figure(Cell cell) {
        String shown = Estimates.shown(standings(cell).get(0).value());
        return (shown.isEmpty() ? "undefined" : shown) + " with " + cell.name();
    }

    private String extreme() {
        return (metric.higherIsBetter() ? "highest " : "lowest ") + metric.words();
    }

    private String verdict(Cell cell) {
        List<Standing> standings = standings(cell);
        List<String> leaders = standings.stream()
                .filter(standing -> standing.rank() == 1)
                .map(Standing::label)
                .toList();
        String size = " (" + cell.run().size() + ").";
        String best = Estimates.shown(standings.get(0).value());
        if (best.isEmpty()) {
            return at(cell) + "No contender has a " + metric.words() + size;
        }
        if (standings.size() == 1) {
            return at(cell) + "Under " + leaders.get(0) + " the " + metric.words() + " is " + best + size;
        }
        String extreme = extreme();
        return at(cell)
                + (leaders.size() == 1
                        ? "The " + extreme + " is that of " + leaders.get(0)
                        : String.join(", ", leaders.subList(0, leaders.size() - 1)) + " and "
                                + leaders.get(leaders.size() - 1) + " tie, within the noise, for the " + extreme)
                + ", at " + best + size;
    }

    private ResultTable.Builder<Row> table(String name, String title, List<Row> rows) {
        ResultTable.Builder<Row> table = ResultTable.of(name, title, rows).shown(Shown.READERS);
        return key == null ? table : table.text("value", key, row -> row.cell().text(String.valueOf(key)));
    }

    private Standing standing(Row row) {
        return standings(row.cell()).stream()
                .filter(standing -> standing.label().equals(row.contender().label()))
                .findFirst()
                .orElseThrow();
    }

    /** A lone contender has no rank, so its races are told apart by their sizes. */
    private ResultTable<Row> sizes(List<Row> pools) {
        return table("runs", "The runs", pools)
                .text("size", "Size", row -> row.cell().run().size())
                .caption("After ± is one standard error.")
                .build();
    }

    private ResultTable<Row> ranking(List<Row> pools) {
        List<Row> ranked = cells.stream()
                .flatMap(cell -> standings(cell).stream()
                        .flatMap(standing -> pools.stream()
                                .filter(row -> row.cell().equals(cell)
                                        && row.contender().label().equals(standing.label()))))
                .toList();
        return table("ranking", "Ranking by " + metric.words() + ", whole pool", ranked)
                .text(
                        "rank",
                        "Rank",
                        row -> standing(row).rank() + (standing(row).tied() ? " (tie)" : ""))
                .text("label", "Contender", row -> row.contender().label())
                .text(
                        "metric",
                        Estimates.heading(metric),
                        row -> Estimates.shown(row.measures().estimate(metric)))
                .text("difference", "Difference from the first named", this::difference)
                .caption(
                        "After ± is one standard error. Differences are paired path by path, and one within two standard"
                                + " errors is a tie.")
                .build();
    }

    private @Nullable String difference(Row row) {
        return Estimates.shownFinely(row.measures().difference(metric).orElse(null));
    }

    private ResultTable.Builder<Row> metrics(String name, String title, List<Row> rows, List<Metric> metrics) {
        ResultTable.Builder<Row> table = table(name, title, rows)
                .text("label", "Contender", row -> row.contender().label());
        metrics.forEach(each -> table.text(
                each.id(),
                Estimates.heading(each),
                row -> Estimates.shown(row.measures().estimate(each))));
        return table;
    }

    private ResultTable<Row> byGroup() {
        List<Row> rows = cells.stream()
                .flatMap(cell -> cell.run().result().featured(GROUPS_ON_TERMINAL).stream()
                        .flatMap(group -> cell.contenders().stream()
                                .map(contender -> new Row(
                                        cell, contender, contender.groups().get(group)))))
                .toList();
        ResultTable.Builder<Row> table = table("featured", "By group", rows)
                .text("id", "Group", row -> Run.name((GroupResult) row.measures()))
                .text("label", "Contender", row -> row.contender().label());
        if (metric != Metric.MONEYS_WORTH) {
            table.text(
                    "moneysWorth",
                    "Money's worth",
                    row -> Estimates.shown(row.measures().moneysWorth()));
        }
        Run first = cells.get(0).run();
        return table.text(
                        "metric",
                        Estimates.heading(metric),
                        row -> Estimates.shown(row.measures().estimate(metric)))
                .text("difference", "Its difference", this::difference)
                .caption(first.leftOut(
                                first.result().featured(GROUPS_ON_TERMINAL).size())
                        .strip())
                .build();
    }

    private void addTidyTables(Result.Builder result, List<Row> pools) {
        GroupRow.Keys keys = key == null ? GroupRow.Keys.CONTENDER_AND_GROUP : GroupRow.Keys.VALUE_CONTENDER_AND_GROUP;
        List<GroupRow> rows = pools.stream()
                .flatMap(row -> row.contender().groups().stream()
                        .map(group -> new GroupRow(row.cell().text(String.valueOf(key)), row.contender(), group)))
                .toList();
        result.mainTable(
                withMetrics(keys.addTo(ResultTable.of("groups", "Each group", rows), row -> row), GroupRow::group));
        result.add(withMetrics(
                table("pool", "The whole pool", pools)
                        .text("label", "Contender", row -> row.contender().label())
                        .whole("rank", "Rank", row -> standing(row).rank())
                        .number(
                                "maxImbalance",
                                "Imbalance",
                                Display.EXACT,
                                row -> row.contender().maxImbalance()),
                Row::measures));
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
