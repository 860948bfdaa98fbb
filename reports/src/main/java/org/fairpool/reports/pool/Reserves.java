package org.fairpool.reports.pool;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.ReserveYear;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** The reserves of the contenders that keep one: a chart, a tidy table, and what is left at the end. */
final class Reserves {
    private static final int MOST_IN_WORDS = 4;
    private static final int MOST_CHARTED = 24;

    private record Row(Entry entry, ReserveYear year) {}

    private Reserves() {}

    static void addTo(Result.Builder result, List<Entry> entries, Sweep sweep) {
        List<Entry> keeping = entries.stream()
                .filter(entry -> !entry.contender().reserve().isEmpty())
                .toList();
        if (keeping.isEmpty()) {
            return;
        }
        result.add(chart(keeping));
        if (keeping.size() > 1) {
            result.add(atTheEnd(keeping, sweep));
        }
        Iterable<Row> rows = Iterables.concat(Iterables.transform(
                keeping, entry -> Iterables.transform(entry.contender().reserve(), year -> new Row(entry, year))));
        result.add(sweep.withTidyColumns(
                        ResultTable.of("reserve", "The reserve by year", rows),
                        row -> row.entry().cell())
                .text("label", "Contender", row -> row.entry().label())
                .whole("year", "Year", row -> row.year().year())
                .number("mean", "Mean", Display.EXACT, row -> row.year().mean())
                .number("p2.5", "2.5%", Display.EXACT, row -> row.year().low())
                .number("p50", "Median", Display.EXACT, row -> row.year().median())
                .number("p97.5", "97.5%", Display.EXACT, row -> row.year().high())
                .shown(Shown.CSV)
                .build());
    }

    /** Says what the reserves end with, unless there are so many that only a table will do. */
    static void describe(Result.Builder result, List<Entry> entries) {
        List<String> sentences = new ArrayList<>();
        for (Entry entry : entries) {
            if (!entry.contender().reserve().isEmpty()) {
                ReserveYear left = left(entry);
                Display display = display(List.of(entry));
                sentences.add(entry.cell().at() + "Under " + entry.label() + ", the reserve ends with "
                        + display.of(left.mean())
                        + " on average (95% range: " + range(left, display) + ")"
                        + (left.mean() < 0
                                ? ", which someone outside the pool must pay."
                                : ", which no member has been paid."));
            }
        }
        if (!sentences.isEmpty() && sentences.size() <= MOST_IN_WORDS) {
            result.paragraph(String.join(" ", sentences));
        }
    }

    private static ReserveYear left(Entry entry) {
        List<ReserveYear> years = entry.contender().reserve();
        return years.get(years.size() - 1);
    }

    private static Display display(List<Entry> entries) {
        return Incomes.amounts(entries.stream()
                .mapToDouble(entry -> entry.contender().groups().stream()
                        .mapToDouble(GroupResult::paidIn)
                        .sum()));
    }

    private static String range(ReserveYear year, Display display) {
        return display.of(year.low()) + " to " + display.of(year.high());
    }

    private static ResultTable<Entry> atTheEnd(List<Entry> keeping, Sweep sweep) {
        Display display = display(keeping);
        ResultTable.Builder<Entry> table = ResultTable.of(
                "reserve-left",
                "The reserve at the end" + keeping.get(0).cell().run().terms(),
                keeping);
        sweep.keys().forEach(key -> table.text(key, key, entry -> entry.cell().text(key)));
        return table.text("label", "Contender", Entry::label)
                .number("mean", "Mean", display, entry -> left(entry).mean())
                .text("range", "95% range", entry -> range(left(entry), display))
                .caption("No member has been paid it.")
                .shown(Shown.READERS)
                .terminalRows(ComparisonTables.ROWS_ON_TERMINAL)
                .build();
    }

    private static Chart chart(List<Entry> keeping) {
        Chart.Builder chart = Chart.of(
                        "reserve",
                        "The reserve" + keeping.get(0).cell().run().terms(),
                        GroupCharts.YEAR,
                        Axis.of("Reserve after sharing", "currency"))
                .selector("Race")
                .reference(0)
                .caption("Lines are medians, and bands hold 95% of paths.");
        for (Entry entry : SweepCharts.evenly(keeping, MOST_CHARTED)) {
            List<ReserveYear> years = entry.contender().reserve();
            chart.view(entry.cell().name())
                    .fan(
                            entry.label(),
                            years.stream().mapToDouble(ReserveYear::year).toArray(),
                            series(years, ReserveYear::low),
                            series(years, ReserveYear::median),
                            series(years, ReserveYear::high));
        }
        return chart.build();
    }

    private static double[] series(List<ReserveYear> years, ToDoubleFunction<ReserveYear> figure) {
        // An empty reserve may be a rounding error below 0, which must not stretch the axis there.
        double rounding = 1e-9
                * years.stream()
                        .mapToDouble(year -> Math.abs(year.high()))
                        .max()
                        .orElse(0);
        return years.stream()
                .mapToDouble(figure)
                .map(value -> Math.abs(value) < rounding ? 0 : value)
                .toArray();
    }
}
