package org.fairpool.reports.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fairpool.engine.fit.Fit.Estimate;
import org.fairpool.engine.fit.IntensityFit;
import org.fairpool.engine.fit.IntensityFit.Move;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;

/** The result of fitting a continuous-time chain. */
final class IntensityReport {
    private static final double Z95 = 1.959963984540054;

    private record Json(
            double logLikelihood,
            Map<String, Map<String, Double>> intensities,
            Map<String, Map<String, Map<String, Double>>> coefficients,
            Errors standardErrors,
            List<String> states,
            int people,
            int moves,
            List<int[]> counts,
            int iterations) {}

    private record Errors(
            Map<String, Map<String, Double>> intensities, Map<String, Map<String, Map<String, Double>>> coefficients) {}

    private record Row(Move move, Estimate estimate) {
        double exponential(double errors) {
            return StrictMath.exp(estimate.value() + errors * estimate.standardError());
        }
    }

    private IntensityReport() {}

    static Result.Builder result(IntensityFit fit) {
        Json json = new Json(
                fit.logLikelihood(),
                byMove(fit, Move::intensity),
                byMove(fit, move -> byTerm(move, Estimate::value)),
                new Errors(
                        byMove(
                                fit,
                                move -> move.intensity()
                                        * move.coefficients().get(0).standardError()),
                        byMove(fit, move -> byTerm(move, Estimate::standardError))),
                fit.states(),
                fit.people(),
                Arrays.stream(fit.counts()).flatMapToInt(Arrays::stream).sum(),
                List.of(fit.counts()),
                fit.iterations());
        boolean byAge = byTerm(fit.moves().get(0), Estimate::value).containsKey("age");
        return Result.of(json)
                .headline("The continuous-time chain reaches a log-likelihood of "
                        + Display.decimals(4).of(fit.logLikelihood()) + " on " + Display.WHOLE.of(json.moves())
                        + " gaps between visits of " + Display.WHOLE.of(json.people()) + " people.")
                .add(estimates(fit))
                .add(FitResult.counts(fit.states(), fit.counts()))
                .warnings(fit.warnings())
                .note(
                        byAge
                                ? "Covariates hold from one visit to the next. Beyond the panel's ages, the model"
                                        + " extrapolates."
                                : "Age is no covariate, so the model has these intensities at every age.")
                .file(FitResult.MODEL_FILE, Content.of(fit.modelFile()));
    }

    private static <T> Map<String, Map<String, T>> byMove(IntensityFit fit, Function<Move, T> figure) {
        Map<String, Map<String, T>> byState = new LinkedHashMap<>();
        for (Move move : fit.moves()) {
            byState.computeIfAbsent(move.from(), from -> new LinkedHashMap<>()).put(move.to(), figure.apply(move));
        }
        return byState;
    }

    private static Map<String, Double> byTerm(Move move, ToDoubleFunction<Estimate> figure) {
        Map<String, Double> byName = new LinkedHashMap<>();
        move.coefficients().forEach(estimate -> byName.put(estimate.name(), figure.applyAsDouble(estimate)));
        return byName;
    }

    private static ResultTable<Row> estimates(IntensityFit fit) {
        List<Row> rows = fit.moves().stream()
                .flatMap(move -> move.coefficients().stream().map(estimate -> new Row(move, estimate)))
                .toList();
        return ResultTable.of("estimates", "Estimates", rows)
                .text("from", "From", row -> row.move().from())
                .text("to", "To", row -> row.move().to())
                .text("term", "Term", row -> row.estimate().name())
                .number(
                        "estimate",
                        "Estimate",
                        Display.significant(5),
                        row -> row.estimate().value())
                .number(
                        "standardError",
                        "Standard error",
                        Display.significant(3),
                        row -> row.estimate().standardError())
                .number("exponential", "Exponential", Display.significant(5), row -> row.exponential(0))
                .number("low", "95% from", Display.significant(4), row -> row.exponential(-Z95))
                .number("high", "95% to", Display.significant(4), row -> row.exponential(Z95))
                .caption("Estimates are of the log intensity. An intercept's exponential is the yearly intensity at"
                        + " covariates of 0, and another term's is its hazard ratio.")
                .build();
    }
}
