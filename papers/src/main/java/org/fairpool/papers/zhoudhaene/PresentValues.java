package org.fairpool.papers.zhoudhaene;

import static org.fairpool.papers.zhoudhaene.Experiments.LIVING;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;
import org.fairpool.papers.zhoudhaene.EndlessValues.Design;

/** Tables 2 and 3: the present value of a followed member's incomes, by simulation. */
final class PresentValues {
    private static final String TWO_SLIPS = "consistent with annuities that lag by a year, and with rates from a"
            + " calendar year that is too late by the member's age less 60";
    private static final String THREE_SLIPS = TWO_SLIPS + ", and with a δ in (12) that also sums over the dead";
    private static final String FOUR_SLIPS = THREE_SLIPS + ", and with a base annuity for the joining age plus one";
    private static final String SECOND = "the recursion for an endless pool";
    private static final double STANDARD_ERRORS = 3;

    private static final double WITH_FACTORS = 0.015;
    private static final double WITHOUT_FACTORS = 0.01;

    /** Two runs on the same lives differ with little noise, and a wider margin would swallow the smaller changes. */
    private static final Margin OF_A_CHANGE = Margin.absolute(0.0025);

    /** For the pool's finite size, and the followed members, who take credits but never die. */
    private static final Margin FINITE_POOL = Margin.relative(0.002);

    private record Runs(PoolResult right, PoolResult slipped, Design design, String slips) {}

    /** One row of cells, by state, for each of the ages 60 and 80. */
    private record Printed(String at60, String at80) {
        List<Cell> cells() {
            List<String> digits = List.of((at60 + " " + at80).split(" ", -1));
            return IntStream.range(0, digits.size())
                    .mapToObj(index -> new Cell(
                            index < LIVING.size() ? 60 : 80, LIVING.get(index % LIVING.size()), digits.get(index)))
                    .toList();
        }
    }

    private record Cell(int age, String state, String printed) {
        Estimate in(PoolResult pool) {
            return pool.group(age + "-to-" + state).presentValue();
        }

        String label(String row) {
            return "age " + age + ", " + row + ", " + state;
        }
    }

    private final EndlessValues endless;

    private PresentValues(EndlessValues endless) {
        this.endless = endless;
    }

    static void check(Experiments experiments, Findings findings) {
        PresentValues tables = new PresentValues(new EndlessValues(experiments.basis()));
        Runs plain = runs(experiments, "open", Design.PLAIN, TWO_SLIPS);
        Runs factors = runs(experiments, "health-factors", Design.FACTORS, THREE_SLIPS);
        Runs level = runs(experiments, "level", Design.LEVEL, FOUR_SLIPS);
        for (Cell cell : new Printed("0.7587 0.8223 1.2597 1.4169", "1.0687 1.1688 3.0665 2.2599").cells()) {
            findings.check(tables.value("Table 2", "state-independent", cell, plain, WITHOUT_FACTORS));
        }
        for (Cell cell : new Printed("0.7531 0.8248 1.3058 1.6464", "1.0547 1.1673 3.2214 2.5644").cells()) {
            findings.check(tables.value("Table 2", "state-dependent", cell, factors, WITH_FACTORS));
        }
        for (Cell cell : new Printed("-0.74% 0.30% 3.65% 16.20%", "-1.32% -0.12% 5.05% 13.48%").cells()) {
            findings.check(Check.printed(
                            "Table 2",
                            cell.label("change"),
                            cell.printed(),
                            change(cell, plain.right(), factors.right()))
                    .orRecomputed(THREE_SLIPS, change(cell, plain.slipped(), factors.slipped()), OF_A_CHANGE));
        }
        for (Cell cell : new Printed("0.7852 0.9815 2.3557 2.5520", "1.0704 1.1035 2.5466 2.3482").cells()) {
            findings.check(tables.value("Table 3", "level", cell, level, WITH_FACTORS));
        }
    }

    private static Runs runs(Experiments experiments, String name, Design design, String slips) {
        return new Runs(experiments.run(name), experiments.runWithSlips(name), design, slips);
    }

    /** The slips vouch only for the run that has them, so the run without them is held to a second method. */
    private Check value(String table, String row, Cell cell, Runs runs, double share) {
        Estimate right = cell.in(runs.right());
        SummaryStatistics second = endless.of(runs.design(), cell.age(), cell.state());
        double error = StrictMath.hypot(
                right.standardError() > 0 ? right.standardError() : 0,
                second.getStandardDeviation() / Math.sqrt((double) second.getN()));
        return Check.simulated(table, cell.label(row), cell.printed(), right.mean(), error(right))
                .orRecomputed(runs.slips(), cell.in(runs.slipped()).mean(), Margin.relative(share))
                .heldTo(
                        SECOND,
                        second.getMean(),
                        Margin.standardErrors(4, error).plus(FINITE_POOL));
    }

    private static Margin error(Estimate estimate) {
        return estimate.standardError() > 0
                ? Margin.standardErrors(STANDARD_ERRORS, estimate.standardError())
                : Margin.ROUNDING;
    }

    private static double change(Cell cell, PoolResult plain, PoolResult withFactors) {
        return cell.in(withFactors).mean() / cell.in(plain).mean() - 1;
    }
}
