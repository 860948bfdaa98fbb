package org.fairpool.papers.pools;

import java.util.function.Function;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.reports.result.Chart;
import org.jspecify.annotations.Nullable;

/**
 * Draws an amount of a simulated group, year by year.
 *
 * @param amount the income or the balance
 * @param unit the amount that is drawn as 1
 */
public record Followed(GroupResult group, Function<YearResult, @Nullable Spread> amount, double unit) {
    /** Adds the mean across paths. */
    public void line(Chart.Builder chart, String label) {
        chart.line(label, years(), values(Spread::mean));
    }

    /** Adds the mean, in the band that holds 95% of paths. */
    public void fan(Chart.Builder chart, String label) {
        chart.fan(label, years(), values(Spread::low), values(Spread::mean), values(Spread::high));
    }

    private double[] years() {
        return group.years().stream().mapToDouble(YearResult::year).toArray();
    }

    private double[] values(Function<Spread, @Nullable Double> statistic) {
        return group.years().stream()
                .mapToDouble(year -> {
                    Spread spread = amount.apply(year);
                    Double value = spread == null ? null : statistic.apply(spread);
                    return value == null ? Double.NaN : value / unit;
                })
                .toArray();
    }
}
