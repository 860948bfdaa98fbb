package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairpool.engine.simulation.records.PathSums;
import org.fairpool.engine.simulation.records.Sum;
import org.jspecify.annotations.Nullable;

/**
 * Metrics and their standard errors for some lines, from sums that arrive path by path: Welford's running means and
 * co-moments. Beside a contender's own sums it may keep their excess over a rival's, which gives paired differences
 * without the cancellation that two large variances would bring.
 */
final class Estimator {
    private final List<Metric> metrics;
    private final IncomeRisk risk;
    private final int width;
    private final int dimension;
    /** Where the co-moment of two entries is kept, for the pairs that some metric needs. */
    private final int[][] slotOf;

    private final int[] left;
    private final int[] right;
    private final double[] means;
    private final double[] comoments;
    private final double[] steps;
    private int paths;

    /** The whole pool's subsidy and its paired difference, which are no functions of the pool's own sums. */
    private List<Estimate> subsidy = List.of();

    Estimator(int lines, @Nullable IncomeRisk risk, boolean paired) {
        this.metrics = metrics(risk);
        this.risk = risk == null ? IncomeRisk.USUAL : risk;
        this.width = Sum.count(risk != null);
        this.dimension = paired ? 2 * width : width;
        this.slotOf = new int[dimension][dimension];
        Arrays.stream(slotOf).forEach(row -> Arrays.fill(row, -1));
        int[] lefts = new int[dimension * dimension];
        int[] rights = new int[dimension * dimension];
        int slots = 0;
        for (Metric metric : metrics) {
            int[] entries = entries(metric, paired);
            for (int i : entries) {
                for (int j : entries) {
                    if (slotOf[i][j] < 0) {
                        lefts[slots] = i;
                        rights[slots] = j;
                        slotOf[i][j] = slots;
                        slotOf[j][i] = slots++;
                    }
                }
            }
        }
        this.left = Arrays.copyOf(lefts, slots);
        this.right = Arrays.copyOf(rights, slots);
        this.means = new double[lines * dimension];
        this.comoments = new double[Math.multiplyExact(lines, slots)];
        this.steps = new double[dimension];
    }

    private static List<Metric> metrics(@Nullable IncomeRisk risk) {
        return risk == null ? List.of(Metric.PRESENT_VALUE, Metric.MONEYS_WORTH) : List.of(Metric.values());
    }

    private int[] entries(Metric metric, boolean paired) {
        int count = metric.sums.length;
        int[] entries = new int[paired ? 2 * count : count];
        Arrays.setAll(entries, i -> metric.sums[i % count] + i / count * width);
        return entries;
    }

    /** The room that a line's means and co-moments take. */
    static int bytesPerLine(@Nullable IncomeRisk risk, boolean paired) {
        Estimator one = new Estimator(1, risk, paired);
        return Double.BYTES * (one.means.length + one.comoments.length);
    }

    boolean measures(Metric metric) {
        return metrics.contains(metric);
    }

    boolean isPaired() {
        return dimension > width;
    }

    /** Takes in one path's sums, by line, with the rival's on the same path; without a rival they are ignored. */
    void add(PathSums own, PathSums rival) {
        paths++;
        double share = 1.0 / paths;
        double keep = 1 - share;
        for (int line = 0; line < own.lines(); line++) {
            for (int i = 0; i < dimension; i++) {
                double value = i < width ? own.get(line, i) : own.get(line, i - width) - rival.get(line, i - width);
                steps[i] = value - means[line * dimension + i];
                means[line * dimension + i] += steps[i] * share;
            }
            for (int slot = 0; slot < left.length; slot++) {
                comoments[line * left.length + slot] += steps[left[slot]] * steps[right[slot]] * keep;
            }
        }
    }

    void setSubsidy(Estimate own, Estimate difference) {
        subsidy = List.of(own, difference);
    }

    Estimate estimate(int line, Metric metric, double paidIn) {
        if (metric == Metric.SUBSIDY && !subsidy.isEmpty()) {
            return subsidy.get(0);
        }
        double[] gradient = new double[metric.sums.length];
        double value = metric.evaluate(means(line, metric, false), paidIn, risk, gradient);
        return new Estimate(value, Double.isNaN(value) ? value : error(line, metric.sums, gradient));
    }

    /** The contender's metric less the rival's. */
    Estimate difference(int line, Metric metric, double paidIn) {
        if (metric == Metric.SUBSIDY && !subsidy.isEmpty()) {
            return subsidy.get(1);
        }
        int count = metric.sums.length;
        double[] own = new double[count];
        double[] rival = new double[count];
        double value = metric.evaluate(means(line, metric, false), paidIn, risk, own)
                - metric.evaluate(means(line, metric, true), paidIn, risk, rival);
        double[] gradient = new double[2 * count];
        Arrays.setAll(gradient, i -> i < count ? own[i] - rival[i] : rival[i - count]);
        return new Estimate(value, Double.isNaN(value) ? value : error(line, entries(metric, true), gradient));
    }

    Map<Metric, Estimate> estimates(int line, double paidIn) {
        return each(metric -> estimate(line, metric, paidIn));
    }

    /** Empty without a rival. */
    Map<Metric, Estimate> differences(int line, double paidIn) {
        return isPaired() ? each(metric -> difference(line, metric, paidIn)) : Map.of();
    }

    private Map<Metric, Estimate> each(Function<Metric, Estimate> estimate) {
        Map<Metric, Estimate> all = new EnumMap<>(Metric.class);
        metrics.forEach(metric -> all.put(metric, estimate.apply(metric)));
        return Collections.unmodifiableMap(all);
    }

    private double[] means(int line, Metric metric, boolean ofRival) {
        return Arrays.stream(metric.sums)
                .mapToDouble(
                        sum -> means[line * dimension + sum] - (ofRival ? means[line * dimension + width + sum] : 0))
                .toArray();
    }

    private double error(int line, int[] entries, double[] gradient) {
        if (paths < 2) {
            return Double.NaN;
        }
        double variance = 0;
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < entries.length; j++) {
                variance += gradient[i] * gradient[j] * comoments[line * left.length + slotOf[entries[i]][entries[j]]];
            }
        }
        return Math.sqrt(Math.max(0, variance) / (paths - 1) / paths);
    }
}
