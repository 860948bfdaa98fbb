package org.fairpool.papers.hieberlucas;

import static org.fairpool.papers.hieberlucas.Formulas.DEPENDENT;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fairpool.engine.projection.EndlessPool.Year;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;
import org.fairpool.papers.reproduce.Paper;
import org.fairpool.papers.reproduce.Workbench;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;

/** Hieber and Lucas (2022): life-care tontines. The paper prints no table of results, so its identities are the checks. */
@AutoService(Paper.class)
public final class HieberLucas implements Paper {
    private static final List<String> COHORTS = List.of("young", "old");
    private static final int ONSET = 15;
    private static final String FIXED_PART = "Fixed withdrawal";

    @Override
    public String id() {
        return "hieber-lucas-2022";
    }

    @Override
    public String citation() {
        return "Hieber and Lucas (2022)";
    }

    @Override
    public Findings reproduce(Workbench workbench) {
        Findings findings = new Findings();
        Experiment smoothed = Experiment.run(workbench, "smoothed");
        Experiment fair = Experiment.run(workbench, "fair-uplift");
        Experiment fixed = Experiment.run(workbench, "fixed-uplift");
        double uplift = fixed.scenario().document().get("plan").get("uplift").number();
        for (String cohort : COHORTS) {
            Identities identities = new Identities(findings, cohort);
            identities.smoothed(smoothed);
            identities.fairUplift(fair);
            identities.fixedUplift(fixed, uplift);
            moneysWorth(findings, fair, cohort);
            moneysWorth(findings, fixed, cohort);
        }
        for (Experiment experiment : List.of(smoothed, fair, fixed)) {
            findings.check(Check.identity(
                    "(2.2)",
                    "largest imbalance, " + experiment.name(),
                    0,
                    experiment.result().maxImbalance(),
                    Margin.absolute(1e-12)));
        }
        List<String> notes = fixed.scenario().population().basis().notes();
        for (Chart.Builder figure : List.of(
                onePath(smoothed),
                accounts(smoothed),
                payoffs(3, "the fair uplift", fair),
                uplifts(fair),
                payoffs(5, "an uplift fixed in advance", fixed))) {
            findings.figure(figure.caption(String.join(" ", notes)).build());
        }
        return findings.addNotes(notes)
                .cannotCheck(
                        "Figures 1 to 5, and a fair uplift of 2 to 4",
                        "their table, DAV 2008 P, is in the paper's online appendix, which we do not have; the figures are redrawn on a made-up one");
    }

    private static void moneysWorth(Findings findings, Experiment experiment, String cohort) {
        Estimate worth = experiment.result().group(cohort).moneysWorth();
        findings.check(Check.identity(
                "Theorem 3.3",
                cohort + ", simulated money's worth, " + experiment.name(),
                1,
                worth.mean(),
                Margin.standardErrors(4, worth.standardError())));
    }

    private static Chart.Builder onePath(Experiment smoothed) {
        Chart.Builder chart = amounts(1, "An active member's payoff and fixed withdrawal, on one path");
        for (String id : List.of("stays-active", "old-stays-active")) {
            smoothed.payoff(id)
                    .line(chart.view("Joins at " + smoothed.group(id).life().age()), "Payoff");
            dashed(chart, FIXED_PART, smoothed.endless(id).staying(), Year::fixedWithdrawal);
        }
        return chart;
    }

    private static Chart.Builder accounts(Experiment smoothed) {
        Chart.Builder chart = amounts(2, "An active member's account");
        for (String id : COHORTS) {
            line(
                    chart,
                    "Joins at " + smoothed.group(id).life().age(),
                    smoothed.endless(id).staying(),
                    Year::account);
        }
        return chart;
    }

    private static Chart.Builder payoffs(int number, String setting, Experiment experiment) {
        Chart.Builder chart = amounts(number, "Payoff and fixed withdrawal, with " + setting);
        String label = "Mean payoff and 95% of paths";
        experiment.payoff("stays-active").fan(chart.view("Stays active"), label);
        dashed(chart, FIXED_PART, experiment.endless("stays-active").staying(), Year::fixedWithdrawal);
        experiment.payoff("dependent-at-15").fan(chart.view("Dependent from year " + ONSET), label);
        dashed(
                chart,
                FIXED_PART,
                experiment.endless("dependent-at-15").moving(ONSET, DEPENDENT),
                Year::fixedWithdrawal);
        return chart;
    }

    private static Chart.Builder uplifts(Experiment fair) {
        Chart.Builder chart = chart(4, "The fair uplift, by year of onset", Axis.of("Uplift", "times the payoff"));
        line(
                chart,
                "Joins at " + fair.group("young").life().age(),
                fair.endless("young").onsets(),
                Year::uplift);
        return chart.reference(1);
    }

    private static Chart.Builder amounts(int number, String title) {
        return chart(number, title, Axis.of("Amount", "per unit of payoff"));
    }

    private static Chart.Builder chart(int number, String title, Axis y) {
        return Chart.of(
                "hieber-lucas-figure-" + number,
                "Figure " + number + ". " + title,
                Axis.of("Time since joining", "years"),
                y);
    }

    private static void line(Chart.Builder chart, String label, List<Year> years, ToDoubleFunction<Year> value) {
        chart.line(label, each(years, Year::year), each(years, value));
    }

    private static void dashed(Chart.Builder chart, String label, List<Year> years, ToDoubleFunction<Year> value) {
        chart.dashed(label, each(years, Year::year), each(years, value));
    }

    private static double[] each(List<Year> years, ToDoubleFunction<Year> value) {
        return years.stream().mapToDouble(value).toArray();
    }
}
