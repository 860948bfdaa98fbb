package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.SquareMatrix;

/** A file of covariances between the death rates of classes, checked to be a covariance matrix. */
final class CovarianceTable {
    /** Mirror cells may differ by this much, as a correlation. */
    private static final double ASYMMETRY = 1e-6;

    /** Times the root of the number of classes: how negative four significant digits can make an eigenvalue. */
    private static final double PRINTED_ROUNDING = 1e-3;

    private static final double BINARY_ROUNDING = 1e-10;

    private static final Pattern DECIMAL = Pattern.compile("\\d{1,18}([.,]\\d{1,18})?");

    private final Table table;
    private final List<String> names;
    private final Map<String, Integer> loosely = new HashMap<>();
    private final double[][] matrix;
    private final RealMatrix factor;

    CovarianceTable(Table table) {
        SquareMatrix square = SquareMatrix.read(table);
        this.table = table;
        this.names = square.names();
        this.matrix = square.values();
        Faults faults = new Faults();
        for (int i = 0; i < size(); i++) {
            loosely.merge(key(name(i)), i, (one, other) -> -1);
            if (matrix[i][i] < 0) {
                faults.add(fault(i, i, "the matrix is not positive semi-definite; give a variance of 0 or more"));
            }
        }
        faults.throwIfAny();
        checkPairs();
        this.factor = factorise();
    }

    /** A class's name without what differs between the programs that write it: its case, or 60.0 for 60. */
    private static String key(String name) {
        return DECIMAL.matcher(name).matches()
                ? new BigDecimal(name.replace(',', '.')).stripTrailingZeros().toPlainString()
                : name.toLowerCase(Locale.ROOT);
    }

    private void checkPairs() {
        Faults faults = new Faults();
        for (int i = 0; i < size() && !faults.isFull(); i++) {
            for (int j = 0; j < i; j++) {
                double most = deviation(i) * deviation(j);
                if (Math.abs(matrix[i][j] - matrix[j][i]) > ASYMMETRY * most) {
                    faults.add(fault(
                            i,
                            j,
                            "the matrix is not symmetric: its mirror image, at " + table.place(j) + ", is " + cell(j, i)
                                    + "; make the two equal"));
                } else if (Math.abs(matrix[i][j]) > (1 + tolerance()) * most) {
                    faults.add(fault(
                            i,
                            j,
                            "the matrix is not positive semi-definite: that is a correlation beyond -1 to 1;"
                                    + " give at most the product of the two standard deviations"));
                }
                matrix[i][j] = (matrix[i][j] + matrix[j][i]) / 2;
                matrix[j][i] = matrix[i][j];
            }
        }
        faults.throwIfAny();
    }

    /** A singular matrix has no Cholesky factor, so the correlations are shrunk by as little as will do. */
    private RealMatrix factorise() {
        try {
            return cholesky(BINARY_ROUNDING);
        } catch (NonPositiveDefiniteMatrixException perhapsRounding) {
            try {
                return cholesky(tolerance());
            } catch (NonPositiveDefiniteMatrixException beyondRounding) {
                throw new BadInputException(
                        table.place(beyondRounding.getRow()),
                        "the matrix is not positive semi-definite, by more than rounding: the correlations of class "
                                + Names.quote(name(beyondRounding.getRow()))
                                + " with the classes before it contradict each other; correct them, or give more"
                                + " digits if they are rounded to fewer than four");
            }
        }
    }

    private RealMatrix cholesky(double shrinkage) {
        RealMatrix correlation = MatrixUtils.createRealIdentityMatrix(size());
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                if (i != j && matrix[i][j] != 0) {
                    correlation.setEntry(i, j, matrix[i][j] / (deviation(i) * deviation(j)) / (1 + shrinkage));
                }
            }
        }
        return new CholeskyDecomposition(correlation, ASYMMETRY, 0).getL();
    }

    private double tolerance() {
        return PRINTED_ROUNDING * Math.sqrt(size());
    }

    String fileName() {
        return table.name();
    }

    int size() {
        return names.size();
    }

    private String name(int index) {
        return names.get(index);
    }

    List<String> names() {
        return names;
    }

    OptionalInt indexOf(String name) {
        int index = names.contains(name) ? names.indexOf(name) : loosely.getOrDefault(key(name), -1);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    double[][] matrix() {
        return matrix;
    }

    /** A matrix F with F Fᵀ the covariance, but for rounding. */
    RealMatrix factor() {
        RealMatrix scaled = factor.copy();
        for (int i = 0; i < size(); i++) {
            scaled.setRowVector(i, factor.getRowVector(i).mapMultiply(deviation(i)));
        }
        return scaled;
    }

    private double deviation(int index) {
        return Math.sqrt(matrix[index][index]);
    }

    /** A fault in a cell, which it first describes. */
    BadInputException fault(int i, int j, String cause) {
        String what = i == j
                ? "variance of class " + Names.quote(name(i))
                : "covariance of classes " + Names.quote(name(i)) + " and " + Names.quote(name(j));
        return new BadInputException(table.place(i), "the " + what + " is " + cell(i, j) + ", so " + cause);
    }

    private String cell(int i, int j) {
        return Register.decimal(matrix[i][j]).toString();
    }
}
