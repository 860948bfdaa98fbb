package org.fairpool.cli.explain;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.engine.settlement.Explanation;
import org.fairpool.engine.settlement.Explanation.Method;
import org.fairpool.engine.settlement.Explanation.Prospect;
import org.fairpool.engine.settlement.Register;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** Presents the explanations of some rules for one register. */
final class Prospects {
    private static final int TERMINAL_ROWS = 200;
    private static final int CHARTED_MEMBERS = 50;
    private static final Display SLOPE = Display.significant(4);

    record Row(
            @JsonIgnore String rule,
            String id,
            double expectedLoss,
            @JsonUnwrapped Prospect credit,
            double returnSlope,
            Prospect standardErrors) {}

    record Rule(String id, String method, int outcomes, Iterable<Row> members) {}

    record Document(double expectedTotal, double totalSd, List<Rule> rules) {}

    private final Register register;
    private final int[] shown;
    private final Exposure pool;
    private final Map<String, Explanation> explanations;

    Prospects(Register register, int[] shown, Map<String, Explanation> explanations) {
        this.register = register;
        this.shown = shown;
        this.pool = register.exposure();
        this.explanations = explanations;
    }

    Result.Builder result() {
        List<Rule> rules = explanations.entrySet().stream()
                .map(entry -> rule(entry.getKey(), entry.getValue()))
                .toList();
        double totalSd = Explanation.totalSd(pool);
        Result.Builder result = Result.of(new Document(pool.expectedTotal(), totalSd, rules))
                .headline("This pool of " + Display.WHOLE.of(pool.size()) + " expects to share "
                        + Display.MONEY.of(pool.expectedTotal()) + ", with a standard deviation of "
                        + Display.MONEY.of(totalSd) + ".")
                .warnings(register.warnings())
                .add(table(rules))
                .add(chart());
        explanations.forEach((id, explanation) ->
                result.note(id + ": " + method(explanation)).warnings(explanation.warnings()));
        return result;
    }

    private Rule rule(String id, Explanation explanation) {
        Iterable<Row> rows = () -> IntStream.of(shown)
                .mapToObj(member -> new Row(
                        id,
                        register.id(member),
                        pool.expectedLoss(member),
                        explanation.prospect(member),
                        explanation.returnSlope(member),
                        explanation.standardErrors(member)))
                .iterator();
        return new Rule(id, explanation.method().id(), explanation.outcomes(), rows);
    }

    private static String method(Explanation explanation) {
        String outcomes = Display.WHOLE.of(explanation.outcomes());
        return switch (explanation.method()) {
            case FORMULA -> "exact, by the formula of a linear rule.";
            case ENUMERATION -> "summed over every outcome (" + outcomes + ").";
            case SIMULATION -> "estimated from " + outcomes + " simulated outcomes; s.e. is a standard error.";
        };
    }

    private ResultTable<Row> table(List<Rule> rules) {
        ResultTable.Builder<Row> table = ResultTable.of(
                        "prospects",
                        "Each member's credit",
                        Iterables.concat(Iterables.transform(rules, Rule::members)))
                .text("rule", "Rule", Row::rule)
                .text("id", "Member", Row::id)
                .number("expectedLoss", "Expected loss", Display.MONEY, Row::expectedLoss);
        figure(table, "expectedCredit", "Expected credit", Display.MONEY, Prospect::expectedCredit, Shown.EVERYWHERE);
        figure(table, "sd", "Deviation", Display.MONEY, Prospect::sd, Shown.EVERYWHERE);
        figure(table, "slope", "Slope", SLOPE, Prospect::slope, Shown.EVERYWHERE);
        figure(table, "survivorCredit", "Survivor's credit", Display.MONEY, Prospect::survivorCredit, Shown.CSV);
        figure(table, "survivorSlope", "Survivor's slope", SLOPE, Prospect::survivorSlope, Shown.CSV);
        return table.number("returnSlope", "Return slope", SLOPE, Row::returnSlope)
                .caption("A fair rule's expected credit is the expected loss. The slope is the credit gained per unit"
                        + " of the total. The return slope is the rise in a survivor's credit, over their balance, as"
                        + " the total goes from 0 to twice its mean.")
                .terminalRows(TERMINAL_ROWS)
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
        boolean simulated = explanations.values().stream().anyMatch(each -> each.method() == Method.SIMULATION);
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
                .caption("Solid lines are exact. Dashed ones are least-squares fits to rules that are not linear."
                        + (members < shown.length
                                ? " The first " + members + " members are drawn; --member chooses others."
                                : ""))
                .selector("Member")
                .reference(0);
        double expected = pool.expectedTotal();
        double[] totals = {0, expected, 2 * expected};
        for (int next = 0; next < members; next++) {
            int member = shown[next];
            chart.view(register.id(member));
            explanations.forEach((id, explanation) -> {
                Prospect prospect = explanation.prospect(member);
                double middle = prospect.survivorCredit();
                double rise = prospect.survivorSlope() * expected;
                double[] credits = {middle - rise, middle, middle + rise};
                if (explanation.method() == Method.FORMULA) {
                    chart.line(id, totals, credits);
                } else {
                    chart.dashed(id, totals, credits);
                }
            });
        }
        return chart.build();
    }
}
