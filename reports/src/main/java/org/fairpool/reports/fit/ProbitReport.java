package org.fairpool.reports.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.fit.Fit;
import org.fairpool.engine.fit.Fit.Estimate;
import org.fairpool.engine.fit.Panel;
import org.fairpool.models.morbidity.OrderedProbit;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;

/** The result of fitting an ordered probit. */
final class ProbitReport {
    private final Fit fit;
    private final Panel panel;
    private final double step;
    private final String model;

    private record Json(
            double logLikelihood,
            Map<String, Double> coefficients,
            List<Double> cuts,
            Errors standardErrors,
            List<String> states,
            double step,
            int people,
            int moves,
            List<int[]> counts,
            int iterations) {}

    private record Errors(Map<String, Double> coefficients, List<Double> cuts) {}

    ProbitReport(Fit fit, double timeUnit) {
        this.fit = fit;
        this.panel = fit.panel();
        this.step = panel.gap() * timeUnit;
        this.model = fit.modelFile(timeUnit);
    }

    Result.Builder result() {
        Json json = new Json(
                fit.logLikelihood(),
                coefficients(Estimate::value),
                fit.cuts().stream().map(Estimate::value).toList(),
                new Errors(
                        coefficients(Estimate::standardError),
                        fit.cuts().stream().map(Estimate::standardError).toList()),
                panel.states(),
                step,
                panel.people(),
                panel.moves(),
                List.of(panel.counts()),
                fit.iterations());
        Result.Builder result = Result.of(json)
                .headline("The ordered probit reaches a log-likelihood of "
                        + Display.decimals(4).of(fit.logLikelihood())
                        + " on " + Display.WHOLE.of(json.moves()) + " moves of " + Display.WHOLE.of(json.people())
                        + " people, with a " + Display.EXACT.of(step) + "-year step.")
                .add(estimates())
                .add(FitResult.counts(panel.states(), panel.counts()))
                .warnings(panel.warnings())
                .file(FitResult.MODEL_FILE, Content.of(model));
        try {
            return result.notes(modelNotes());
        } catch (BadInputException unusable) {
            return result.warning("the ordered-probit model will refuse this fit: " + unusable.getMessage());
        }
    }

    private Map<String, Double> coefficients(ToDoubleFunction<Estimate> figure) {
        Map<String, Double> byName = new LinkedHashMap<>();
        fit.coefficients().forEach(estimate -> byName.put(estimate.name(), figure.applyAsDouble(estimate)));
        return byName;
    }

    private ResultTable<Estimate> estimates() {
        Stream<Estimate> cuts = fit.cuts().stream()
                .map(cut -> new Estimate("cut after " + cut.name(), cut.value(), cut.standardError()));
        return ResultTable.of(
                        "estimates",
                        "Estimates",
                        Stream.concat(fit.coefficients().stream(), cuts).toList())
                .text("term", "Term", Estimate::name)
                .number("estimate", "Estimate", Display.significant(5), Estimate::value)
                .number("standardError", "Standard error", Display.significant(3), Estimate::standardError)
                .number("z", "z", Display.decimals(1), estimate -> estimate.value() / estimate.standardError())
                .caption("P(next state ≤ k) = Φ(cut k − xβ), so a positive coefficient means worse health.")
                .build();
    }

    /** What the model says of itself, such as how far its one-year root is, for a typical person. */
    private List<String> modelNotes() {
        Map<String, String> typical = new LinkedHashMap<>();
        fit.covariates().forEach(covariate -> typical.put(covariate.name(), covariate.typical()));
        return OrderedProbit.preview(Table.of(FitResult.MODEL_FILE, model), typical);
    }
}
