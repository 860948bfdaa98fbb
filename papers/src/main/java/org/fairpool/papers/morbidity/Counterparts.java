package org.fairpool.papers.morbidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Sex;
import org.fairpool.engine.lifecycle.Optimum;
import org.fairpool.engine.lifecycle.Policy.Action;
import org.fairpool.engine.lifecycle.Retiree;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.ResultTable;

/** The paper's figures, none of which can be checked, drawn from our calibration and illustrative amounts instead. */
final class Counterparts {
    private static final List<String> STATES = List.of("good", "poor", "dead");
    private static final int LIVING = 2;
    /** The oldest and the youngest, which the paper's text compares. */
    private static final List<Integer> COMPARED = List.of(1, 4);

    private static final int FIGURE_3_AGE = 80;
    private static final String OURS = "Our counterpart, from a calibration and illustrative amounts; not a check.";
    private static final Axis AGE = Axis.of("Age", "years");

    private final List<Retiree> cohorts;
    private final List<Plan> plans = new ArrayList<>();

    private record Plan(int cohort, int state, Optimum best) {}

    Counterparts(List<Retiree> cohorts) {
        this.cohorts = cohorts;
        for (int cohort : COMPARED) {
            Retiree retiree = cohorts.get(cohort - 1);
            for (int state = 0; state < LIVING; state++) {
                plans.add(new Plan(
                        cohort, state, Optimum.of(retiree.as(retiree.life().inState(state, 0)), 1)));
            }
        }
    }

    void addTo(Findings findings) {
        String noProbit = "the ordered probit's coefficients are not printed";
        String noCost = noProbit + ", nor is the cost of care, and the units of money are mixed";
        findings.cannotCheck("Section 3.3, Figures 1 and 2: transition probabilities", noProbit)
                .cannotCheck("Section 4.2, Figure 1: care cover, and no annuity", noCost)
                .cannotCheck("Section 4.3, Figure 2: consumption and risky share by age", noCost)
                .cannotCheck("Section 4.3, Figure 3: consumption and risky share by wealth", noCost)
                .figure(transitions(Sex.MALE, 1))
                .figure(transitions(Sex.FEMALE, 2))
                .figure(cover())
                .figure(purchases());
        Axis consumption = Axis.of("Consumption", "dollars a year");
        Axis risky = Axis.percent("Risky share", "of savings");
        findings.figure(byAge("consumption", consumption, Action::consumption))
                .figure(byAge("risky-share", risky, Action::riskyShare))
                .figure(byWealth("consumption", consumption, Action::consumption))
                .figure(byWealth("risky-share", risky, Action::riskyShare));
    }

    private double[] ages() {
        Retiree retiree = cohorts.get(0);
        return IntStream.range(0, retiree.years())
                .mapToDouble(year -> retiree.life().age() + year)
                .toArray();
    }

    private Chart transitions(Sex sex, int figure) {
        Chart.Builder chart = Chart.of(
                        "transitions-" + sex.id(),
                        "Figure " + figure + " of section 3.3: two-year transition probabilities, " + sex.id(),
                        AGE,
                        Axis.percent("Probability", "over two years"))
                .selector("Move")
                .caption(OURS);
        for (int move = 0; move < LIVING * STATES.size(); move++) {
            int from = move / STATES.size();
            int to = move % STATES.size();
            chart.view(STATES.get(from) + " to " + STATES.get(to));
            for (int cohort = 1; cohort <= cohorts.size(); cohort++) {
                Retiree retiree = cohorts.get(cohort - 1);
                double[] chances = Arrays.stream(ages())
                        .mapToObj(age -> Outlook.of(retiree.basis(), Life.of((int) age, sex, from))
                                .occupancy(from)[2])
                        .mapToDouble(alive -> to < LIVING ? alive[to] : 1 - alive[0] - alive[1])
                        .toArray();
                chart.line("Cohort " + cohort, ages(), chances);
            }
        }
        return chart.build();
    }

    private Chart cover() {
        Chart.Builder chart = Chart.of(
                        "care-cover",
                        "Figure 1 of section 4.2: care cover bought at 65",
                        Axis.categories(
                                "Cohort",
                                COMPARED.stream()
                                        .map(cohort -> "Cohort " + cohort)
                                        .toList()),
                        Axis.percent("Cover", "of care costs"))
                .caption(OURS);
        IntStream.range(0, LIVING)
                .forEach(state -> chart.bars(
                        "In " + STATES.get(state) + " health",
                        plans.stream()
                                .filter(plan -> plan.state() == state)
                                .mapToDouble(plan -> plan.best().purchase().careCover())
                                .toArray()));
        return chart.build();
    }

    private ResultTable<Plan> purchases() {
        Display share = Display.percent(1);
        return ResultTable.of("purchases", "Section 4.2: purchases at 65", plans)
                .whole("cohort", "Cohort", Plan::cohort)
                .text("state", "Health", plan -> STATES.get(plan.state()))
                .number(
                        "annuityShare",
                        "Annuity",
                        share,
                        plan -> plan.best().purchase().annuityShare())
                .number(
                        "careCover",
                        "Care cover",
                        share,
                        plan -> plan.best().purchase().careCover())
                .number(
                        "fullCover",
                        "Price of full cover",
                        Display.WHOLE,
                        plan -> plan.best().prices().fullCover())
                .number("worth", "Worth", Display.WHOLE, plan -> plan.best().worth())
                .caption(OURS)
                .build();
    }

    private Chart byAge(String name, Axis y, ToDoubleFunction<Action> figure) {
        double wealth = cohorts.get(0).means().wealth();
        String title = "Figure 2 of section 4.3: " + y.label() + " by age, with wealth of " + Display.WHOLE.of(wealth);
        Chart.Builder chart = Chart.of(name + "-by-age", title, AGE, y);
        plans.forEach(plan ->
                line(chart, plan, ages(), age -> plan.best().policy().at((int) age, plan.state(), wealth), figure));
        return chart.caption(OURS).build();
    }

    private Chart byWealth(String name, Axis y, ToDoubleFunction<Action> figure) {
        double[] wealths = IntStream.rangeClosed(1, 30)
                .mapToDouble(tenths -> tenths * cohorts.get(0).means().wealth() / 10)
                .toArray();
        String title = "Figure 3 of section 4.3: " + y.label() + " by wealth, at age " + FIGURE_3_AGE;
        Chart.Builder chart = Chart.of(name + "-by-wealth", title, Axis.of("Wealth", "dollars"), y);
        plans.forEach(plan -> line(
                chart, plan, wealths, wealth -> plan.best().policy().at(FIGURE_3_AGE, plan.state(), wealth), figure));
        return chart.caption(OURS).build();
    }

    private static void line(
            Chart.Builder chart,
            Plan plan,
            double[] x,
            DoubleFunction<Action> action,
            ToDoubleFunction<Action> figure) {
        chart.line(
                "Cohort " + plan.cohort() + ", " + STATES.get(plan.state()) + " health",
                x,
                Arrays.stream(x).mapToObj(action).mapToDouble(figure).toArray());
    }
}
