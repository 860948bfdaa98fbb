package org.fairpool.reports.pool;

import static org.fairpool.reports.pool.Solver.plain;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.reports.pool.Search.Domain;
import org.fairpool.reports.pool.Search.Found;
import org.fairpool.reports.pool.Search.Step;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** Presents what {@code solve} found. */
record SolutionReport(String key, Target target, Domain domain, Search search, Found found) {
    /** What the engine had to say of a run. */
    record Remarks(List<String> warnings, boolean brokeAClaim) {}

    record Document(
            String key,
            List<BigDecimal> between,
            @JsonProperty("for") Target target,
            BigDecimal value,
            List<BigDecimal> range,
            Estimate estimate,
            long members,
            int paths,
            long seed,
            double seconds,
            List<StepEntry> steps) {}

    record StepEntry(
            BigDecimal value, int paths, @JsonUnwrapped Estimate estimate, boolean meets) {}

    /** The result, given the scenario at the value found. */
    Result result(Scenario scenario, Remarks remarks, double seconds) {
        Step answer = found.step();
        boolean blind = answer.paths() == 1;
        List<BigDecimal> between = List.of(trimmed(domain.low()), trimmed(domain.high()));
        List<BigDecimal> range = blind ? between : List.of(trimmed(found.low()), trimmed(found.high()));
        List<StepEntry> steps = search.steps().stream()
                .map(step -> new StepEntry(trimmed(step.value()), step.paths(), step.estimate(), meets(step)))
                .toList();
        Result.Builder result = Result.of(new Document(
                        key,
                        between,
                        target,
                        trimmed(answer.value()),
                        range,
                        answer.estimate(),
                        Run.members(scenario),
                        answer.paths(),
                        scenario.seed(),
                        seconds,
                        steps))
                .headline(headline(scenario, range) + generation(scenario))
                .warnings(remarks.warnings())
                .failed(remarks.brokeAClaim())
                .input(scenario.document().toJson())
                .seed(scenario.seed());
        if (scenario.inflation().isPresent()) {
            result.paragraph("The metric is in real terms.");
        }
        if (blind) {
            result.warning("One path shows no noise, so the range is all of `between`; give more `paths`.");
        } else if (found.cutShort()) {
            result.warning("An end of `between` is within the noise of the target, so the range may reach past it;"
                    + " give a wider one, or more `paths`.");
        }
        return result.add(chart()).add(values()).add(steps(steps)).build();
    }

    /** A group that joins again and again is measured as it first joins. */
    private String generation(Scenario scenario) {
        IntSummaryStatistics times = scenario.population().groups().stream()
                .filter(group -> group.reportAs().equals(target.group()))
                .mapToInt(Group::joined)
                .summaryStatistics();
        return times.getMin() < times.getMax()
                ? " That is for those who join at time " + times.getMin() + "; later generations may miss the target."
                : "";
    }

    private static BigDecimal trimmed(BigDecimal value) {
        return new BigDecimal(plain(value));
    }

    private boolean meets(Step step) {
        return target.margin(step.estimate()) >= 0;
    }

    private String headline(Scenario scenario, List<BigDecimal> range) {
        Step answer = found.step();

        return String.format(
                Locale.ROOT,
                "The %s %s at which %s is %s %s is %s (95%% range: %s to %s). There it is %s (%s).",
                search.highMeets() ? "lowest" : "highest",
                key,
                target.subject(),
                target.bound(),
                Estimates.exactly(target.level()),
                plain(answer.value()),
                plain(range.get(0)),
                plain(range.get(1)),
                Estimates.shownFinely(answer.estimate()),
                Run.size(scenario, answer.paths()));
    }

    private Chart chart() {
        List<Step> values = search.values();
        return Chart.of(
                        "search",
                        Estimates.capitalised(target.words()) + " by " + key,
                        Sweep.axis(key, series(values, Step::at)),
                        Axis.percent(Estimates.capitalised(target.words()), ""))
                .reference(target.level())
                .caption("The level line is the target. The band reaches two standard errors each way.")
                .fan(
                        "",
                        series(values, Step::at),
                        series(values, step -> step.estimate().mean() - 2 * step.error()),
                        series(values, step -> step.estimate().mean()),
                        series(values, step -> step.estimate().mean() + 2 * step.error()))
                .build();
    }

    private static double[] series(List<Step> steps, ToDoubleFunction<Step> of) {
        return steps.stream().mapToDouble(of).toArray();
    }

    private ResultTable<Step> values() {
        return ResultTable.of("values", "The values that were tried", search.values())
                .text("value", key, step -> plain(step.value()))
                .number("paths", "Paths", Display.WHOLE, Step::paths)
                .text("metric", Estimates.capitalised(target.words()), step -> Estimates.shownFinely(step.estimate()))
                .flag("meets", "Meets the target", this::meets)
                .caption(
                        Estimates.ERRORS
                                + " The range holds the values whose metric is within 1.96 standard errors of the target; more paths narrow it.")
                .shown(Shown.READERS)
                .build();
    }

    private static ResultTable<StepEntry> steps(List<StepEntry> steps) {
        return ResultTable.of("steps", "Each run", steps)
                .exact("value", "Value", StepEntry::value)
                .whole("paths", "Paths", StepEntry::paths)
                .number("mean", "Mean", Display.EXACT, step -> step.estimate().mean())
                .number(
                        "standardError",
                        "Standard error",
                        Display.EXACT,
                        step -> step.estimate().standardError())
                .flag("meets", "Meets the target", StepEntry::meets)
                .shown(Shown.CSV)
                .build();
    }
}
