package org.fairpool.models.rewards;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fairpool.api.BadInputException;

/**
 * How survivors move between fitness levels from one year to the next: Zhang (2016), chapter 2. A level named with a
 * dot and a number, such as {@code Gold.2}, is a sub-level of the status before the dot. Sub-levels make a Type II
 * system, where promotion takes several years, a Markov chain. Immutable.
 */
public final class StatusChain {
    static final String DEAD = "dead";
    private static final double SUM_TOLERANCE = 1e-6;

    private final List<String> levels;
    private final double[][] moves;

    /**
     * A chain from its matrix P, which has a row for each level now and a column for each level a year on.
     *
     * @throws BadInputException if a name is repeated, or a row is not a distribution over the levels
     */
    public StatusChain(List<String> levels, List<List<Double>> transitions) {
        this.levels = List.copyOf(levels);
        checkNames();
        if (transitions.size() != levels.size()) {
            throw new BadInputException("'transitions' has " + transitions.size() + " rows; give one for each of the "
                    + levels.size() + " 'states', " + String.join(", ", levels));
        }
        this.moves = new double[levels.size()][];
        Arrays.setAll(moves, level -> distribution(level, transitions.get(level)));
    }

    private void checkNames() {
        if (levels.isEmpty()) {
            throw new BadInputException("'states' is empty; name at least one living state");
        }
        Set<String> seen = new HashSet<>();
        for (int level = 0; level < levels.size(); level++) {
            String name = levels.get(level);
            if (name.isBlank() || status(level).equalsIgnoreCase(DEAD)) {
                throw new BadInputException(
                        "'states' has '" + name + "'; name only living states, since death is added to them");
            }
            if (!seen.add(name)) {
                throw new BadInputException("'states' has '" + name + "' twice; give each a name of its own, and "
                        + "number sub-levels, as in " + status(level) + ".1 and " + status(level) + ".2");
            }
        }
    }

    private double[] distribution(int level, List<Double> row) {
        String entry = "the row of 'transitions' for " + levels.get(level) + ", " + row + ",";
        if (row.size() != levels.size()) {
            throw new BadInputException(
                    entry + " has " + row.size() + " numbers; give one for each of " + String.join(", ", levels));
        }
        double sum = row.stream().mapToDouble(Double::doubleValue).sum();
        if (!(Math.abs(sum - 1) <= SUM_TOLERANCE) || row.stream().anyMatch(chance -> chance < 0)) {
            throw new BadInputException(
                    entry + " sums to " + shown(sum) + "; give chances from 0 to 1 that sum to 1, leaving death out");
        }
        return row.stream().mapToDouble(chance -> chance / sum).toArray();
    }

    /** A number for a message, without the noise of its last binary digits. */
    static String shown(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(8))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(number);
    }

    /** The names of the levels. */
    public List<String> levels() {
        return levels;
    }

    /** The status that a level belongs to. */
    public String status(int level) {
        return levels.get(level).replaceFirst("(?<=.)\\.\\d+$", "");
    }

    /** The chance that a survivor moves from one level to another in a year. */
    public double probability(int from, int to) {
        return moves[from][to];
    }

    /** The shares by status that a year's moves leave unchanged; empty if there is more than one such distribution. */
    public Optional<Map<String, Double>> stationary() {
        int size = levels.size();
        RealMatrix balance =
                MatrixUtils.createRealMatrix(moves).transpose().subtract(MatrixUtils.createRealIdentityMatrix(size));
        // One balance equation follows from the others, so it gives way to the shares' summing to 1.
        balance.setRowVector(0, new ArrayRealVector(size, 1));
        DecompositionSolver solver = new LUDecomposition(balance).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector sums = new ArrayRealVector(size);
        sums.setEntry(0, 1);
        RealVector shares = solver.solve(sums);
        Map<String, Double> byStatus = new LinkedHashMap<>();
        for (int level = 0; level < size; level++) {
            byStatus.merge(status(level), Math.max(0, shares.getEntry(level)), Double::sum);
        }
        return Optional.of(Collections.unmodifiableMap(byStatus));
    }
}
