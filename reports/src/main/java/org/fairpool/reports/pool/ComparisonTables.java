package org.fairpool.reports.pool;

import static org.fairpool.reports.pool.Estimates.ERRORS;
import static org.fairpool.reports.pool.Estimates.PER_STAKE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.IncomeRisk;
import org.fairpool.engine.simulation.Measures;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/**
 * The tables of a comparison that are for people.
 *
 * @param entries each contender in each cell
 */
record ComparisonTables(
        Sweep sweep, List<Cell> cells, List<Entry> entries, Metric ranked, IncomeRisk risk, Influence influence) {
    static final int ROWS_ON_TERMINAL = 60;

    /** A larger sweep leaves its groups to the CSV and JSON. */
    private static final int MOST_CELLS_BY_GROUP = 6;

    private static final List<Metric> OF_MONEY = List.of(
            Metric.STARTING_INCOME, Metric.PRESENT_VALUE, Metric.TO_ESTATES, Metric.MONEYS_WORTH, Metric.SUBSIDY);
    private static final List<Metric> OF_RISK =
            List.of(Metric.LUCK, Metric.CUT_CHANCE, Metric.STABLE_SHARE, Metric.NEGATIVE_CREDIT);
    private static final List<Metric> OF_FIRST_PAYMENT = List.of(
            Metric.INCOME_SD,
            Metric.SHORTFALL_CHANCE,
            Metric.EXPECTED_SHORTFALL,
            Metric.CERTAINTY_EQUIVALENT,
            Metric.SHARE_FLOORED);

    void addTo(Result.Builder result) {
        String cut = Estimates.exactly(risk.cut());
        result.add(ranking())
                .add(metrics("value", "Money " + PER_STAKE + ", whole pool", OF_MONEY, Estimates::money)
                        .caption(
                                "The starting income is for a year, and counts members alike; the rest are present values, weighted by money. The first of those counts survivors' incomes,"
                                        + " and the money's worth adds estates, withdrawals and final balances. "
                                        + Metrics.POOL_SUBSIDY + Reserves.caveat(entries))
                        .build())
                .add(metrics("risk", "Risk to one member's income, whole pool", OF_RISK, Estimates::shown)
                        .caption(
                                "Luck is how far income strays from what was to be expected that year. A cut is a fall of over "
                                        + cut + " in a year, and a stable income is never over " + cut
                                        + " below the starting income."
                                        + (cells.get(0).run().result().paths() == 1
                                                ? " One path shows no luck that like members share; run many."
                                                : ""))
                        .build())
                .add(metrics(
                                "first-payment",
                                "Income against the contender's own starting income, whole pool",
                                OF_FIRST_PAYMENT,
                                Estimates::shown)
                        .caption("These favour a contender that starts low, and count a foreseeable drift as risk.")
                        .shown(entries.size() == 1 || OF_FIRST_PAYMENT.contains(ranked) ? Shown.READERS : Shown.PAGE)
                        .build());
        if (cells.size() <= MOST_CELLS_BY_GROUP) {
            addGroups(result);
        }
    }

    private boolean isRace() {
        return entries.size() > cells.size();
    }

    private <R> ResultTable.Builder<R> table(String name, String title, List<R> rows, Function<R, Cell> cell) {
        ResultTable.Builder<R> table =
                ResultTable.of(name, title, rows).shown(Shown.READERS).terminalRows(ROWS_ON_TERMINAL);
        sweep.keys().forEach(key -> table.text(key, key, row -> cell.apply(row).text(key)));
        return table;
    }

    private <R> ResultTable.Builder<R> labelled(ResultTable.Builder<R> table, Function<R, PoolResult> contender) {
        return isRace() || cells.size() == 1
                ? table.text("label", "Contender", row -> contender.apply(row).label())
                : table;
    }

    private ResultTable<Entry> ranking() {
        List<Entry> rows = influence.onceWithDifference(cells.stream()
                .flatMap(cell -> Entry.ranked(cell, ranked).stream())
                .toList());
        String caveat = (ranked == Metric.SUBSIDY ? " " + Metrics.POOL_SUBSIDY : "") + Reserves.caveat(entries);
        String title =
                (isRace() ? "Ranking by " + Metrics.ofPool(ranked) : Estimates.poolHeading(ranked)) + ", whole pool";
        ResultTable.Builder<Entry> table = table("ranking", title, rows, Entry::cell);
        if (isRace()) {
            table.text(
                    "rank",
                    "Rank",
                    entry -> Influence.standsForSeveral(entry)
                            ? ""
                            : entry.standing().rank() + (entry.standing().tied() ? " (tie)" : ""));
        }
        labelled(table, Entry::contender)
                .text(
                        "metric",
                        Estimates.poolHeading(ranked),
                        entry -> Estimates.shown(entry.pool().estimate(ranked)));
        if (!isRace()) {
            return table.number(
                            "members",
                            "Members",
                            Display.WHOLE,
                            entry -> Run.members(entry.cell().run().scenario()))
                    .caption(ERRORS + caveat)
                    .build();
        }
        table.text("difference", "Difference from the first named", entry -> difference(entry.pool()));
        if (ranked == Metric.EQUIVALENT_ANNUITY) {
            table.text(
                    "money",
                    "The same, " + PER_STAKE,
                    entry -> Estimates.money(entry.pool().difference(ranked).orElse(null)));
        }
        return table.caption(ERRORS
                        + " Differences are paired path by path, and one within two standard errors is a tie." + caveat)
                .build();
    }

    private String difference(Measures measures) {
        return Estimates.shownFinely(measures.difference(ranked).orElse(null));
    }

    private ResultTable.Builder<Entry> metrics(
            String name, String title, List<Metric> metrics, Function<Estimate, String> shown) {
        ResultTable.Builder<Entry> table =
                labelled(table(name, title, influence.once(entries), Entry::cell), Entry::contender);
        metrics.forEach(each -> table.text(
                each.id(),
                Estimates.poolHeading(each),
                entry -> shown.apply(entry.pool().estimate(each))));
        return table;
    }

    private void addGroups(Result.Builder result) {
        List<GroupRow> rows = groupRows(influence.once(entries));
        Run first = cells.get(0).run();
        String leftOut = first.leftOut(
                first.result().featured(Comparison.GROUPS_ON_TERMINAL).size());
        result.add(Incomes.withYears(
                        byGroup("incomes", "A survivor's yearly income " + PER_STAKE + first.terms(), rows),
                        rows,
                        row -> Mix.of(row.cell().run(), row.group()),
                        group -> Estimates.STAKE)
                .caption(Incomes.TABLE_CAPTION + Mix.remark(first, Comparison.GROUPS_ON_TERMINAL) + leftOut)
                .build());
        if (first.result().first().groups().size() == 1) {
            return;
        }
        ResultTable.Builder<GroupRow> table = byGroup(
                        "featured", "By group", groupRows(influence.onceWithDifference(entries)))
                .text(
                        "metric",
                        Estimates.heading(ranked),
                        row -> Estimates.shown(row.group().estimate(ranked)));
        if (isRace()) {
            table.text("difference", "Its difference", row -> difference(row.group()));
        }
        Stream.of(Metric.SUBSIDY, Metric.MONEYS_WORTH)
                .filter(metric -> metric != ranked)
                .forEach(metric -> table.text(
                        metric.id(),
                        Estimates.heading(metric),
                        row -> Estimates.shown(row.group().estimate(metric))));
        result.add(table.caption("A group with a subsidy above 0 gains from the others, and one below 0 loses."
                        + first.followedRemark() + leftOut)
                .build());
    }

    /** In each cell, each featured group under each contender. */
    private static List<GroupRow> groupRows(List<Entry> shown) {
        Map<String, List<Entry>> byCell = shown.stream()
                .collect(Collectors.groupingBy(entry -> entry.cell().name(), LinkedHashMap::new, Collectors.toList()));
        return byCell.values().stream()
                .flatMap(race -> race.get(0).cell().run().result().featured(Comparison.GROUPS_ON_TERMINAL).stream()
                        .flatMap(group -> race.stream()
                                .map(entry -> new GroupRow(
                                        entry.cell(),
                                        entry.contender(),
                                        entry.contender().groups().get(group)))))
                .toList();
    }

    private ResultTable.Builder<GroupRow> byGroup(String name, String title, List<GroupRow> rows) {
        ResultTable.Builder<GroupRow> table =
                table(name, title, rows, GroupRow::cell).text("id", "Group", row -> Run.name(row.group()));
        return isRace() ? labelled(table, GroupRow::contender) : table;
    }
}
