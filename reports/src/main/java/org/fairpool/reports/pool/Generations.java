package org.fairpool.reports.pool;

import java.util.List;
import java.util.Map;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Result;

/** What those who join in each year gain, in a pool that stays open. */
final class Generations {
    private Generations() {}

    /** Adds the chart, if members join at more than one time. Only a comparison measures subsidies. */
    static void addTo(Result.Builder result, List<Cell> cells, boolean withSubsidy) {
        List<Metric> metrics =
                withSubsidy ? List.of(Metric.SUBSIDY, Metric.MONEYS_WORTH) : List.of(Metric.MONEYS_WORTH);
        Chart.Builder chart = Chart.of(
                        "generations",
                        "What each generation gains",
                        Axis.of("Time of joining", "years since the pool opened"),
                        Axis.percent("Gain", "of what was paid in"))
                .selector("Gain")
                .reference(0)
                .caption(
                        (withSubsidy
                                        ? "The subsidy is what unfair credits, or a reserve, give or take; its bars reach at least two standard errors each way. "
                                        : "")
                                + "The money's worth counts all that members and their estates get, after fees and returns; what is left in a reserve"
                                + " is nobody's. Its bars reach two standard errors each way if a generation's groups fare independently; risks that they share add to that.");
        for (Cell cell : cells) {
            Map<Integer, Cohort> generations = Cohort.byGeneration(cell.run());
            double[] times = generations.keySet().stream()
                    .mapToDouble(Integer::doubleValue)
                    .toArray();
            for (Metric metric : times.length > 1 ? metrics : List.<Metric>of()) {
                chart.view(cell.at() + (metric == Metric.SUBSIDY ? "Subsidy" : "Money's worth less 100%"));
                for (PoolResult contender : cell.contenders()) {
                    List<Estimate> gains = generations.values().stream()
                            .map(generation -> gain(generation, contender, metric))
                            .toList();
                    chart.estimates(contender.label(), times, Estimates.means(gains), Estimates.twoErrors(gains));
                }
            }
        }
        Chart built = chart.build();
        if (!built.views().isEmpty()) {
            result.add(built);
        }
    }

    private static Estimate gain(Cohort generation, PoolResult contender, Metric metric) {
        if (metric == Metric.SUBSIDY) {
            return generation.mean(contender, group -> group.estimate(metric));
        }
        Estimate worth = generation.meanOfIndependent(contender, GroupResult::moneysWorth);
        return new Estimate(worth.mean() - 1, worth.standardError());
    }
}
