package org.fairpool.reports.pool;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;

/** The charts of a comparison. */
final class ComparisonCharts {
    private static final int GROUPS_SIDE_BY_SIDE = 12;
    private static final int FANS = 40;

    private ComparisonCharts() {}

    /** Adds them; {@code at} gives the words that tell one race from another. */
    static void addTo(
            Result.Builder result, @Nullable String key, List<Cell> cells, Metric ranked, Function<Cell, String> at) {
        if (key != null && cells.size() > 1) {
            result.add(overValues(key, cells, ranked));
        }
        for (int index = 0; index < cells.size(); index++) {
            Cell cell = cells.get(index);
            if (cell.contenders().size() > 1) {
                String name = cells.size() == 1 ? "differences" : "differences-" + (index + 1);
                result.add(differences(name, cell, ranked, at.apply(cell)));
            }
        }
        result.add(fans("income", "Income", GroupCharts.INCOME, cells, YearResult::income, at))
                .add(fans("balance", "Balance", GroupCharts.BALANCE, cells, YearResult::balance, at));
    }

    private static Stream<Metric> rankedFirst(Metric ranked) {
        return Stream.concat(Stream.of(ranked), Stream.of(Metric.values())).distinct();
    }

    private static Chart overValues(String key, List<Cell> cells, Metric ranked) {
        Axis values = Axis.categories(
                key, cells.stream().map(cell -> String.valueOf(cell.name())).toList());
        Chart.Builder chart = Chart.of("by-value", "The whole pool at each value", values, Axis.of("Metric", ""))
                .selector("Metric")
                .caption("Bars reach two standard errors each way.");
        rankedFirst(ranked).forEach(metric -> {
            chart.view(Estimates.heading(metric));
            List<PoolResult> first = cells.get(0).contenders();
            for (int index = 0; index < first.size(); index++) {
                int contender = index;
                estimates(
                        chart,
                        first.size() == 1 ? "The pool" : first.get(index).label(),
                        cells.stream()
                                .map(cell ->
                                        cell.contenders().get(contender).pool().estimate(metric))
                                .toList());
            }
        });
        return chart.build();
    }

    private static Chart differences(String name, Cell cell, Metric ranked, String at) {
        List<Integer> groups = cell.run().result().featured(GROUPS_SIDE_BY_SIDE);
        PoolResult first = cell.contenders().get(0);
        List<String> names = Stream.concat(
                        Stream.of("Whole pool"),
                        groups.stream().map(first.groups()::get).map(Run::name))
                .toList();
        Chart.Builder chart = Chart.of(
                        name,
                        at + "Paired differences from " + first.label(),
                        Axis.categories("Group", names),
                        Axis.of("Metric", "difference"))
                .selector("Metric")
                .reference(0)
                .caption("Bars reach two standard errors each way; one that crosses 0 is within the noise."
                        + cell.run().leftOut(groups.size()));
        rankedFirst(ranked).forEach(metric -> {
            chart.view(Estimates.heading(metric));
            cell.contenders().stream()
                    .skip(1)
                    .forEach(contender -> estimates(
                            chart,
                            contender.label(),
                            Stream.concat(
                                            Stream.of(contender.pool()),
                                            groups.stream().map(contender.groups()::get))
                                    .map(measures -> measures.difference(metric).orElseThrow())
                                    .toList()));
        });
        return chart.build();
    }

    private static void estimates(Chart.Builder chart, String label, List<Estimate> estimates) {
        chart.estimates(
                label,
                estimates.stream().mapToDouble(Estimate::mean).toArray(),
                estimates.stream()
                        .mapToDouble(estimate -> 2 * estimate.standardError())
                        .toArray());
    }

    private static Chart fans(
            String name,
            String title,
            Axis axis,
            List<Cell> cells,
            Function<YearResult, @Nullable Spread> of,
            Function<Cell, String> at) {
        Chart.Builder chart =
                Chart.of(name, title, GroupCharts.YEAR, axis).selector("Group").caption(GroupCharts.FAN_CAPTION);
        for (Cell cell : cells) {
            for (int group : cell.run().result().featured(Math.max(2, FANS / cells.size()))) {
                chart.view(at.apply(cell)
                        + Run.name(cell.contenders().get(0).groups().get(group)));
                cell.contenders()
                        .forEach(contender -> GroupCharts.fan(
                                chart, contender.label(), contender.groups().get(group), of));
            }
        }
        return chart.build();
    }
}
