package org.fairpool.reports.explain;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.collect.Iterables;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.engine.settlement.Explanation;
import org.fairpool.engine.settlement.Explanation.Method;
import org.fairpool.engine.settlement.Explanation.Point;
import org.fairpool.engine.settlement.Explanation.Prospect;
import org.fairpool.engine.settlement.Sensitivity;
import org.fairpool.engine.settlement.SharingRound;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.jspecify.annotations.Nullable;

/** Presents the explanations of some rules for one register. */
final class Prospects {
    private static final int TERMINAL_ROWS = 200;
    static final int CHARTED_MEMBERS = 50;
    private static final Display SLOPE = Display.significant(4);

    private static final Display CHANGE = share -> Display.significant(3).of(100 * share) + "%";

    /** All that was found of one rule. The maps are by member and by scale, and empty if that was not asked. */
    record Explained(
            String label,
            Explanation explanation,
            Optional<IntToDoubleFunction> payments,
            Map<Integer, Sensitivity> sensitivities,
            Map<Integer, Explanation> scaled) {}

    record AtScale(int scale, double sd, double returnSlope, double returnSlopeError) {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Row(
            @JsonIgnore String rule,
            String id,
            double expectedLoss,
            @JsonUnwrapped Prospect credit,
            double returnSlope,
            @Nullable Double payment,
            Prospect standardErrors,
            @Nullable Sensitivity sensitivity,
            List<AtScale> scales) {}

    record Rule(String id, String method, int outcomes, Iterable<Row> members) {}

    record Document(double expectedTotal, double totalSd, List<Rule> rules) {}

    private final SharingRound round;
    private final int[] shown;
    private final Exposure pool;
    private final List<Explained> explained;

    Prospects(SharingRound round, int[] shown, List<Explained> explained) {
        this.round = round;
        this.shown = shown;
        this.pool = round.exposure();
        this.explained = explained;
    }

    Result.Builder result() {
        List<Rule> rules = explained.stream().map(this::rule).toList();
        Iterable<Row> rows = Iterables.concat(Iterables.transform(rules, Rule::members));
        double totalSd = Explanation.totalSd(pool);
        Result.Builder result = Result.of(new Document(pool.expectedTotal(), totalSd, rules))
                .headline("This pool of " + Display.WHOLE.of(pool.size()) + " expects to share "
                        + Display.MONEY.of(pool.expectedTotal()) + ", with a standard deviation of "
                        + Display.MONEY.of(totalSd) + ".")
                .add(table(rows))
                .add(chart());
        if (!explained.get(0).sensitivities().isEmpty()) {
            result.add(sensitivities(rows));
        }
        if (!explained.get(0).scaled().isEmpty()) {
            result.add(scales(rows));
        }
        for (Explained each : explained) {
            result.note(each.label() + ": " + method(each.explanation()))
                    .warnings(each.explanation().warnings());
            each.scaled().values().forEach(larger -> result.warnings(larger.warnings()));
            if (each.explanation().fellBack()) {
                result.warning("The rule '" + each.label()
                        + "' cannot share this pool in its own way, and falls back on another.");
            }
        }
        return result;
    }

    private Rule rule(Explained rule) {
        Explanation explanation = rule.explanation();
        Iterable<Row> rows = () -> IntStream.of(shown)
                .mapToObj(member -> new Row(
                        rule.label(),
                        round.id(member),
                        pool.expectedLoss(member),
                        explanation.prospect(member),
                        explanation.returnSlope(member),
                        rule.payments().map(each -> each.applyAsDouble(member)).orElse(null),
                        explanation.standardErrors(member),
                        rule.sensitivities().get(member),
                        rule.scaled().entrySet().stream()
                                .map(each -> atScale(each.getKey(), each.getValue(), member))
                                .toList()))
                .iterator();
        return new Rule(rule.label(), explanation.method().id(), explanation.outcomes(), rows);
    }

    private AtScale atScale(int scale, Explanation larger, int member) {
        double perSlope = 2 * scale * pool.expectedTotal() / pool.balance(member);
        return new AtScale(
                scale,
                larger.prospect(member).sd(),
                larger.returnSlope(member),
                Math.abs(perSlope * larger.standardErrors(member).survivorSlope()));
    }

    private static ResultTable.Builder<Row> byRuleAndMember(String name, String title, Iterable<Row> rows) {
        return ResultTable.of(name, title, rows)
                .text("rule", "Rule", Row::rule)
                .text("id", "Member", Row::id)
                .terminalRows(TERMINAL_ROWS);
    }

    private static ResultTable<Row> sensitivities(Iterable<Row> rows) {
        return byRuleAndMember("sensitivities", "What moves a member's weight", rows)
                .number(
                        "mean",
                        "Mean 1% higher",
                        CHANGE,
                        row -> Objects.requireNonNull(row.sensitivity()).mean())
                .number(
                        "variance",
                        "Variance 1% higher",
                        CHANGE,
                        row -> Objects.requireNonNull(row.sensitivity()).variance())
                .number(
                        "correlation",
                        "Correlations 0.01 higher",
                        CHANGE,
                        row -> Objects.requireNonNull(row.sensitivity()).correlation())
                .caption(
                        "The change in a survivor's share of the total when one statistic of their cohort's death rate rises"
                                + " and the others stay, as in Zhou et al. (2024), Table 2. The last two need random death rates.")
                .build();
    }

    private ResultTable<Row> scales(Iterable<Row> rows) {
        ResultTable.Builder<Row> table = byRuleAndMember("scales", "The return slope in larger pools", rows)
                .number("returnSlope", "This pool", SLOPE, Row::returnSlope);
        boolean simulated = explained.stream()
                .flatMap(each -> each.scaled().values().stream())
                .anyMatch(each -> each.method() == Method.SIMULATION);
        List<Integer> scales = List.copyOf(explained.get(0).scaled().keySet());
        for (int next = 0; next < scales.size(); next++) {
            int index = next;
            int scale = scales.get(index);
            table.number(
                            "returnSlope" + scale,
                            scale + " times",
                            SLOPE,
                            row -> row.scales().get(index).returnSlope())
                    .number(
                            "returnSlopeError" + scale,
                            "s.e.",
                            Display.significant(2),
                            row -> row.scales().get(index).returnSlopeError())
                    .columnShown(simulated ? Shown.EVERYWHERE : Shown.CSV)
                    .number(
                            "sd" + scale,
                            "Deviation",
                            Display.MONEY,
                            row -> row.scales().get(index).sd())
                    .columnShown(Shown.REPORT);
        }
        return table.caption("Each member, and any reserve, is there so many times, as in Zhou et al. (2024), Table 7.")
                .build();
    }

    private static String method(Explanation explanation) {
        String outcomes = Display.WHOLE.of(explanation.outcomes());
        return switch (explanation.method()) {
            case FORMULA -> "exact, by the formula of a linear rule.";
            case ENUMERATION -> "summed over every outcome (" + outcomes + ").";
            case SIMULATION -> "estimated from " + outcomes + " simulated outcomes; s.e. is a standard error.";
        };
    }

    private ResultTable<Row> table(Iterable<Row> rows) {
        ResultTable.Builder<Row> table = byRuleAndMember("prospects", "Each member's credit", rows)
                .number("expectedLoss", "Expected loss", Display.MONEY, Row::expectedLoss);
        figure(table, "expectedCredit", "Expected credit", Display.MONEY, Prospect::expectedCredit, Shown.EVERYWHERE);
        figure(table, "sd", "Deviation", Display.MONEY, Prospect::sd, Shown.EVERYWHERE);
        figure(table, "slope", "Slope", SLOPE, Prospect::slope, Shown.EVERYWHERE);
        figure(table, "survivorCredit", "Survivor's credit", Display.MONEY, Prospect::survivorCredit, Shown.CSV);
        figure(table, "survivorSlope", "Survivor's slope", SLOPE, Prospect::survivorSlope, Shown.CSV);
        table.number("returnSlope", "Return slope", SLOPE, Row::returnSlope);
        boolean pays = explained.get(0).payments().isPresent();
        if (pays) {
            table.number("payment", "Pension", Display.MONEY, Row::payment);
        }
        return table.caption(
                        "A fair rule's expected credit is the expected loss. The slope is the credit gained per unit"
                                + " of the total. The return slope is the rise in a survivor's credit, over their balance, as"
                                + " the total goes from 0 to twice its mean."
                                + (pays
                                        ? " The pension is that of one whose state does not change, with a survivor's credit at the expected total."
                                                + " Unless the rule is linear, that credit is read off a fitted line, and a real year's may differ."
                                        : ""))
                .build();
    }

    /** A figure and its standard error, which readers are spared when nothing is simulated. */
    private void figure(
            ResultTable.Builder<Row> table,
            String name,
            String heading,
            Display display,
            ToDoubleFunction<Prospect> figure,
            Shown shown) {
        boolean simulated =
                explained.stream().anyMatch(each -> each.explanation().method() == Method.SIMULATION);
        table.number(name, heading, display, row -> figure.applyAsDouble(row.credit()))
                .columnShown(shown)
                .number(
                        name + "Error",
                        "s.e.",
                        Display.significant(2),
                        row -> figure.applyAsDouble(row.standardErrors()))
                .columnShown(simulated ? shown : Shown.CSV);
    }

    private Chart chart() {
        int members = Math.min(shown.length, CHARTED_MEMBERS);
        Chart.Builder chart = Chart.of(
                        "credit-against-total",
                        "A survivor's credit against the total",
                        Axis.of("Total shared", "currency"),
                        Axis.of("Credit", "currency"))
                .caption(
                        "Solid lines are exact. Dashed ones, for rules that are not linear, join a survivor's mean credit in years with about that total."
                                + (members < shown.length
                                        ? " The first " + members + " members are drawn; name others to see them."
                                        : ""))
                .selector("Member")
                .reference(0);
        for (int next = 0; next < members; next++) {
            draw(shown[next], chart.view(round.id(shown[next])));
        }
        return chart.build();
    }

    /** Lines span the totals that the curves do or, if there are none, 0 to twice the mean. */
    private void draw(int member, Chart.Builder chart) {
        double expected = pool.expectedTotal();
        DoubleSummaryStatistics reached = explained.stream()
                .flatMap(each -> each.explanation().curve(member).stream())
                .mapToDouble(Point::total)
                .summaryStatistics();
        double[] totals = reached.getMin() < reached.getMax()
                ? new double[] {reached.getMin(), reached.getMax()}
                : new double[] {0, expected, 2 * expected};
        for (Explained each : explained) {
            Prospect line = each.explanation().prospect(member);
            List<Point> curve = each.explanation().curve(member);
            if (each.explanation().method() == Method.FORMULA) {
                chart.line(
                        each.label(),
                        totals,
                        DoubleStream.of(totals)
                                .map(total -> line.survivorCredit() + line.survivorSlope() * (total - expected))
                                .toArray());
            } else {
                chart.dashed(
                        each.label(),
                        curve.stream().mapToDouble(Point::total).toArray(),
                        curve.stream().mapToDouble(Point::credit).toArray());
            }
        }
    }
}
