package org.fairpool.api;

import java.util.Arrays;
import java.util.Optional;

/**
 * Transition matrices for a part of a period: a month from a year's matrix, or a year from a survey's two. A root is
 * <em>valid</em> if it is a transition matrix itself. Matrices are square, with rows that sum to 1 and with the row of
 * death included; none is changed. The same matrix gives the same digits on every machine.
 */
public final class MatrixRoot {
    private static final double ROUNDING = 1e-10;
    private static final int HALVINGS = 3;
    private static final int MOST_NEWTON_STEPS = 100;
    private static final int MOST_TERMS = 2000;
    private static final int MOST_DESCENTS = 5000;

    private MatrixRoot() {}

    /** The principal root, if it is valid: the matrix of one of some equal parts of the period. */
    public static Optional<double[][]> valid(double[][] matrix, int parts) {
        double[][] root = nearestDistributions(principal(matrix, parts));
        return distance(root, parts, matrix) <= ROUNDING ? Optional.of(root) : Optional.empty();
    }

    /**
     * The {@link #valid} root, or else the transition matrix whose power is nearest in least squares, as found by
     * projected gradient descent from the principal root. States that absorb still do.
     */
    public static double[][] nearest(double[][] matrix, int parts) {
        return valid(matrix, parts).orElseGet(() -> {
            double[][] linear = sum(1.0 / parts, matrix, 1 - 1.0 / parts, identity(matrix.length));
            double[][] fromLinear = descend(linear, parts, matrix);
            double[][] fromRoot = descend(nearestDistributions(principal(matrix, parts)), parts, matrix);
            return squaredError(fromRoot, parts, matrix) <= squaredError(fromLinear, parts, matrix)
                    ? fromRoot
                    : fromLinear;
        });
    }

    /** The largest difference between a probability of the matrix and that of the root's power. */
    public static double distance(double[][] root, int parts, double[][] matrix) {
        return largest(sum(1, power(root, parts), -1, matrix));
    }

    /** The matrix of one period followed by another. */
    public static double[][] product(double[][] first, double[][] second) {
        int size = first.length;
        double[][] product = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int via = 0; via < size; via++) {
                for (int to = 0; to < size; to++) {
                    product[from][to] += first[from][via] * second[via][to];
                }
            }
        }
        return product;
    }

    /** Square roots bring every eigenvalue near 1, where the binomial series is quick. Not finite if there is none. */
    private static double[][] principal(double[][] matrix, int parts) {
        if (parts < 1) {
            throw new IllegalArgumentException("a period has at least one part, not " + parts);
        }
        if (parts == 1) {
            return matrix;
        }
        double[][] near = matrix;
        for (int halving = 0; halving < HALVINGS; halving++) {
            near = squareRoot(near);
        }
        double exponent = (double) (1 << HALVINGS) / parts;
        double[][] term = identity(matrix.length);
        double[][] excess = sum(1, near, -1, term);
        double[][] root = term;
        for (int k = 1; k <= MOST_TERMS && largest(term) > 1e-18; k++) {
            term = sum((exponent - k + 1) / k, product(term, excess), 0, term);
            root = sum(1, root, 1, term);
        }
        return root;
    }

    /** The coupled Newton–Schulz iteration, which needs no inverse. */
    private static double[][] squareRoot(double[][] matrix) {
        double[][] identity = identity(matrix.length);
        double[][] root = matrix;
        double[][] inverse = identity;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double[][] correction = sum(1.5, identity, -0.5, product(inverse, root));
            root = product(root, correction);
            inverse = product(correction, inverse);
            if (!(largest(sum(1, correction, -1, identity)) > 1e-9)) {
                break;
            }
        }
        return root;
    }

    private static double[][] descend(double[][] start, int parts, double[][] matrix) {
        double[][] root = start;
        double error = squaredError(root, parts, matrix);
        double stride = 1.0 / parts;
        for (int step = 0; step < MOST_DESCENTS && stride > 1e-12 && error > 1e-26; step++) {
            double[][] trial = nearestDistributions(sum(1, root, -stride, gradient(root, parts, matrix)));
            double trialError = squaredError(trial, parts, matrix);
            if (trialError < error) {
                root = trial;
                error = trialError;
                stride *= 1.5;
            } else {
                stride /= 4;
            }
        }
        return root;
    }

    /** Half the gradient of the squared error, with none in the rows of states that absorb. */
    private static double[][] gradient(double[][] root, int parts, double[][] matrix) {
        int size = root.length;
        double[][] transpose = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                transpose[to][from] = root[from][to];
            }
        }
        double[][] carried = sum(1, power(root, parts), -1, matrix);
        double[][] gradient = carried;
        for (int part = 1; part < parts; part++) {
            carried = product(carried, transpose);
            gradient = sum(1, product(transpose, gradient), 1, carried);
        }
        for (int state = 0; state < size; state++) {
            if (matrix[state][state] == 1) {
                Arrays.fill(gradient[state], 0);
            }
        }
        return gradient;
    }

    /** Each row's projection on the probability simplex. */
    private static double[][] nearestDistributions(double[][] matrix) {
        return Arrays.stream(matrix).map(MatrixRoot::nearestDistribution).toArray(double[][]::new);
    }

    /** Zeros take no part, so that a move that cannot happen stays impossible. */
    private static double[] nearestDistribution(double[] row) {
        double[] sorted =
                Arrays.stream(row).filter(entry -> entry != 0).sorted().toArray();
        double total = 0;
        double excess = 0;
        for (int kept = 1; kept <= sorted.length; kept++) {
            total += sorted[sorted.length - kept];
            if (sorted[sorted.length - kept] > (total - 1) / kept) {
                excess = (total - 1) / kept;
            }
        }
        double[] chances = new double[row.length];
        double sum = 0;
        for (int to = 0; to < row.length; to++) {
            chances[to] = row[to] == 0 ? 0 : Math.max(row[to] - excess, 0);
            sum += chances[to];
        }
        // The sum is 1 but for rounding, which is gross in the huge entries of a root that diverged.
        for (int to = 0; to < row.length; to++) {
            chances[to] /= sum;
        }
        return chances;
    }

    private static double squaredError(double[][] root, int parts, double[][] matrix) {
        double total = 0;
        for (double[] row : sum(1, power(root, parts), -1, matrix)) {
            for (double error : row) {
                total += error * error;
            }
        }
        return total;
    }

    private static double[][] power(double[][] matrix, int exponent) {
        double[][] power = matrix;
        for (int factors = 1; factors < exponent; factors++) {
            power = product(power, matrix);
        }
        return power;
    }

    private static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int state = 0; state < size; state++) {
            identity[state][state] = 1;
        }
        return identity;
    }

    private static double[][] sum(double a, double[][] first, double b, double[][] second) {
        double[][] sum = new double[first.length][first.length];
        for (int from = 0; from < first.length; from++) {
            for (int to = 0; to < first.length; to++) {
                sum[from][to] = a * first[from][to] + b * second[from][to];
            }
        }
        return sum;
    }

    /** The largest entry in size; NaN if any is. */
    private static double largest(double[][] matrix) {
        double largest = 0;
        for (double[] row : matrix) {
            for (double entry : row) {
                largest = Math.max(largest, Math.abs(entry));
            }
        }
        return largest;
    }
}
