package org.fairpool.reports.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.Table;
import org.fairpool.engine.fit.Span;
import org.fairpool.engine.fit.TrendFit;
import org.fairpool.models.trend.CairnsBlakeDowd;
import org.fairpool.models.trend.LeeCarter;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** The result of fitting a trend to deaths and exposures. */
final class TrendReport {
    /** Below about this age, the log odds of dying are far from linear in age. */
    private static final int LINEAR_FROM = 40;

    /** A model that ends before this age cuts many lives short. */
    private static final int FULL_LIFE = 100;

    private static final double MUCH_NOISE = 0.25;

    private static final Axis YEAR = Axis.of("Calendar year", "");
    private static final Axis AGE = Axis.of("Age", "years");

    private final TrendFit fit;
    private final Span ages;
    private final Span years;
    private final boolean linear;
    private final LifeExpectancyFan fan;

    private record Json(
            String model,
            double logLikelihood,
            double deviance,
            List<Double> drift,
            List<double[]> covariance,
            List<Integer> ages,
            List<Integer> years,
            Map<String, double[]> parameters,
            int cells,
            int freeParameters,
            LifeExpectancyFan lifeExpectancy) {}

    TrendReport(TrendFit fit) {
        this.fit = fit;
        this.ages = fit.counts().ages();
        this.years = fit.counts().years();
        this.linear = fit.byAge().isEmpty();
        Table file = Table.of(FitResult.MODEL_FILE, fit.modelFile());
        Basis model = linear
                ? new CairnsBlakeDowd().basis(Arguments.none().with(CairnsBlakeDowd.FILE, file))
                : new LeeCarter().basis(Arguments.none().with(LeeCarter.FILE, file));
        this.fan = LifeExpectancyFan.of(model, years);
    }

    Result.Builder result() {
        Map<String, double[]> parameters = new LinkedHashMap<>(fit.byAge());
        parameters.putAll(fit.byYear());
        Json json = new Json(
                fit.model(),
                fit.logLikelihood(),
                fit.deviance(),
                Arrays.stream(fit.drift()).boxed().toList(),
                List.of(fit.covariance()),
                each(ages).boxed().toList(),
                each(years).boxed().toList(),
                parameters,
                fit.cells(),
                fit.parameters(),
                fan);
        Result.Builder result = Result.of(json)
                .headline("The " + fit.model() + " model reaches a log-likelihood of "
                        + Display.decimals(4).of(fit.logLikelihood()) + " for ages " + ages + " in " + years
                        + ", with a deviance of " + Display.decimals(1).of(fit.deviance()) + " on "
                        + Display.WHOLE.of(fit.cells() - fit.parameters()) + " degrees of freedom.")
                .paragraph(outlook())
                .add(walk())
                .add(fanChart())
                .add(chart("by-year", "Period index", YEAR, years, fit.byYear()));
        if (!linear) {
            result.add(chart("by-age", "Parameters by age", AGE, ages, fit.byAge()))
                    .add(table("age", "Age", ages, fit.byAge()));
        }
        result.add(residualChart())
                .add(table("year", "Year", years, fit.byYear()))
                .add(fanTable())
                .add(residualTable())
                .notes(fit.notes())
                .file(FitResult.MODEL_FILE, Content.of(fit.modelFile()));
        if (ages.last() < FULL_LIFE) {
            result.note("In this model everyone aged " + ages.last() + " dies within the year, which makes annuities"
                    + " too cheap. Fit older ages, or give the model 'extendTo'.");
        }
        List<Integer> rising = each(ages).filter(this::rises).boxed().toList();
        if (!rising.isEmpty()) {
            result.note("The projected death rate rises for ever at these ages: " + rising + ".");
        }
        if (fit.noise() > MUCH_NOISE) {
            result.warning("With so few deaths, chance explains roughly "
                    + Display.percent(0).of(fit.noise())
                    + " of the variance of the yearly steps. The model takes it for a lasting trend, and so overstates"
                    + " that risk; fit a larger population.");
        }
        if (linear && ages.first() < LINEAR_FROM) {
            result.warning("The log odds of dying are linear in age only among older people, but the fit starts at "
                    + ages.first() + "; choose others, as with `ages: 55-89`.");
        }
        return result;
    }

    private boolean rises(int age) {
        double[] drift = fit.drift();
        return linear
                ? drift[0] + drift[1] * (age - (ages.first() + ages.last()) / 2.0) > 0
                : drift[0] * Objects.requireNonNull(fit.byAge().get("b"))[age - ages.first()] > 0;
    }

    private static IntStream each(Span span) {
        return IntStream.rangeClosed(span.first(), span.last());
    }

    private String outlook() {
        LifeExpectancyFan.Year now = fan.years().get(years.size() - 1);
        LifeExpectancyFan.Year later = fan.years().get(fan.years().size() - 1);
        Display shown = Display.decimals(1);
        return "At the rates of " + now.year() + ", someone of " + fan.age() + " lives " + shown.of(now.central())
                + " years, if nobody passes " + fan.closingAge() + ". At those of " + later.year() + " it is "
                + shown.of(later.central()) + ", with a 95% range of " + shown.of(later.low()) + " to "
                + shown.of(later.high()) + ".";
    }

    private ResultTable<Integer> walk() {
        List<String> names = List.copyOf(fit.byYear().keySet());
        double[] drift = fit.drift();
        double[][] covariance = fit.covariance();
        ResultTable.Builder<Integer> table = ResultTable.indexed("walk", "The yearly steps", names.size())
                .text("index", "Index", names::get)
                .number("drift", "Drift", Display.significant(5), i -> drift[i])
                .number(
                        "standardError",
                        "Its standard error",
                        Display.significant(3),
                        i -> Math.sqrt(covariance[i][i] / (years.size() - 1)))
                .number("deviation", "Deviation of a step", Display.significant(5), i -> Math.sqrt(covariance[i][i]));
        if (names.size() > 1) {
            table.number(
                    "correlation",
                    "Correlation",
                    Display.decimals(3),
                    i -> covariance[0][1] / Math.sqrt(covariance[0][0] * covariance[1][1]));
        }
        return table.caption("Paths take the drift as known, so its standard error is a risk that they leave out.")
                .build();
    }

    private double[] ofFan(ToDoubleFunction<LifeExpectancyFan.Year> figure) {
        return fan.years().stream().mapToDouble(figure).toArray();
    }

    private Chart fanChart() {
        return Chart.of("life-expectancy", "Life expectancy at " + fan.age(), YEAR, Axis.of("Life expectancy", "years"))
                .fan(
                        "Fitted, then the central projection and its 95% range",
                        ofFan(LifeExpectancyFan.Year::year),
                        ofFan(LifeExpectancyFan.Year::low),
                        ofFan(LifeExpectancyFan.Year::central),
                        ofFan(LifeExpectancyFan.Year::high))
                .caption("At each year's own rates, if nobody passes " + fan.closingAge() + ". The range is from "
                        + Display.WHOLE.of(LifeExpectancyFan.PATHS) + " paths.")
                .build();
    }

    private ResultTable<LifeExpectancyFan.Year> fanTable() {
        return ResultTable.of("life-expectancy", "Life expectancy at " + fan.age(), fan.years())
                .whole("year", "Year", LifeExpectancyFan.Year::year)
                .number("central", "Central", Display.decimals(2), LifeExpectancyFan.Year::central)
                .number("low", "2.5%", Display.decimals(2), LifeExpectancyFan.Year::low)
                .number("high", "97.5%", Display.decimals(2), LifeExpectancyFan.Year::high)
                .shown(Shown.CSV)
                .build();
    }

    private Chart chart(String name, String title, Axis along, Span span, Map<String, double[]> series) {
        Chart.Builder chart =
                Chart.of(name, title, along, Axis.of("Parameter", "")).selector("Parameter");
        series.forEach((parameter, values) -> chart.view(parameter, Axis.of(parameter, ""))
                .line(parameter, each(span).asDoubleStream().toArray(), values));
        return chart.caption(
                        linear
                                ? "logit q = k1 + k2 × (age − " + Display.EXACT.of((ages.first() + ages.last()) / 2.0)
                                        + ")"
                                : "ln m = a + b × k, where the b sum to 1 and the k to 0.")
                .build();
    }

    private static ResultTable<Integer> table(String key, String heading, Span span, Map<String, double[]> series) {
        ResultTable.Builder<Integer> table = ResultTable.indexed("by-" + key, "Parameters by " + key, span.size())
                .whole(key, heading, at -> span.first() + at);
        series.forEach((name, values) -> table.number(name, name, Display.significant(6), at -> values[at]));
        return table.shown(Shown.REPORT).build();
    }

    private Chart residualChart() {
        double[][] byAge = fit.residuals();
        double[][] byYear = IntStream.range(0, years.size())
                .mapToObj(t -> IntStream.range(0, ages.size())
                        .mapToDouble(x -> byAge[x][t])
                        .toArray())
                .toArray(double[][]::new);
        return Chart.of("residuals", "Residuals", YEAR, AGE)
                .heat(
                        "Deviance residual",
                        each(years).asDoubleStream().toArray(),
                        each(ages).asDoubleStream().toArray(),
                        byYear)
                .caption("Positive where more died than the model expects. A diagonal stripe is a cohort effect, which"
                        + " the model lacks.")
                .build();
    }

    private ResultTable<Integer> residualTable() {
        double[][] residuals = fit.residuals();
        return ResultTable.indexed("residuals", "Residuals", ages.size() * years.size())
                .whole("year", "Year", cell -> years.first() + cell / ages.size())
                .whole("age", "Age", cell -> ages.first() + cell % ages.size())
                .number(
                        "residual",
                        "Deviance residual",
                        Display.decimals(2),
                        cell -> residuals[cell % ages.size()][cell / ages.size()])
                .shown(Shown.CSV)
                .build();
    }
}
