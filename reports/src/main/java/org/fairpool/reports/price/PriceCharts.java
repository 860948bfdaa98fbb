package org.fairpool.reports.price;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.fairpool.engine.insurance.PolicyYear;
import org.fairpool.engine.insurance.Pricing;
import org.fairpool.engine.insurance.Valuation;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;

/** Charts over the years of a contract, with one view for each of some named contracts. */
public final class PriceCharts {
    static final Axis RELATIVE = Axis.percent("Difference", "of the traditional product's");
    private static final Axis TIME = Axis.of("Time since issue", "years");
    private static final String TRADITIONAL = "Traditional product";
    private static final String AVERAGE = "Average over survivors";

    private final Map<String, Pricing> views;

    /** Charts of the contracts, in the map's order. */
    public PriceCharts(Map<String, Pricing> views) {
        this.views = new LinkedHashMap<>(views);
    }

    /** The reserve in each status, on average, and of the traditional product. */
    public Chart reserves(String name, String title) {
        return chart(name, title, Axis.of("Reserve", "per policy"), (chart, pricing) -> {
            reserves(pricing).forEach((label, reserve) -> chart.line(label, times(pricing), reserve));
            chart.dashed(TRADITIONAL, times(pricing), averageReserve(pricing.traditional()));
        });
    }

    /** The same as differences from the traditional reserve, leaving out issue, where that is 0. */
    public Chart relativeReserves(String name, String title) {
        return chart(name, title, RELATIVE, (chart, pricing) -> {
            double[] before = averageReserve(pricing.traditional());
            reserves(pricing).forEach((label, reserve) -> {
                for (int t = 0; t < reserve.length; t++) {
                    reserve[t] = t == 0 ? Double.NaN : relative(reserve[t], before[t]);
                }
                chart.line(label, times(pricing), reserve);
            });
        });
    }

    /** The survivors' average premium against the traditional one. */
    public Chart averagePremium(String name, String title) {
        ToDoubleFunction<PolicyYear> premium = year -> PriceJson.number(year.averagePremium());
        return chart(name, title, Axis.of("Premium", "a year"), (chart, pricing) -> {
            chart.line(AVERAGE, times(pricing), byYear(pricing.product(), premium));
            chart.dashed(TRADITIONAL, times(pricing), byYear(pricing.traditional(), premium));
        });
    }

    Chart states(String name, String title) {
        return chart(name, title, Axis.percent("Share", "of survivors"), (chart, pricing) -> {
            for (String status : PriceTables.statuses(pricing.product())) {
                double[] shares =
                        byYear(pricing.product(), year -> year.states().getOrDefault(status, Double.NaN));
                chart.line(status, times(pricing), shares);
            }
        });
    }

    Chart surplus(String name, String title) {
        ToDoubleFunction<PolicyYear> stochastic =
                year -> year.stochasticSurplus().sd();
        ToDoubleFunction<PolicyYear> accounting =
                year -> year.accountingSurplus().sd();
        return chart(name, title, Axis.of("Standard deviation", "whole portfolio"), (chart, pricing) -> {
            chart.line("Stochastic", times(pricing), byYear(pricing.product(), stochastic));
            chart.dashed("Stochastic, traditional", times(pricing), byYear(pricing.traditional(), stochastic));
            chart.line("Accounting", times(pricing), byYear(pricing.product(), accounting));
            chart.dashed("Accounting, traditional", times(pricing), byYear(pricing.traditional(), accounting));
        });
    }

    /** A difference as a share of the size of what it is measured from; NaN if that is 0. */
    static double relative(double value, double from) {
        return from == 0 ? Double.NaN : (value - from) / Math.abs(from);
    }

    private Chart chart(String name, String title, Axis y, BiConsumer<Chart.Builder, Pricing> series) {
        Chart.Builder chart = Chart.of(name, title, TIME, y).selector("Contract");
        views.forEach((view, pricing) -> series.accept(chart.view(view), pricing));
        return (y.equals(RELATIVE) ? chart.reference(0) : chart).build();
    }

    private static Map<String, double[]> reserves(Pricing pricing) {
        Map<String, double[]> reserves = new LinkedHashMap<>();
        for (String status : PriceTables.statuses(pricing.product())) {
            reserves.put(
                    status, byYear(pricing.product(), year -> year.reserve().getOrDefault(status, Double.NaN)));
        }
        if (reserves.size() > 1) {
            reserves.put(AVERAGE, averageReserve(pricing.product()));
        }
        return reserves;
    }

    private static double[] averageReserve(Valuation valuation) {
        return byYear(valuation, year -> PriceJson.number(year.averageReserve()));
    }

    private static double[] times(Pricing pricing) {
        return byYear(pricing.product(), PolicyYear::year);
    }

    private static double[] byYear(Valuation valuation, ToDoubleFunction<PolicyYear> figure) {
        return valuation.years().stream().mapToDouble(figure).toArray();
    }
}
