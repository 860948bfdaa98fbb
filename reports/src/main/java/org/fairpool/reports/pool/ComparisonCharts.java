package org.fairpool.reports.pool;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Result;

/** The charts of a comparison's races. Those across the cells of a sweep are in {@link SweepCharts}. */
final class ComparisonCharts {
    private static final int GROUPS_SIDE_BY_SIDE = 12;
    private static final int FANS = 24;

    /** A larger sweep has only its {@link SweepCharts}. */
    private static final int MOST_CELLS = 6;

    private ComparisonCharts() {}

    static void addTo(Result.Builder result, List<Cell> cells, Metric ranked) {
        if (cells.size() > MOST_CELLS) {
            return;
        }
        Run first = cells.get(0).run();
        boolean isRace = first.result().contenders().size() > 1;
        if (isRace || cells.size() == 1) {
            result.add(fans(
                    Chart.of("income", "What one member may expect", GroupCharts.YEAR, GroupCharts.INCOME)
                            .caption(Incomes.FAN_CAPTION
                                    + Mix.remark(first, FANS / cells.size())
                                    + Reserves.caveat(cells, ranked)),
                    cells,
                    groups -> Incomes.axis(first, Estimates.PER_STAKE, groups),
                    (chart, label, group) -> Incomes.fan(chart, label, group, Estimates.STAKE)));
        }
        for (int index = 0; isRace && index < cells.size(); index++) {
            result.add(differences(
                    cells.size() == 1 ? "differences" : "differences-" + (index + 1), cells.get(index), ranked));
        }
        Generations.addTo(result, cells, true);
        result.add(fans(
                Chart.of("balance", "Balance" + first.terms(), GroupCharts.YEAR, GroupCharts.BALANCE)
                        .caption(GroupCharts.BALANCE_CAPTION),
                cells,
                groups -> GroupCharts.BALANCE,
                (chart, label, mix) -> GroupCharts.balance(chart, label, mix.group())));
    }

    static List<Metric> rankedFirst(Metric ranked) {
        return Stream.concat(Stream.of(ranked), Stream.of(Metric.values()))
                .distinct()
                .toList();
    }

    private static Chart differences(String name, Cell cell, Metric ranked) {
        PoolResult first = cell.contenders().get(0);
        List<Integer> groups =
                first.groups().size() == 1 ? List.of() : cell.run().result().featured(GROUPS_SIDE_BY_SIDE);
        List<String> names = Stream.concat(
                        Stream.of("Whole pool"),
                        groups.stream().map(first.groups()::get).map(Run::name))
                .toList();
        Chart.Builder chart = Chart.of(
                        name,
                        cell.at() + "Who gains and loses against " + first.label(),
                        Axis.categories("Group", names),
                        Axis.percent("Metric", "difference"))
                .selector("Metric")
                .reference(0)
                .caption("Bars reach two standard errors each way; one that crosses 0 is within the noise."
                        + Reserves.caveat(List.of(cell), ranked)
                        + (groups.isEmpty() ? "" : cell.run().leftOut(groups.size())));
        for (Metric metric : rankedFirst(ranked)) {
            chart.view(
                    Estimates.heading(metric) + (metric == Metric.SUBSIDY ? ", mean absolute for the whole pool" : ""));
            for (PoolResult contender : Iterables.skip(cell.contenders(), 1)) {
                List<Estimate> differences = Stream.concat(
                                Stream.of(contender.pool()), groups.stream().map(contender.groups()::get))
                        .map(measures -> measures.difference(metric).orElseThrow())
                        .toList();
                chart.estimates(contender.label(), Estimates.means(differences), Estimates.twoErrors(differences));
            }
        }
        return chart.build();
    }

    private interface Fan {
        void addTo(Chart.Builder chart, String label, Mix group);
    }

    private static Chart fans(Chart.Builder chart, List<Cell> cells, Function<List<Mix>, Axis> axis, Fan fan) {
        chart.selector("Group");
        for (Cell cell : cells) {
            for (int group : cell.run().result().featured(FANS / cells.size())) {
                List<Mix> shown = cell.contenders().stream()
                        .map(contender -> Mix.of(cell.run(), contender.groups().get(group)))
                        .toList();
                chart.view(cell.at() + Run.name(shown.get(0).group()), axis.apply(shown));
                for (int index = 0; index < shown.size(); index++) {
                    fan.addTo(chart, cell.contenders().get(index).label(), shown.get(index));
                }
            }
        }
        return chart.build();
    }
}
