package org.fairpool.papers.zhouetal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fairpool.api.Exposure;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;

/**
 * Sections 4.3 to 4.5: a survivor's return from mortality credits against the total. The slope k is the return's rise
 * as the total goes from 0 to twice its mean: 2 E[S] w / F, for a weight w and an opening balance F.
 */
final class Slopes {
    private static final String STAND_IN = "the paper prints its death rates for five ages only and no rate of growth,"
            + " so we interpolate and take 3%, which may be the cause; the second method sums the weights over ages";
    private static final Margin AGREEMENT = Margin.relative(1e-9);
    private static final Margin EXACT = Margin.absolute(1e-12);
    private static final List<Integer> SCALES = List.of(1, 10, 50);
    private static final List<String> STOCHASTIC_RATIOS =
            List.of("1.49239", "1.47962", "1.46428", "1.47324", "1.50793");

    /** A row of Table 7: at each scale, the printed slope. */
    private record Row(String rule, int age, List<String> printed) {}

    private static final List<Row> TABLE_7 = List.of(
            new Row(Study.STOCHASTIC, 60, List.of("0.02372", "0.01940", "0.01261")),
            new Row(Study.STOCHASTIC, 80, List.of("0.10461", "0.11279", "0.12569")),
            new Row(Study.STOCHASTIC, 100, List.of("0.29115", "0.19749", "0.04998")),
            new Row(Study.JOINT, 60, List.of("0.01304", "0.01304", "0.01304")),
            new Row(Study.JOINT, 80, List.of("0.08614", "0.08614", "0.08614")),
            new Row(Study.JOINT, 100, List.of("0.78986", "0.78986", "0.78986")));

    private record Case(int scale, String rule, String cohort) {}

    /** The return at the expected total, and k. */
    private record Line(double middle, double slope) {}

    private final Map<Case, Line> lines = new HashMap<>();
    private final ClosedForm second = new ClosedForm();

    Slopes(Study study, FirstYear year) {
        for (int scale : SCALES) {
            FirstYear.Pool pool = year.pool(scale);
            Exposure exposure = pool.exposure();
            for (String rule : Study.RULES) {
                double[] weights = pool.weights(study.rule(rule));
                for (String cohort : Study.COHORTS) {
                    int member = pool.member(cohort);
                    double share = weights[member] * exposure.expectedTotal();
                    double credit = rule.equals(Study.ALIVE_ONLY) ? share : exposure.expectedLoss(member);
                    double opening = year.group(cohort).balance();
                    lines.put(new Case(scale, rule, cohort), new Line(credit / opening, 2 * share / opening));
                }
            }
        }
    }

    void report(Findings findings) {
        for (int age : Study.AGES) {
            Study.RULES.forEach(rule -> findings.check(ratio(rule, age)));
        }
        for (Row row : TABLE_7) {
            for (int column = 0; column < SCALES.size(); column++) {
                int scale = SCALES.get(column);
                double slope = line(scale, row.rule(), Study.high(row.age())).slope();
                String label = row.rule() + " at " + row.age() + ", size times " + scale;
                findings.check(Check.printed("Table 7", label, row.printed().get(column), slope)
                        .orUntraced(STAND_IN, second.slope(row.rule(), row.age(), true, scale), AGREEMENT));
            }
        }
        findings.figure(chart(1, "Figures 1 to 5: return from mortality credits, at the original size"))
                .figure(chart(10, "Figures 3 to 5 and 9: the same at 10 times the size"))
                .figure(chart(50, "Figures 3 to 5 and 10: the same at 50 times the size"));
    }

    private Check ratio(String rule, int age) {
        double ratio = line(1, rule, Study.high(age)).slope()
                / line(1, rule, Study.low(age)).slope();
        String label = rule + " at " + age;
        return rule.equals(Study.STOCHASTIC)
                ? Check.printed("Table 6", label, STOCHASTIC_RATIOS.get(Study.AGES.indexOf(age)), ratio)
                        .orUntraced(
                                STAND_IN,
                                second.slope(rule, age, true, 1) / second.slope(rule, age, false, 1),
                                AGREEMENT)
                : Check.identity("Table 6", label, rule.equals(Study.DETERMINISTIC) ? 1.5 : 1, ratio, EXACT);
    }

    private Line line(int scale, String rule, String cohort) {
        return Objects.requireNonNull(lines.get(new Case(scale, rule, cohort)));
    }

    private Chart chart(int scale, String title) {
        Chart.Builder chart = Chart.of(
                        "zhou-et-al-returns-" + scale,
                        title,
                        Axis.percent("Deviation of the total", "of its mean"),
                        Axis.percent("Survivor's credit", "of the opening balance"))
                .caption("The alive-only rule's line is for a year with the expected deaths at each age.")
                .selector("Age and balance")
                .reference(0);
        for (String cohort : Study.COHORTS) {
            chart.view(cohort);
            for (String rule : Study.RULES) {
                Line line = line(scale, rule, cohort);
                double rise = line.slope() / 2;
                chart.line(rule, new double[] {-1, 0, 1}, new double[] {
                    line.middle() - rise, line.middle(), line.middle() + rise
                });
            }
        }
        return chart.build();
    }
}
