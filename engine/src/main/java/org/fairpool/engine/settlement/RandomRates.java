package org.fairpool.engine.settlement;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;
import org.jspecify.annotations.Nullable;

/** The covariance of a register's death rates, member by member. */
final class RandomRates {
    /** A covariance may pass its bound by this share, which is rounding. */
    private static final double SLACK = 1e-6;

    // By life and member. A couple's rate moves with those of two classes.
    private final int[][] classOf;
    /** By how much the member's rate moves with the class's; null for exactly as much. */
    private final double @Nullable [][] loadings;

    private final RealMatrix covariance;
    private final Supplier<RealMatrix> factor;

    private RandomRates(
            int[][] classOf, double @Nullable [][] loadings, RealMatrix covariance, Supplier<RealMatrix> factor) {
        this.classOf = classOf;
        this.loadings = loadings;
        this.covariance = covariance;
        this.factor = Suppliers.memoize(factor::get);
    }

    /** Known rates, for so many members. */
    static RandomRates none(int size) {
        RealMatrix zero = MatrixUtils.createRealMatrix(1, 1);
        return new RandomRates(new int[1][size], null, zero, () -> zero);
    }

    static RandomRates of(CovarianceTable covariance, Table members, double[] q) {
        int[] classOf = classify(covariance, members);
        checkPossible(covariance, members, classOf, q);
        return new RandomRates(
                new int[][] {classOf}, null, MatrixUtils.createRealMatrix(covariance.matrix()), covariance::factor);
    }

    /** Rates that move with those of a model's classes, whose covariance may be singular. */
    static RandomRates loaded(int[][] classOf, double[][] loadings, double[][] matrix) {
        RealMatrix covariance = MatrixUtils.createRealMatrix(matrix);
        return new RandomRates(classOf, loadings, covariance, () -> {
            SingularValueDecomposition parts = new SingularValueDecomposition(covariance);
            return parts.getU()
                    .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(parts.getSingularValues())
                            .map(Math::sqrt)
                            .toArray()));
        });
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

    /** Whether any rate is random. */
    boolean areRandom() {
        return covariance.getNorm() > 0;
    }

    /** The member's row of the covariance. */
    int classOf(int member) {
        return classOf[0][member];
    }

    /** These rates for a rule to see, with a class's variance times a factor and its correlations raised by an amount. */
    RandomRates changed(int riskClass, double varianceFactor, double correlationRise) {
        RealMatrix changed = covariance.copy();
        double variance = covariance.getEntry(riskClass, riskClass);
        for (int other = 0; other < changed.getRowDimension(); other++) {
            double deviations = Math.sqrt(variance * covariance.getEntry(other, other));
            double value =
                    Math.sqrt(varianceFactor) * (covariance.getEntry(riskClass, other) + correlationRise * deviations);
            changed.setEntry(riskClass, other, value);
            changed.setEntry(other, riskClass, value);
        }
        changed.setEntry(riskClass, riskClass, variance * varianceFactor);
        return new RandomRates(classOf, loadings, changed, factor);
    }

    private double loading(int life, int member) {
        return loadings == null ? 1 : loadings[life][member];
    }

    /** A member's value, given each class's. */
    private double combined(int member, IntToDoubleFunction byClass) {
        double sum = 0;
        for (int life = 0; life < classOf.length; life++) {
            sum += loading(life, member) * byClass.applyAsDouble(classOf[life][member]);
        }
        return sum;
    }

    double between(int member, int other) {
        return combined(member, row -> combined(other, column -> covariance.getEntry(row, column)));
    }

    /** For each member i, Σⱼ Cov(qᵢ, qⱼ) xⱼ. */
    IntToDoubleFunction times(IntToDoubleFunction x) {
        double[] byClass = new double[covariance.getRowDimension()];
        for (int member = 0; member < classOf[0].length; member++) {
            double value = x.applyAsDouble(member);
            for (int life = 0; life < classOf.length; life++) {
                byClass[classOf[life][member]] += loading(life, member) * value;
            }
        }
        return byMember(covariance.operate(byClass));
    }

    /** How far each member's rate is from its mean in one year, drawn from the normal distribution. */
    IntToDoubleFunction drawDeviations(Random random) {
        double[] normals = new double[factor.get().getColumnDimension()];
        Arrays.setAll(normals, unused -> random.nextGaussian());
        return byMember(factor.get().operate(normals));
    }

    private IntToDoubleFunction byMember(double[] byClass) {
        IntToDoubleFunction ofClass = index -> byClass[index];
        return member -> combined(member, ofClass);
    }
}
