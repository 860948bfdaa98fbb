package org.fairpool.models.lognormal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.models.columns.Columns;

/** Death rates with given means, standard deviations and correlations: the user's own, or a paper's. */
final class Moments {
    /** The most that a correlation may be moved to make the matrix possible, as rounding can call for. */
    private static final double MOST_REPAIR = 0.02;

    private static final double UNNOTICED = 1e-6;

    /** One age's rate, for one sex or, if that is empty, for both. */
    record Given(int age, Optional<Sex> sex, double mean, double sd) {}

    private Moments() {}

    /** The user's table of age, mean and sd, with the correlation of two ages' rates. */
    static LognormalBasis basis(
            Table table, String correlationsFrom, ToDoubleBiFunction<Integer, Integer> correlation) {
        List<Given> given = read(table);
        List<String> notes = new ArrayList<>(
                List.of("Death rates have the means and deviations of " + table.name() + ", in every year."));
        List<Rate> rates;
        try {
            rates = rates(
                    given,
                    (i, j) -> correlation.applyAsDouble(
                            given.get(i).age(), given.get(j).age()),
                    notes);
        } catch (BadInputException impossible) {
            throw impossible.at(correlationsFrom);
        }
        List<List<Rate>> known = given.stream()
                .map(Given::sex)
                .distinct()
                .map(sex -> IntStream.range(0, rates.size())
                        .filter(i -> given.get(i).sex().equals(sex))
                        .mapToObj(rates::get)
                        .toList())
                .toList();
        if (known.stream().anyMatch(History::hasGaps)) {
            notes.add(History.INTERPOLATED);
        }
        return new LognormalBasis(known, notes);
    }

    /** The rows, men first and in order of age. */
    private static List<Given> read(Table table) {
        Table.Column age = table.column("age");
        Table.Column mean = table.column("mean");
        Table.Column sd = table.column("sd");
        Optional<Table.Column> sexes = table.find("sex");
        Columns.refuseUnused(table, List.of("age", "mean", "sd", "sex"));
        List<Given> given = new ArrayList<>();
        for (int index = 0; index < table.rows(); index++) {
            int row = index;
            Given one = new Given(
                    age.integer(row), sexes.map(sex -> sex.sex(row)), mean.probability(row), sd.probability(row));
            if (one.age() < 0 || one.age() > DeathRate.MAX_AGE) {
                throw age.fault(row, one.age() + " is not an age; give one from 0 to " + DeathRate.MAX_AGE);
            }
            if (one.mean() == 0) {
                throw mean.fault(row, "a lognormal rate cannot have a mean of 0; give one above it");
            }
            if (given.stream()
                    .anyMatch(other -> other.age() == one.age() && other.sex().equals(one.sex()))) {
                throw age.fault(row, "age " + one.age() + " is given twice; keep one row for it");
            }
            given.add(one);
        }
        if (given.size() < 2) {
            throw new BadInputException(table.name(), "everyone dies at the last age, so give two ages or more");
        }
        given.sort(Comparator.<Given, Sex>comparing(one -> one.sex().orElse(Sex.MALE))
                .thenComparingInt(Given::age));
        return given;
    }

    /** The correlations in a square table, whose first column and whose other headers are ages. */
    static ToDoubleBiFunction<Integer, Integer> correlations(Table table) {
        Table.Column ages = table.rowNames().orElseGet(() -> table.columns().get(0));
        List<Integer> rows =
                IntStream.range(0, table.rows()).map(ages::integer).boxed().toList();
        ToDoubleBiFunction<Integer, Integer> cell = (age, other) -> {
            if (rows.indexOf(age) < 0 || rows.indexOf(age) != rows.lastIndexOf(age)) {
                throw new BadInputException(table.name(), "give exactly one row for age " + age);
            }
            return table.column(other.toString(), "X" + other).number(rows.indexOf(age));
        };
        return (age, other) -> {
            double value = cell.applyAsDouble(age, other);
            double mirror = age.equals(other) ? 1 : cell.applyAsDouble(other, age);
            if (Math.abs(value) > 1 + UNNOTICED || Math.abs(value - mirror) > UNNOTICED) {
                throw new BadInputException(
                        table.place(rows.indexOf(age)),
                        "ages " + age + " and " + other + " have the correlation " + value
                                + "; give one from -1 to 1, the same both ways round, and 1 for an age with itself");
            }
            return value;
        };
    }

    /** Rates whose logarithms have the correlations that give the rates themselves the ones that are asked for. */
    static List<Rate> rates(List<Given> given, ToDoubleBiFunction<Integer, Integer> correlation, List<String> notes) {
        double[][] covariance = new double[given.size()][given.size()];
        for (int i = 0; i < covariance.length; i++) {
            for (int j = 0; j <= i; j++) {
                Given one = given.get(i);
                Given other = given.get(j);
                covariance[i][j] = StrictMath.log1p(
                        correlation.applyAsDouble(i, j) * (one.sd() / one.mean() * (other.sd() / other.mean())));
            }
        }
        RealMatrix ofLogarithms = MatrixUtils.createRealIdentityMatrix(covariance.length);
        for (int i = 0; i < covariance.length; i++) {
            for (int j = 0; j < i; j++) {
                double scale = Math.sqrt(covariance[i][i] * covariance[j][j]);
                ofLogarithms.setEntry(i, j, scale == 0 ? 0 : covariance[i][j] / scale);
                ofLogarithms.setEntry(j, i, ofLogarithms.getEntry(i, j));
            }
        }
        RealMatrix loadings = loadings(ofLogarithms, notes);
        return IntStream.range(0, given.size())
                .mapToObj(i -> new Rate(
                        given.get(i).age(), given.get(i).mean(), given.get(i).sd(), loadings.getRowVector(i)))
                .toList();
    }

    private static RealMatrix loadings(RealMatrix correlations, List<String> notes) {
        if (!Double.isFinite(correlations.getFrobeniusNorm())) {
            throw impossible();
        }
        try {
            return new CholeskyDecomposition(correlations).getL();
        } catch (NonPositiveDefiniteMatrixException singular) {
            EigenDecomposition eigen = new EigenDecomposition(correlations);
            double[] roots = Arrays.stream(eigen.getRealEigenvalues())
                    .map(value -> Math.sqrt(Math.max(value, 0)))
                    .toArray();
            RealMatrix loadings = eigen.getV().multiply(MatrixUtils.createRealDiagonalMatrix(roots));
            for (int row = 0; row < roots.length; row++) {
                loadings.setRowVector(row, loadings.getRowVector(row).unitVector());
            }
            double moved = Arrays.stream(loadings.multiply(loadings.transpose())
                            .subtract(correlations)
                            .getData())
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            if (moved > MOST_REPAIR) {
                throw impossible();
            }
            if (moved > UNNOTICED) {
                notes.add(String.format(
                        Locale.ROOT,
                        "To be possible for lognormal rates, correlations are moved by up to %.1g.",
                        moved));
            }
            return loadings;
        }
    }

    private static BadInputException impossible() {
        return new BadInputException("no lognormal rates with these deviations have these correlations; give a matrix"
                + " that is positive semi-definite");
    }
}
