package org.fairpool.papers.hieberlucas;

import static org.fairpool.papers.hieberlucas.Formulas.DEPENDENT;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairpool.api.Entrant;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.projection.EndlessPool;
import org.fairpool.engine.projection.EndlessPool.Price;
import org.fairpool.engine.projection.EndlessPool.Year;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;

/** The paper's equations and theorems, for one cohort in an endless pool. */
final class Identities {
    private static final double TOLERANCE = 1e-9;
    private static final Margin EXACT = Margin.absolute(TOLERANCE);
    private static final int STEP = 5;
    /** The paper's example has no interest, which would hide a wrong sign in an exponent. */
    private static final double SOME_INTEREST = 0.03;

    private final Findings findings;
    private final String cohort;

    Identities(Findings findings, String cohort) {
        this.findings = findings;
        this.cohort = cohort;
    }

    void smoothed(Experiment experiment) {
        EndlessPool pool = experiment.endless(cohort);
        steady("(2.11)", "worst average payoff", 1, pool.staying().stream());
        double promised = new Formulas(entrant(experiment)).annuity35(1);
        fairAtJoining("Theorem 2.6", "", pool, price -> promised + price.estates());
    }

    void fairUplift(Experiment experiment) {
        EndlessPool pool = experiment.endless(cohort);
        Formulas formulas = new Formulas(entrant(experiment));
        double[] withdrawals = formulas.withdrawals314();
        steady("(3.8)", "worst average payoff, fair uplift", 1, pool.staying().stream());
        for (Year onset : some(pool.onsets())) {
            int t = onset.year();
            Year active = pool.staying().get(t - 1);
            String when = "onset in year " + t;
            check("(2.12) and (3.14)", "withdrawal in year " + t, withdrawals[t], active.fixedWithdrawal());
            check("(3.17)", when, formulas.uplift317(t), onset.uplift());
            check("(3.12)", when, active.account(), onset.account() + onset.payoff() - 1);
            steady("(3.9)", "worst average payoff, fair uplift, " + when, formulas.uplift317(t), after(pool, t));
        }
        fairAtJoining("Theorem 3.3", ", fair uplift", pool, price -> formulas.account(withdrawals, 0));
        appendixA(experiment);
    }

    void fixedUplift(Experiment experiment, double uplift) {
        EndlessPool pool = experiment.endless(cohort);
        Formulas formulas = new Formulas(entrant(experiment));
        List<Year> active = pool.staying();
        steady("(3.8)", "worst average payoff, fixed uplift", 1, active.stream());
        for (Year onset : some(pool.onsets())) {
            int t = onset.year();
            String when = "onset in year " + t;
            check("(3.25)", when, uplift * formulas.dependentAccount(t), onset.account());
            check("(3.27)", when, active.get(t - 1).fixedWithdrawal() + uplift - 1, onset.fixedWithdrawal());
            steady("(3.9)", "worst average payoff, fixed uplift, " + when, uplift, after(pool, t));
        }
        fairAtJoining("Theorem 3.3", ", fixed uplift", pool, price -> formulas.annuity35(uplift) + price.estates());
        Price price = pool.price().orElseThrow();
        check("(3.5)", "value of the payoffs to survivors", formulas.annuity35(uplift), price.annuity());

        double[] printed = formulas.withdrawals326(uplift);
        double[] ours = withdrawals(active);
        findings.check(
                Check.identity("(3.26)", cohort + ", premium", formulas.account(printed, 0), price.premium(), EXACT)
                        .orRuledOut(
                                "(3.26) does not solve (C.1), by which an active member's average payoff is 1",
                                formulas.payoffC1(printed, uplift, 1) - 1,
                                formulas.payoffC1(ours, uplift, 1) - 1,
                                TOLERANCE));
    }

    private void appendixA(Experiment experiment) {
        Entrant entrant = Entrant.of(
                experiment.scenario().population().basis(),
                experiment.group(cohort).life(),
                t -> SOME_INTEREST);
        Plan plan = experiment.scenario().planOf(experiment.group(cohort));
        List<Year> years =
                EndlessPool.of(plan.plugin(), plan.arguments(), entrant).staying();
        Formulas formulas = new Formulas(entrant);
        double[] withdrawals = formulas.withdrawals314();
        double printed = formulas.accountA1(withdrawals, 1);
        double ours = years.get(0).account();
        findings.check(Check.identity("(A.1)", cohort + ", account after a year at 3%", printed, ours, EXACT)
                .orRuledOut(
                        "(A.1) has the wrong sign in its exponent, so its accounts do not follow (2.3)",
                        printed * (1 + SOME_INTEREST) - withdrawals[2] - formulas.accountA1(withdrawals, 2),
                        ours * (1 + SOME_INTEREST)
                                - withdrawals[2]
                                - years.get(1).account(),
                        TOLERANCE));
    }

    /** Any plan's payoffs are worth its premium, since the last estates get what is left. So the formulas must agree too. */
    private void fairAtJoining(String theorem, String setting, EndlessPool pool, ToDoubleFunction<Price> byFormula) {
        Price price = pool.price().orElseThrow();
        String label = cohort + ", value of all payoffs" + setting;
        findings.check(Check.identity(theorem, label, price.premium(), price.annuity() + price.estates(), EXACT)
                .heldTo("valuing the promised payoffs", byFormula.applyAsDouble(price), EXACT));
    }

    private void steady(String source, String label, double promised, Stream<Year> years) {
        double worst = years.map(Year::payoff)
                .max(Comparator.comparingDouble(payoff -> Math.abs(payoff - promised)))
                .orElseThrow();
        check(source, label, promised, worst);
    }

    private void check(String source, String label, double stated, double computed) {
        findings.check(Check.identity(source, cohort + ", " + label, stated, computed, EXACT));
    }

    private Entrant entrant(Experiment experiment) {
        return Entrant.of(
                experiment.scenario().population().basis(),
                experiment.group(cohort).life(),
                experiment.scenario().interest().from(experiment.group(cohort).joined())::in);
    }

    private static List<Year> some(List<Year> onsets) {
        return onsets.stream()
                .filter(onset -> onset.year() == 1 || onset.year() % STEP == 0)
                .toList();
    }

    private static Stream<Year> after(EndlessPool pool, int onset) {
        return pool.moving(onset, DEPENDENT).stream().filter(year -> year.year() >= onset);
    }

    private static double[] withdrawals(List<Year> years) {
        double[] withdrawals = new double[years.size() + 1];
        years.forEach(year -> withdrawals[year.year()] = year.fixedWithdrawal());
        return withdrawals;
    }
}
