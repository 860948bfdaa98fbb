package org.fairpool.reports.pool;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.IncomeRisk;
import org.fairpool.engine.simulation.Measures;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Standing;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Presents a comparison: one race, or one for each value of a varied key. */
public final class ComparisonReport {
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

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record RuleEntry(
            @Nullable JsonNode value, @JsonUnwrapped PoolResult result) {}

    /** A contender in a race, for the whole pool or for one group. */
    private record Row(Heat heat, PoolResult contender, Measures measures) {}

    private final @Nullable String key;
    private final List<Heat> heats;
    private final Metric metric;
    private final IncomeRisk risk;

    public ComparisonReport(@Nullable String key, List<Heat> heats, Metric metric, IncomeRisk risk) {
        this.key = key;
        this.heats = heats;
        this.metric = metric;
        this.risk = risk;
    }

    public Result result() {
        Run first = heats.get(0).run();
        Result.Builder result = Result.of(document())
                .headline(headline())
                .failed(heats.stream().anyMatch(heat -> heat.run().brokeAClaim()))
                .input(first.scenario().document().toJson())
                .seed(first.scenario().seed());
        heats.forEach(heat -> result.warnings(heat.run().result().warnings().stream()
                .map(warning -> at(heat) + warning)
                .toList()));
        List<Row> pools = heats.stream()
                .flatMap(
                        heat -> heat.contenders().stream().map(contender -> new Row(heat, contender, contender.pool())))
                .toList();
        result.add(heats.size() > 1 && pools.size() == heats.size() ? sizes(pools) : ranking(pools))
                .add(metrics("risk", "Risk to one member's income, whole pool", pools, OF_RISK)
                        .caption(
                                "Income is a share of the first payment; a shortfall is income below that payment. A steady drift counts as well as luck, as when a rule credits estates, or there is a fee.")
                        .build())
                .add(metrics("value", "Value per unit paid in, and bad years, whole pool", pools, OF_MONEY)
                        .build());
        ComparisonCharts.addTo(result, key, heats, metric, this::at);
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
                heats.get(0).run().scenario().seed(),
                heats.stream()
                        .mapToDouble(heat -> heat.run().result().seconds())
                        .sum(),
                heats.stream()
                        .map(heat ->
                                new RaceEntry(json(heat), heat.run().result().paths(), standings(heat)))
                        .toList(),
                heats.stream()
                        .flatMap(heat ->
                                heat.contenders().stream().map(contender -> new RuleEntry(json(heat), contender)))
                        .toList());
    }

    private static @Nullable JsonNode json(Heat heat) {
        return heat.value() == null ? null : heat.value().toJson();
    }

    private List<Standing> standings(Heat heat) {
        return heat.run().result().ranking(metric);
    }

    private String at(Heat heat) {
        return key == null ? "" : "With " + key + "=" + heat.text() + ": ";
    }

    /** One sentence for all the races if one contender is alone or wins each outright, and otherwise a sentence for each. */
    private String headline() {
        Standing winner = standings(heats.get(0)).get(0);
        if (heats.size() > 1 && heats.get(0).contenders().size() == 1) {
            return "Under " + winner.label() + " the " + metric.words() + " is "
                    + heats.stream().map(this::figure).collect(Collectors.joining("; ")) + ".";
        }
        boolean always = heats.stream()
                .map(this::standings)
                .allMatch(standings -> standings.size() > 1
                        && standings.get(0).label().equals(winner.label())
                        && standings.get(1).rank() > 1
                        && !Estimates.shown(standings.get(0).value()).isEmpty());
        if (heats.size() == 1 || !always) {
            return heats.stream().map(this::verdict).collect(Collectors.joining(" "));
        }
        return "At each value of " + key + ", the " + extreme() + " is that of " + winner.label() + " ("
                + heats.stream().map(heat -> heat.run().size()).distinct().collect(Collectors.joining("; ")) + ").";
    }

    private String figure(Heat heat) {
        String shown = Estimates.shown(standings(heat).get(0).value());
        return (shown.isEmpty() ? "undefined" : shown) + " with " + key + "=" + heat.text();
    }

    private String extreme() {
        return (metric.higherIsBetter() ? "highest " : "lowest ") + metric.words();
    }

    private String verdict(Heat heat) {
        List<Standing> standings = standings(heat);
        List<String> leaders = standings.stream()
                .filter(standing -> standing.rank() == 1)
                .map(Standing::label)
                .toList();
        String size = " (" + heat.run().size() + ").";
        String best = Estimates.shown(standings.get(0).value());
        if (best.isEmpty()) {
            return at(heat) + "No contender has a " + metric.words() + size;
        }
        if (standings.size() == 1) {
            return at(heat) + "Under " + leaders.get(0) + " the " + metric.words() + " is " + best + size;
        }
        String extreme = extreme();
        return at(heat)
                + (leaders.size() == 1
                        ? "The " + extreme + " is that of " + leaders.get(0)
                        : String.join(", ", leaders.subList(0, leaders.size() - 1)) + " and "
                                + leaders.get(leaders.size() - 1) + " tie, within the noise, for the " + extreme)
                + ", at " + best + size;
    }

    private ResultTable.Builder<Row> table(String name, String title, List<Row> rows) {
        ResultTable.Builder<Row> table = ResultTable.of(name, title, rows).shown(Shown.READERS);
        return key == null ? table : table.text("value", key, row -> row.heat().text());
    }

    private Standing standing(Row row) {
        return standings(row.heat()).stream()
                .filter(standing -> standing.label().equals(row.contender().label()))
                .findFirst()
                .orElseThrow();
    }

    /** A lone contender has no rank, so its races are told apart by their sizes. */
    private ResultTable<Row> sizes(List<Row> pools) {
        return table("runs", "The runs", pools)
                .text("size", "Size", row -> row.heat().run().size())
                .caption("After ± is one standard error.")
                .build();
    }

    private ResultTable<Row> ranking(List<Row> pools) {
        List<Row> ranked = heats.stream()
                .flatMap(heat -> standings(heat).stream()
                        .flatMap(standing -> pools.stream()
                                .filter(row -> row.heat().equals(heat)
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
        List<Row> rows = heats.stream()
                .flatMap(heat -> heat.run().result().featured(GROUPS_ON_TERMINAL).stream()
                        .flatMap(group -> heat.contenders().stream()
                                .map(contender -> new Row(
                                        heat, contender, contender.groups().get(group)))))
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
        Run first = heats.get(0).run();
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
                        .map(group -> new GroupRow(row.heat().text(), row.contender(), group)))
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
