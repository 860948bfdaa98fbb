package org.fairpool.reports.pool;

import java.util.function.Function;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;

/** How estimates and their standard errors are shown. */
final class Estimates {
    static final Display RATIO = Display.decimals(4);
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

    /** Such as {@code 0.7745 ± 0.0002}; empty if there is no value. */
    static String shown(@Nullable Estimate estimate) {
        return shown(estimate, RATIO);
    }

    /** A difference, which is often too small for four decimals. It ends at its error's second digit. */
    static String shownFinely(@Nullable Estimate estimate) {
        if (estimate != null && estimate.standardError() >= FINEST_ERROR) {
            int decimals = 1 - (int) Math.floor(Math.log10(estimate.standardError()));
            return shown(estimate, Display.decimals(Math.max(0, decimals)));
        }
        return shown(estimate, Display.significant(2));
    }

    private static String shown(@Nullable Estimate estimate, Display display) {
        if (estimate == null || !Double.isFinite(estimate.mean())) {
            return "";
        }
        return display.of(estimate.mean())
                + (Double.isFinite(estimate.standardError()) ? " ± " + display.of(estimate.standardError()) : "");
    }

    static String exactly(double share) {
        return Display.EXACT.of(share);
    }

    static Axis axis(Metric metric) {
        return Axis.percent(heading(metric), "");
    }

    static String heading(Metric metric) {
        return Character.toUpperCase(metric.words().charAt(0)) + metric.words().substring(1);
    }
}
