package org.fairpool.reports.pool;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;

/** How estimates and their standard errors are shown. Every metric is a share, so people read it in per cent. */
final class Estimates {
    /** The sum paid in for which a share is shown as money. */
    static final double STAKE = 100_000;

    static final String PER_STAKE = "for each " + Display.WHOLE.of(STAKE) + " paid in";
    static final String ERRORS = "After ± is one standard error, if it is large enough to show.";

    private static final double FINEST_ERROR = 1e-7;

    private Estimates() {}

    /** Two columns for programs: the estimate and its standard error. */
    static <R> void addTo(ResultTable.Builder<R> table, String name, Function<R, @Nullable Estimate> of) {
        table.number(name, name, Display.EXACT, row -> YearTables.value(of.apply(row), Estimate::mean))
                .number(
                        name + "Se",
                        name,
                        Display.EXACT,
                        row -> YearTables.value(of.apply(row), Estimate::standardError));
    }

    /** Such as {@code 77.45 ± 0.02%}; empty if there is no value. */
    static String shown(@Nullable Estimate share) {
        return shown(share, 100, 2, "%");
    }

    /** A share that may be too small for two decimals, as a difference is. It ends at its error's second digit. */
    static String shownFinely(@Nullable Estimate share) {
        return shown(share, 100, decimals(share, 100, 4), "%");
    }

    /** A share of the {@link #STAKE}, such as {@code 77,450 ± 20}. Only less than 10 has decimals. */
    static String money(@Nullable Estimate share) {
        boolean small = share != null && Math.abs(share.mean()) * STAKE < 10;
        return shown(share, STAKE, small ? Math.min(2, decimals(share, STAKE, 2)) : 0, "");
    }

    /** A share with all its digits, such as {@code 2.6216%}. */
    static String exactly(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    private static int decimals(@Nullable Estimate share, double factor, int withoutError) {
        return share != null && share.standardError() >= FINEST_ERROR
                ? Math.max(0, 1 - (int) Math.floor(Math.log10(factor * share.standardError())))
                : withoutError;
    }

    private static String shown(@Nullable Estimate estimate, double factor, int decimals, String unit) {
        if (estimate == null || !exists(estimate)) {
            return "";
        }
        Display display = Display.decimals(decimals);
        String error = Double.isFinite(estimate.standardError())
                ? display.of(factor * estimate.standardError())
                : display.of(0);
        return display.of(factor * estimate.mean()) + (error.equals(display.of(0)) ? "" : " ± " + error) + unit;
    }

    static boolean exists(Estimate estimate) {
        return Double.isFinite(estimate.mean());
    }

    static Estimate size(Estimate signed) {
        return new Estimate(Math.abs(signed.mean()), signed.standardError());
    }

    static double[] means(List<Estimate> estimates) {
        return estimates.stream().mapToDouble(Estimate::mean).toArray();
    }

    static double[] twoErrors(List<Estimate> estimates) {
        return estimates.stream()
                .mapToDouble(estimate -> 2 * estimate.standardError())
                .toArray();
    }

    static String heading(Metric metric) {
        return capitalised(metric.words());
    }

    static String poolHeading(Metric metric) {
        return capitalised(Metrics.ofPool(metric));
    }

    static String capitalised(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    static Axis axis(Metric metric) {
        return Axis.percent(poolHeading(metric), "");
    }
}
