package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;

/** The covariance of a register's death rates, member by member. */
final class RandomRates {
    /** A covariance may pass its bound by this share, which is rounding. */
    private static final double SLACK = 1e-6;

    private final int[] classOf;
    private final RealMatrix covariance;
    private final RealMatrix factor;

    private RandomRates(int[] classOf, RealMatrix covariance, RealMatrix factor) {
        this.classOf = classOf;
        this.covariance = covariance;
        this.factor = factor;
    }

    /** Known rates, for so many members. */
    static RandomRates none(int size) {
        RealMatrix zero = MatrixUtils.createRealMatrix(1, 1);
        return new RandomRates(new int[size], zero, zero);
    }

    static RandomRates of(CovarianceTable covariance, Table members, double[] q) {
        int[] classOf = classify(covariance, members);
        checkPossible(covariance, members, classOf, q);
        return new RandomRates(classOf, MatrixUtils.createRealMatrix(covariance.matrix()), covariance.factor());
    }

    private static int[] classify(CovarianceTable covariance, Table members) {
        Table.Column names = members.find("class")
                .orElseThrow(() -> new BadInputException(
                        members.name(),
                        "there is no column 'class', which must name each member's row of " + covariance.fileName()
                                + "; add it, or leave out the covariance"));
        Faults faults = new Faults();
        Map<String, Integer> indices = new HashMap<>();
        int[] classOf = new int[members.rows()];
        for (int next = 0; next < classOf.length && !faults.isFull(); next++) {
            int row = next;
            classOf[row] = indices.computeIfAbsent(
                    names.text(row),
                    name -> covariance.indexOf(name).orElseGet(() -> {
                        faults.add(names.fault(
                                row,
                                covariance.fileName() + " has no class " + Names.quote(name)
                                        + "; add its row and column there, or "
                                        + Names.advice(name, covariance.names())));
                        return -1;
                    }));
        }
        faults.throwIfAny();
        return classOf;
    }

    /**
     * Rates in 0 to 1 with means p and r have a covariance from −min(p r, (1 − p)(1 − r)) to min(p (1 − r), r (1 − p)).
     * Those bounds are tightest at a class's lowest and highest rates.
     */
    private static void checkPossible(CovarianceTable covariance, Table members, int[] classOf, double[] q) {
        int[] lowest = new int[covariance.size()];
        Arrays.fill(lowest, -1);
        int[] highest = lowest.clone();
        for (int member = 0; member < q.length; member++) {
            int index = classOf[member];
            if (lowest[index] < 0 || q[member] < q[lowest[index]]) {
                lowest[index] = member;
            }
            if (highest[index] < 0 || q[member] > q[highest[index]]) {
                highest[index] = member;
            }
        }
        int[] extremes = IntStream.concat(Arrays.stream(lowest), Arrays.stream(highest))
                .filter(member -> member >= 0)
                .distinct()
                .sorted()
                .toArray();
        Faults faults = new Faults();
        for (int member : extremes) {
            checkPair(covariance, members, classOf, q, new int[] {member, member}, faults);
        }
        // A variance that is too large would be told again for every pair that it is in.
        faults.throwIfAny();
        for (int i = 0; i < extremes.length && !faults.isFull(); i++) {
            for (int j = 0; j < i; j++) {
                checkPair(covariance, members, classOf, q, new int[] {extremes[i], extremes[j]}, faults);
            }
        }
        faults.throwIfAny();
    }

    private static void checkPair(
            CovarianceTable covariance, Table members, int[] classOf, double[] q, int[] pair, Faults faults) {
        double p = q[pair[0]];
        double r = q[pair[1]];
        double value = covariance.matrix()[classOf[pair[0]]][classOf[pair[1]]];
        double bound = value < 0 ? Math.min(p * r, (1 - p) * (1 - r)) : Math.min(p * (1 - r), r * (1 - p));
        if (Math.abs(value) > bound * (1 + SLACK)) {
            String rates = String.join(
                    " and ",
                    Arrays.stream(pair)
                            .distinct()
                            .mapToObj(member -> "q = "
                                    + Register.decimal(q[member]).toPlainString() + " (" + members.place(member) + ")")
                            .toList());
            String limit = new BigDecimal(bound, new MathContext(4))
                    .stripTrailingZeros()
                    .toPlainString();
            faults.add(covariance.fault(
                    classOf[pair[0]],
                    classOf[pair[1]],
                    "it is impossible for " + rates + ", since a death rate stays from 0 to 1; give "
                            + (value < 0 ? "at least -" : "at most ") + limit
                            + ", and check that the file holds covariances, not correlations"));
        }
    }

    double between(int member, int other) {
        return covariance.getEntry(classOf[member], classOf[other]);
    }

    /** For each member i, Σⱼ Cov(qᵢ, qⱼ) xⱼ. */
    IntToDoubleFunction times(IntToDoubleFunction x) {
        double[] byClass = new double[covariance.getRowDimension()];
        for (int member = 0; member < classOf.length; member++) {
            byClass[classOf[member]] += x.applyAsDouble(member);
        }
        double[] products = covariance.operate(byClass);
        return member -> products[classOf[member]];
    }

    /** How far each member's rate is from its mean in one year, drawn from the normal distribution. */
    IntToDoubleFunction drawDeviations(Random random) {
        double[] normals = new double[factor.getColumnDimension()];
        Arrays.setAll(normals, unused -> random.nextGaussian());
        double[] deviations = factor.operate(normals);
        return member -> deviations[classOf[member]];
    }
}
