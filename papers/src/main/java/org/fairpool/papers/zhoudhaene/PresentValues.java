package org.fairpool.papers.zhoudhaene;

import static org.fairpool.papers.zhoudhaene.Experiments.LIVING;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;

/** Tables 2 and 3: the present value of a followed member's incomes, by simulation. */
final class PresentValues {
    private static final String SLIPS = "the paper lags its annuities by a year, and takes its rates from a calendar"
            + " year that is too late by the member's age less 60";
    private static final double STANDARD_ERRORS = 3;

    /** With health factors the slips leave a few per cent unexplained, and without them less than one. */
    private static final double WITH_FACTORS = 0.05;

    private static final double WITHOUT_FACTORS = 0.01;

    private record Runs(PoolResult right, PoolResult slipped) {}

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

    private PresentValues() {}

    static void check(Experiments experiments, Findings findings) {
        Function<String, Runs> both = name -> new Runs(experiments.run(name), experiments.runWithSlips(name));
        Runs plain = both.apply("open");
        Runs factors = both.apply("health-factors");
        Runs level = both.apply("level");
        for (Cell cell : new Printed("0.7587 0.8223 1.2597 1.4169", "1.0687 1.1688 3.0665 2.2599").cells()) {
            findings.check(value("Table 2", "state-independent", cell, plain, WITHOUT_FACTORS));
        }
        for (Cell cell : new Printed("0.7531 0.8248 1.3058 1.6464", "1.0547 1.1673 3.2214 2.5644").cells()) {
            findings.check(value("Table 2", "state-dependent", cell, factors, WITH_FACTORS));
        }
        for (Cell cell : new Printed("-0.74% 0.30% 3.65% 16.20%", "-1.32% -0.12% 5.05% 13.48%").cells()) {
            findings.check(Check.printed(
                            "Table 2",
                            cell.label("change"),
                            cell.printed(),
                            change(cell, plain.right(), factors.right()))
                    .orRecomputed(
                            SLIPS, change(cell, plain.slipped(), factors.slipped()), Margin.absolute(WITH_FACTORS)));
        }
        for (Cell cell : new Printed("0.7852 0.9815 2.3557 2.5520", "1.0704 1.1035 2.5466 2.3482").cells()) {
            findings.check(value("Table 3", "level", cell, level, WITH_FACTORS));
        }
    }

    private static Check value(String table, String row, Cell cell, Runs runs, double share) {
        Estimate right = cell.in(runs.right());
        Estimate slipped = cell.in(runs.slipped());
        return Check.simulated(table, cell.label(row), cell.printed(), right.mean(), error(right))
                .orRecomputed(SLIPS, slipped.mean(), Margin.relative(share));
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
