package org.fairpool.papers.zhouetal;

import java.util.List;
import org.fairpool.engine.pool.Group;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;

/** Tables 3 to 5 are inputs. They are checked as the scenario and the model give them back. */
final class PrintedInputs {
    static final int YOUNGEST = 60;
    static final int[] SIZES = {
        30, 30, 30, 28, 28, 26, 26, 26, 26, 24, 24, 24, 24, 22, 20, 18, 18, 16, 14, 14, 12, 12, 12, 10, 10, 8, 8, 6, 6,
        6, 4, 4, 4, 2, 2, 2, 2, 2, 2, 2, 2
    };
    private static final List<String> MEANS = List.of("0.00638", "0.01370", "0.04159", "0.14561", "0.38578");
    private static final List<String> DEVIATIONS = List.of("0.00017", "0.00076", "0.00307", "0.00525", "0.00277");
    private static final List<List<String>> BELOW_DIAGONAL = List.of(
            List.of(),
            List.of("0.88435"),
            List.of("0.81642", "0.87124"),
            List.of("0.84444", "0.92396", "0.96875"),
            List.of("-0.51903", "-0.43913", "-0.67331", "-0.66694"));

    private PrintedInputs() {}

    /** The printed balances fall by the same amount at every age, counted here from the youngest. */
    static int balance(int step, boolean high) {
        return high ? 720_000 - 12_000 * step : 480_000 - 8_000 * step;
    }

    static double mean(int row) {
        return Double.parseDouble(MEANS.get(row));
    }

    static double deviation(int row) {
        return Double.parseDouble(DEVIATIONS.get(row));
    }

    static double correlation(int row, int column) {
        return row == column
                ? 1
                : Double.parseDouble(BELOW_DIAGONAL.get(Math.max(row, column)).get(Math.min(row, column)));
    }

    static void check(FirstYear year, Findings findings) {
        for (int step = 0; step < SIZES.length; step++) {
            int age = YOUNGEST + step;
            Group high = year.group(Study.high(age));
            Group low = year.group(Study.low(age));
            findings.check(members("size at " + age, SIZES[step], high.count() + low.count()))
                    .check(members("high balance at " + age, balance(step, true), high.balance()))
                    .check(members("low balance at " + age, balance(step, false), low.balance()));
        }
        findings.check(members(
                "total size", 586, year.groups().stream().mapToInt(Group::count).sum()));
        double[] rates = year.rates();
        double[][] covariance = year.covariance();
        for (int row = 0; row < Study.AGES.size(); row++) {
            int age = Study.AGES.get(row);
            int i = year.classOf(age);
            findings.check(Check.input("Table 4", "mean at " + age, MEANS.get(row), rates[i]))
                    .check(Check.input(
                            "Table 4", "deviation at " + age, DEVIATIONS.get(row), Math.sqrt(covariance[i][i])));
            for (int column = 0; column < row; column++) {
                int j = year.classOf(Study.AGES.get(column));
                findings.check(Check.input(
                        "Table 5",
                        "ages " + Study.AGES.get(column) + " and " + age,
                        BELOW_DIAGONAL.get(row).get(column),
                        covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j])));
            }
        }
    }

    private static Check members(String label, int printed, double loaded) {
        return Check.input("Table 3", label, Integer.toString(printed), loaded);
    }
}
