package org.fairpool.papers.zhouetal;

import java.util.List;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.jspecify.annotations.Nullable;

/** Section 4.6: the five rules raced over the years of an open pool, with and without a fall in death rates. */
final class OpenPool {
    private static final int SHOCK_YEARS = 5;

    /** The paper says that one rule leaves these cohorts more at time 5 than another, and those cohorts less. */
    private record Ordering(String rule, String other, List<String> more, List<String> less) {}

    private static final List<String> OLD = List.of("90-high", "90-low", "100-high", "100-low");
    private static final List<String> OLD_OR_POORER = List.of("80-low", "90-high", "90-low", "100-high", "100-low");
    private static final List<String> YOUNG_OR_RICHER = List.of("60-high", "60-low", "70-high", "80-high");
    private static final List<Ordering> ORDERINGS = List.of(
            new Ordering(Study.STOCHASTIC, Study.PROPORTIONAL, OLD_OR_POORER, YOUNG_OR_RICHER),
            new Ordering(Study.STOCHASTIC, Study.JOINT, OLD_OR_POORER, YOUNG_OR_RICHER),
            new Ordering(Study.DETERMINISTIC, Study.PROPORTIONAL, OLD_OR_POORER, YOUNG_OR_RICHER),
            new Ordering(Study.DETERMINISTIC, Study.JOINT, OLD_OR_POORER, YOUNG_OR_RICHER),
            new Ordering(Study.ALIVE_ONLY, Study.PROPORTIONAL, OLD, List.of()),
            new Ordering(Study.ALIVE_ONLY, Study.JOINT, OLD, List.of()),
            new Ordering(Study.ALIVE_ONLY, Study.DETERMINISTIC, OLD, List.of()),
            new Ordering(Study.ALIVE_ONLY, Study.STOCHASTIC, OLD, List.of()),
            new Ordering(
                    Study.STOCHASTIC,
                    Study.DETERMINISTIC,
                    List.of("60-high", "60-low", "70-high", "90-high", "100-high", "100-low"),
                    List.of("70-low", "80-high", "80-low", "90-low")));

    private final Study study;

    OpenPool(Study study) {
        this.study = study;
    }

    void report(Findings findings) {
        List<PoolResult> shocked = race("shock-five-years");
        for (Ordering ordering : ORDERINGS) {
            ordering.more().forEach(cohort -> findings.check(check(shocked, ordering, cohort, 1)));
            ordering.less().forEach(cohort -> findings.check(check(shocked, ordering, cohort, -1)));
        }
        findings.figure(incomes("pool", "Figure 6: income in an open pool"))
                .figure(incomes("shock", "Figure 7: income when death rates are 20% lower for five years"))
                .figure(balances(shocked))
                .cannotCheck(
                        "The amounts in Figures 6 to 8",
                        "they rest on death rates for years after 2020 and on random draws, and neither is printed");
    }

    private List<PoolResult> race(String scenario) {
        return Race.between(
                        study.scenario(scenario),
                        Study.RULES.stream().map(study::rule).toList())
                .run()
                .contenders();
    }

    private static Check check(List<PoolResult> results, Ordering ordering, String cohort, int stated) {
        double difference = balance(results, ordering.rule(), cohort) - balance(results, ordering.other(), cohort);
        String label = cohort + ": sign of the balance at time 5 under " + ordering.rule() + " less that under "
                + ordering.other();
        return Check.identity("Section 4.6", label, stated, Math.signum(difference), Margin.ROUNDING);
    }

    private static double balance(List<PoolResult> results, String rule, String cohort) {
        return mean(years(results, rule, cohort).get(SHOCK_YEARS - 1).balance());
    }

    private static List<YearResult> years(List<PoolResult> results, String rule, String cohort) {
        return results.get(Study.RULES.indexOf(rule)).group(cohort).years();
    }

    private static double mean(@Nullable Spread spread) {
        return spread == null ? Double.NaN : spread.mean();
    }

    private Chart incomes(String scenario, String title) {
        List<PoolResult> results = race(scenario);
        Chart.Builder chart = Chart.of(
                        "zhou-et-al-income-" + scenario, title, Axis.of("Time", "years"), Axis.of("Income", "a year"))
                .caption("The mean income of the founding members who survive. A line ends when no path has one.")
                .selector("Age and balance at joining");
        for (String cohort : Study.COHORTS) {
            chart.view(cohort);
            for (String rule : Study.RULES) {
                List<YearResult> years = years(results, rule, cohort);
                chart.line(
                        rule,
                        years.stream().mapToDouble(YearResult::year).toArray(),
                        years.stream().mapToDouble(year -> mean(year.income())).toArray());
            }
        }
        return chart.build();
    }

    private static Chart balances(List<PoolResult> results) {
        Chart.Builder chart = Chart.of(
                        "zhou-et-al-balances",
                        "Figure 8: a survivor's balance at time 5, after the five years of lower death rates",
                        Axis.categories("Age and balance at joining", Study.COHORTS),
                        Axis.of("Mean balance", "dollars"))
                .reference(0);
        for (String rule : Study.RULES) {
            chart.view("Above the proportional rule's")
                    .bars(
                            rule,
                            Study.COHORTS.stream()
                                    .mapToDouble(cohort -> balance(results, rule, cohort)
                                            - balance(results, Study.PROPORTIONAL, cohort))
                                    .toArray());
            chart.view("In full")
                    .bars(
                            rule,
                            Study.COHORTS.stream()
                                    .mapToDouble(cohort -> balance(results, rule, cohort))
                                    .toArray());
        }
        return chart.build();
    }
}
