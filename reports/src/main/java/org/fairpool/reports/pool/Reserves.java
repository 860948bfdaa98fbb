package org.fairpool.reports.pool;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.engine.pool.Interest;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Metric;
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

    /** Programs get all the entries, and people those that are shown. */
    static void addTo(Result.Builder result, List<Entry> entries, List<Entry> shown, Sweep sweep) {
        List<Entry> keeping = keeping(shown);
        if (keeping.isEmpty()) {
            return;
        }
        result.add(chart(keeping));
        if (shown.size() > 1) {
            result.add(atTheEnd(keeping, sweep));
        }
        Iterable<Row> rows = Iterables.concat(Iterables.transform(
                keeping(entries),
                entry -> Iterables.transform(entry.contender().reserve(), year -> new Row(entry, year))));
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
                                : ", which no member has been paid.")
                        + (Double.isFinite(leftValue(entry))
                                ? " Its present value is " + Verdict.rounded(leftValue(entry)) + " "
                                        + Estimates.PER_STAKE + "."
                                : "")
                        + (opening(entry) > 0
                                ? " It opened with " + display.of(opening(entry)) + ", which members did not pay in."
                                : ""));
            }
        }
        if (!sentences.isEmpty() && sentences.size() <= MOST_IN_WORDS) {
            result.paragraph(String.join(" ", sentences));
        }
    }

    /** The sentences, each after a space, without which reserves would make a ranking mislead; empty if there are none. */
    static String caveat(List<Entry> entries) {
        List<Entry> given = ofThoseWith(entries, Reserves::openingValue);
        List<Entry> without = entries.stream()
                .filter(entry -> entry.contender().reserve().isEmpty() && opening(entry) > 0)
                .toList();
        List<Entry> leaving = ofThoseWith(entries, Reserves::leftValue);
        String words = "";
        if (!given.isEmpty()) {
            words += " The figures of " + named(given) + " include the gift of an opening reserve, worth "
                    + span(given, Reserves::openingValue)
                    + (without.isEmpty() ? "." : ", which " + named(without) + " did not get.");
        }
        if (!leaving.isEmpty()) {
            boolean owed = leaving.stream().anyMatch(entry -> leftValue(entry) < 0);
            words += " Not counted is the " + (owed ? "reserve or debt" : "reserve") + " left at the end under "
                    + named(leaving) + ", with a present value of " + span(leaving, Reserves::leftValue) + ".";
        }
        return words;
    }

    /** The same for all the contenders of some cells. */
    static String caveat(List<Cell> cells, Metric ranked) {
        return caveat(
                cells.stream().flatMap(cell -> Entry.of(cell, ranked).stream()).toList());
    }

    /** Every entry of the contenders that keep a reserve and, in some cell, have more than a trifle of this share. */
    private static List<Entry> ofThoseWith(List<Entry> entries, ToDoubleFunction<Entry> share) {
        List<Entry> valued =
                keeping(entries).stream().filter(entry -> paidIn(entry) > 0).toList();
        Set<String> labels = valued.stream()
                .filter(entry -> Math.abs(share.applyAsDouble(entry)) >= Verdict.TRIFLE)
                .map(Entry::label)
                .collect(Collectors.toSet());
        return valued.stream().filter(entry -> labels.contains(entry.label())).toList();
    }

    private static String named(List<Entry> entries) {
        List<String> labels = entries.stream().map(Entry::label).distinct().toList();
        return labels.size() > MOST_IN_WORDS ? Run.counted(labels.size(), "contender") : Verdict.listed(labels);
    }

    private static String span(List<Entry> entries, ToDoubleFunction<Entry> share) {
        DoubleSummaryStatistics all = entries.stream().mapToDouble(share).summaryStatistics();
        String low = Verdict.rounded(all.getMin());
        String high = Verdict.rounded(all.getMax());
        return (low.equals(high) ? low : low + " to " + high) + " " + Estimates.PER_STAKE;
    }

    /** The mean reserve at the end, on the basis of the pool's money's worth; 0 if the contender keeps none. */
    static double leftValue(Entry entry) {
        if (entry.contender().reserve().isEmpty()) {
            return 0;
        }
        Scenario scenario = entry.cell().run().scenario();
        ReserveYear left = left(entry);
        return left.nominalMean() / growth(scenario.interest()::in, left.year()) / paidIn(entry);
    }

    /** What all members pay in, discounted to time 0. */
    private static double paidIn(Entry entry) {
        Interest interest = entry.cell().run().scenario().interest();
        return entry.contender().groups().stream()
                .mapToDouble(group -> group.paidIn() / growth(interest::in, group.joined()))
                .sum();
    }

    private static double growth(IntToDoubleFunction rate, int years) {
        return IntStream.rangeClosed(1, years).mapToDouble(rate).reduce(1, (grown, each) -> grown * (1 + each));
    }

    private static double openingValue(Entry entry) {
        return opening(entry) / paidIn(entry);
    }

    private static double opening(Entry entry) {
        return entry.cell().run().scenario().reserve();
    }

    private static List<Entry> keeping(List<Entry> entries) {
        return entries.stream()
                .filter(entry -> !entry.contender().reserve().isEmpty())
                .toList();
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
                .unit("currency")
                .text("range", "95% range", entry -> range(left(entry), display))
                .unit("currency")
                .number("presentValue", "Present value " + Estimates.PER_STAKE, Verdict::rounded, Reserves::leftValue)
                .caption(
                        "No member has been paid it. The mean and range are for the whole pool, in the last year. The present value is"
                                + " discounted like the money's worth.")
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
