package org.fairpool.papers.zhouetal;

import java.util.List;
import org.fairpool.api.SharingRule;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;

/**
 * Table 2: how a member's weight moves with the mean, variance and correlations of their cohort's death rate. The
 * cohort is that aged 80. A rise is 1, no change 0 and a fall −1; "not monotonic" is a rise at a low mean and a fall at
 * a high one.
 */
final class WeightSigns {
    private static final int AGE = 80;
    private static final double STEP = 0.99;
    private static final double HIGH_MEAN = 0.8;
    private static final double ROUNDING = 1e-12;

    private record Row(String name, String rule, boolean monotonic, int withVarianceAndCorrelation) {}

    private static final List<Row> ROWS = List.of(
            new Row("proportional, deterministic", Study.PROPORTIONAL, true, 0),
            new Row("regression, deterministic", Study.DETERMINISTIC, false, 0),
            new Row("alive-only, deterministic", Study.ALIVE_ONLY, true, 0),
            new Row("proportional, stochastic", Study.PROPORTIONAL, true, 0),
            new Row("regression, stochastic", Study.STOCHASTIC, false, 1),
            new Row("alive-only, stochastic", Study.ALIVE_ONLY, true, 0),
            new Row("joint expectation", Study.JOINT, true, 1));

    private final FirstYear year;
    private final SharingRule rule;

    private WeightSigns(FirstYear year, SharingRule rule) {
        this.year = year;
        this.rule = rule;
    }

    static void check(Study study, FirstYear year, Findings findings) {
        double mean = year.rates()[year.classOf(AGE)];
        for (Row row : ROWS) {
            WeightSigns signs = new WeightSigns(year, study.rule(row.rule()));
            double base = signs.weight(mean, 1, 1);
            int spread = row.withVarianceAndCorrelation();
            findings.check(sign(row, "mean, when low", 1, signs.weight(STEP * mean, 1, 1), base))
                    .check(sign(
                            row,
                            "mean, when high",
                            row.monotonic() ? 1 : -1,
                            signs.weight(STEP * HIGH_MEAN, 1, 1),
                            signs.weight(HIGH_MEAN, 1, 1)))
                    .check(sign(row, "variance", spread, signs.weight(mean, STEP, 1), base))
                    .check(sign(row, "correlation", spread, signs.weight(mean, 1, STEP), base));
        }
    }

    private static Check sign(Row row, String statistic, int printed, double before, double after) {
        double sign = Math.abs(after / before - 1) < ROUNDING ? 0 : Math.signum(after - before);
        String label = row.name() + ": sign of the weight's change with the " + statistic;
        return Check.identity("Table 2", label, printed, sign, Margin.ROUNDING);
    }

    /** The weight with the cohort's mean set, and its standard deviation and correlations multiplied. */
    private double weight(double mean, double deviation, double correlation) {
        int cohort = year.classOf(AGE);
        double[] rates = year.rates();
        double[][] covariance = year.covariance();
        rates[cohort] = mean;
        for (int other = 0; other < rates.length; other++) {
            double factor = other == cohort ? deviation : deviation * correlation;
            covariance[cohort][other] *= factor;
            covariance[other][cohort] *= factor;
        }
        FirstYear.Pool pool = year.pool(1, rates, covariance);
        return pool.weights(rule)[pool.member(Study.high(AGE))];
    }
}
