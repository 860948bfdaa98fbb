package org.fairpool.papers.zhouetal;

import static org.fairpool.papers.zhouetal.PrintedInputs.YOUNGEST;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A second method for Tables 6 and 7: the weights of (14) and (22) as sums over ages, from the printed Tables 3 to 5
 * with our interpolation and growth of 3%. It shares no code or input with the model, the rules and the scenarios.
 */
final class ClosedForm {
    private static final double GROWTH = 1.03;
    private static final int AGES = PrintedInputs.SIZES.length;
    private static final int PRINTED = Study.AGES.size();
    private static final int SPACING = 10;

    private final double[] means = new double[AGES];
    private final double[][] covariance = new double[AGES][AGES];

    ClosedForm() {
        Arrays.setAll(means, age -> interpolated(age, PrintedInputs::mean));
        double[] volatilities = new double[AGES];
        Arrays.setAll(volatilities, age -> volatility(interpolated(age, PrintedInputs::deviation) / means[age]));
        for (int i = 0; i < AGES; i++) {
            for (int j = 0; j < AGES; j++) {
                double correlation = blend(i, j) / Math.sqrt(blend(i, i) * blend(j, j));
                covariance[i][j] =
                        means[i] * means[j] * StrictMath.expm1(correlation * volatilities[i] * volatilities[j]);
            }
        }
    }

    /** The weight of a printed age in the linear interpolation to an age, both counted from the youngest. */
    private static double near(int age, int printed) {
        return Math.max(0, 1 - Math.abs((double) age / SPACING - printed));
    }

    private static double interpolated(int age, IntToDoubleFunction printed) {
        return StrictMath.exp(sum(PRINTED, k -> near(age, k) * StrictMath.log(printed.applyAsDouble(k))));
    }

    private static double volatility(double variation) {
        return Math.sqrt(StrictMath.log1p(variation * variation));
    }

    /** W C Wᵀ, for the correlations C of the printed rates' logarithms. */
    private static double blend(int one, int other) {
        return sum(PRINTED, k -> near(one, k) * sum(PRINTED, l -> near(other, l) * ofLogarithms(k, l)));
    }

    private static double ofLogarithms(int k, int l) {
        double first = PrintedInputs.deviation(k) / PrintedInputs.mean(k);
        double second = PrintedInputs.deviation(l) / PrintedInputs.mean(l);
        return StrictMath.log1p(PrintedInputs.correlation(k, l) * first * second)
                / (volatility(first) * volatility(second));
    }

    /** The slope k of a member with the high or the low balance, with every count multiplied. */
    double slope(String rule, int age, boolean high, int scale) {
        double expected = sum(AGES, i -> money(i, scale) * means[i]);
        double total = sum(
                AGES,
                i -> scale
                        * PrintedInputs.SIZES[i]
                        / 2.0
                        * (weight(rule, i, true, scale) + weight(rule, i, false, scale)));
        int own = age - YOUNGEST;
        return 2 * expected * weight(rule, own, high, scale) / total / PrintedInputs.balance(own, high);
    }

    private double weight(String rule, int i, boolean high, int scale) {
        double own = GROWTH * PrintedInputs.balance(i, high);
        double systematic = sum(AGES, j -> money(j, scale) * covariance[i][j]);
        return rule.equals(Study.JOINT)
                ? own * (systematic + means[i] * sum(AGES, j -> money(j, scale) * means[j]))
                : own * (systematic + own * (means[i] * (1 - means[i]) - covariance[i][i]));
    }

    /** The grown balances of one age. */
    private static double money(int i, int scale) {
        return GROWTH
                * scale
                * PrintedInputs.SIZES[i]
                / 2
                * (PrintedInputs.balance(i, true) + PrintedInputs.balance(i, false));
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }
}
