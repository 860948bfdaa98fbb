package org.fairpool.papers.zhoudhaene;

import static java.util.Objects.requireNonNull;
import static org.fairpool.papers.zhoudhaene.Experiments.INTEREST;
import static org.fairpool.papers.zhoudhaene.Experiments.LIVING;
import static org.fairpool.papers.zhoudhaene.Experiments.START;
import static org.fairpool.papers.zhoudhaene.Experiments.man;

import java.util.List;
import java.util.Map;
import org.fairpool.api.Basis;
import org.fairpool.api.Table;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;

/** What follows from the health model alone: section 4.4.1 and Tables 6 to 9. */
final class ModelTables {
    private static final List<String> STATES = List.of("H", "M", "D", "MD", "Dead");
    /** A cell printed as 0 is a move that the model does not have, and is no check. */
    private static final String[][] TABLE_6 = {
        {"0.9409", "0.0519", "0.0030", "0.0008", "0.0034"},
        {"0", "0.9797", "0", "0.0120", "0.0083"},
        {"0.1343", "0.0208", "0.7950", "0.0226", "0.0273"},
        {"0", "0.1245", "0", "0.8288", "0.0467"}
    };

    private static final String[][] TABLE_7 = {
        {"0.8649", "0.1098", "0.0087", "0.0032", "0.0135"},
        {"0", "0.9508", "0", "0.0256", "0.0236"},
        {"0.0643", "0.0099", "0.7884", "0.0340", "0.1034"},
        {"0", "0.0776", "0", "0.7959", "0.1265"}
    };
    private static final int TABLE_7_YEAR = 2042;
    private static final double TABLE_7_FRAILTY = 2.7;
    /** The printed annuities are simulated, and stray from a smooth curve by up to this. */
    private static final Margin ANNUITY_NOISE = Margin.absolute(0.07);

    private final Experiments experiments;
    private final Findings findings;
    private final Basis basis;

    ModelTables(Experiments experiments, Findings findings) {
        this.experiments = experiments;
        this.findings = findings;
        this.basis = experiments.basis();
    }

    void check() {
        double[][] at60 = man(basis, 60, START).matrix();
        PoolResult year = experiments.run("growth");
        example(year, "H", at60, "1.0293", "1.0396", "1.0499", "1.1117");
        example(year, "D", at60, "1.0114", "1.0215", "1.0316", "1.0923");
        matrices(at60);
        annuities();
    }

    private void example(PoolResult year, String start, double[][] matrix, String... growths) {
        String source = "Section 4.4.1";
        int from = STATES.indexOf(start);
        List<String> asListed = List.of("H", "D", "M", "MD", "Dead");
        for (int place = 0; place < asListed.size(); place++) {
            String to = asListed.get(place);
            findings.check(
                    Check.printed(source, start + " to " + to, TABLE_6[from][place], matrix[from][STATES.indexOf(to)])
                            .orRecomputed(
                                    "the states are listed as H, D, M, MD, but the numbers are in the order H, M, D, MD",
                                    matrix[from][place],
                                    Margin.ROUNDING));
        }
        double mean = matrix[from][LIVING.size()] * (1 + INTEREST);
        for (int to = 0; to < LIVING.size(); to++) {
            double growth =
                    growth(year.group(start + "-to-" + LIVING.get(to)).years().get(0));
            findings.check(
                    Check.printed(source, "growth from " + start + " to " + LIVING.get(to), growths[to], growth));
            mean += matrix[from][to] * growth;
        }
        findings.check(Check.identity(source, "expected growth from " + start, 1.03, mean, Margin.absolute(1e-12)));
    }

    /** What a unit has grown to before any credit. */
    private static double growth(YearResult year) {
        return requireNonNull(year.balance()).mean()
                + requireNonNull(year.incomeParts()).fixed();
    }

    private void matrices(double[][] at60) {
        double[][] at80 = man(basis, 80, START).matrix();
        double[][] later = man(experiments.basisAtFrailty(TABLE_7_FRAILTY), 80, TABLE_7_YEAR)
                .matrix();
        for (int cell = 0; cell < LIVING.size() * STATES.size(); cell++) {
            int from = cell / STATES.size();
            int to = cell % STATES.size();
            String label = STATES.get(from) + " to " + STATES.get(to);
            if (!TABLE_6[from][to].equals("0")) {
                findings.check(Check.printed("Table 6", label, TABLE_6[from][to], at60[from][to]));
                findings.check(Check.printed("Table 7", label, TABLE_7[from][to], at80[from][to])
                        .orRecomputed(
                                "consistent with 2042 in place of 2022, on a path whose frailty has reached 2.7, a value that we fitted",
                                later[from][to],
                                Margin.ROUNDING));
            }
        }
    }

    private void annuities() {
        Table printed = experiments.printedAnnuities();
        for (int row = 0; row < printed.rows(); row++) {
            int year = printed.column("year").integer(row);
            int age = printed.column("age").integer(row);
            Map<String, Double> factors = man(basis, age, year).annuityDue(INTEREST);
            for (String state : LIVING) {
                double factor = requireNonNull(factors.get(state));
                String digits = printed.column(state).text(row);
                findings.check(Check.printed(
                                year == START ? "Table 8" : "Table 9", "age " + age + ", " + state, digits, factor)
                        .orRecomputed(
                                "consistent with survival that lags by a year, which gives 1 + ä/1.03 for ä",
                                Slips.lagged(factor),
                                ANNUITY_NOISE));
            }
        }
    }
}
