package org.fairpool.reports.fit;

import java.util.List;
import org.fairpool.engine.fit.Fit;
import org.fairpool.engine.fit.IntensityFit;
import org.fairpool.engine.fit.TrendFit;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** What {@code fit} prints and saves, for each kind of fit. Every result holds the model's file. */
public final class FitResult {
    /** The name of the file that the fitted model loads. */
    public static final String MODEL_FILE = "model.csv";

    private FitResult() {}

    /** The parameters, the residuals and a fan of life expectancy. */
    public static Result.Builder of(TrendFit fit) {
        return new TrendReport(fit).result();
    }

    /** The intensities and their coefficients, with standard errors. */
    public static Result.Builder of(IntensityFit fit) {
        return IntensityReport.result(fit);
    }

    /** An ordered probit's estimates, for a panel whose time column has some years in its unit. */
    public static Result.Builder of(Fit fit, double timeUnit) {
        return new ProbitReport(fit, timeUnit).result();
    }

    static ResultTable<Integer> counts(List<String> states, int[][] counts) {
        ResultTable.Builder<Integer> table =
                ResultTable.indexed("moves", "Moves seen", counts.length).text("from", "From", states::get);
        for (int index = 0; index < states.size(); index++) {
            int to = index;
            table.number("to" + to, "To " + states.get(to), Display.WHOLE, from -> counts[from][to]);
        }
        return table.shown(Shown.READERS).build();
    }
}
