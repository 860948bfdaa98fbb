package org.fairpool.papers.zhoudhaene;

import static org.fairpool.papers.zhoudhaene.Experiments.LIVING;
import static org.fairpool.papers.zhoudhaene.Experiments.START;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.engine.projection.HealthProjection;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.papers.pools.Followed;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;

/** Figures 3 to 19, with the right annuities and calendar years. */
final class Figures {
    private static final String FOLLOWED =
            "Each line is a healthy entrant who moves to that state in year 1 and stays.";
    private static final String BAND = " The band holds 95% of paths.";

    private final Findings findings;

    Figures(Findings findings) {
        this.findings = findings;
    }

    Figures pools(Experiments experiments) {
        PoolResult factors = experiments.run("health-factors");
        PoolResult level = experiments.run("level");
        means(3, "no sharing", experiments.run("alone"), 60);
        means(4, "no sharing", experiments.run("alone"), 80);
        means(5, "a closed pool of 100", experiments.run("closed-100"), 60);
        ranges(6, "a closed pool of 100", experiments.run("closed-100"), 60);
        ranges(7, "a closed pool of 1,000", experiments.run("closed-1000"), 60);
        means(8, "an open pool", experiments.run("open"), 60);
        means(9, "an open pool", experiments.run("open"), 80);
        means(10, "an open pool with health factors", factors, 60);
        means(11, "an open pool with health factors", factors, 80);
        ranges(12, "an open pool with health factors", factors, 60);
        ranges(13, "an open pool with health factors", factors, 80);
        recovery(14, "annuity-like payments", factors);
        ranges(15, "level payments", level, 60);
        ranges(16, "level payments", level, 80);
        recovery(17, "level payments", level);
        return this;
    }

    void states(Basis basis) {
        states(18, basis, 60);
        states(19, basis, 80);
    }

    private void means(int number, String setting, PoolResult pool, int age) {
        Chart.Builder chart = chart(number, "Mean income and balance from " + age + ", with " + setting)
                .caption(FOLLOWED);
        for (String state : LIVING) {
            GroupResult member = pool.group(age + "-to-" + state);
            income(member).line(chart.view("Income"), state);
            balance(member).line(chart.view("Balance"), state);
        }
        findings.figure(chart.build());
    }

    private void ranges(int number, String setting, PoolResult pool, int age) {
        Chart.Builder chart =
                chart(number, "Income from " + age + ", with " + setting).caption(FOLLOWED + BAND);
        LIVING.forEach(state -> income(pool.group(age + "-to-" + state)).fan(chart, state));
        findings.figure(chart.build());
    }

    private void recovery(int number, String setting, PoolResult pool) {
        Chart.Builder chart = chart(number, "Illness, disability and recovery, with " + setting)
                .caption(
                        "A healthy man of 60 moves to M in year 6, to MD in year 11, and back to M in year 16." + BAND);
        income(pool.group("recovers")).fan(chart.view("Income"), "Mean");
        balance(pool.group("recovers")).fan(chart.view("Balance"), "Mean");
        findings.figure(chart.build());
    }

    private void states(int number, Basis basis, int age) {
        HealthProjection man = Experiments.man(basis, age, START);
        Chart.Builder chart = Chart.of(
                        name(number),
                        "Figure " + number + ". The chance of each state, for a man of " + age + " in " + START,
                        Axis.of("Age", "years"),
                        Axis.percent("Chance", ""))
                .selector("Starting in");
        for (int from = 0; from < LIVING.size(); from++) {
            double[][] chances = man.chances(from);
            double[] ages =
                    IntStream.range(age, age + chances.length).asDoubleStream().toArray();
            chart.view(LIVING.get(from));
            IntStream.range(0, LIVING.size())
                    .forEach(state -> chart.line(
                            LIVING.get(state),
                            ages,
                            Arrays.stream(chances)
                                    .mapToDouble(row -> row[state])
                                    .toArray()));
            chart.dashed(
                    "Alive",
                    ages,
                    Arrays.stream(chances)
                            .mapToDouble(row -> 1 - row[LIVING.size()])
                            .toArray());
        }
        findings.figure(chart.build());
    }

    private static Chart.Builder chart(int number, String title) {
        return Chart.of(
                name(number),
                "Figure " + number + ". " + title,
                Axis.of("Time since joining", "years"),
                Axis.percent("Amount", "of the amount paid in"));
    }

    private static String name(int number) {
        return "zhou-dhaene-figure-" + number;
    }

    private static Followed income(GroupResult member) {
        return new Followed(member, YearResult::income, member.paidIn() / (double) member.count());
    }

    private static Followed balance(GroupResult member) {
        return new Followed(member, YearResult::balance, member.paidIn() / (double) member.count());
    }
}
