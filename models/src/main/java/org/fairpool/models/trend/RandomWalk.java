package org.fairpool.models.trend;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.random.RandomGenerator;
import org.fairpool.api.BadInputException;

/** The period indexes: their fitted values, and the drift and covariance of their yearly steps. */
final class RandomWalk {
    /** Forgives a singular covariance its rounding, relative to the variances. */
    private static final double ROUNDING = 1e-9;

    private final String source;
    private final int firstYear;

    /** By year and index. */
    private final double[][] fitted;

    private final double[] drift;

    /** Lower triangular: a step is the drift plus this times independent standard normals. */
    private final double[][] root;

    RandomWalk(ParameterFile file, List<String> names) {
        this.source = file.name();
        List<NavigableMap<Integer, Double>> series =
                names.stream().map(file::byYear).toList();
        if (series.stream().map(NavigableMap::keySet).distinct().count() > 1) {
            throw new BadInputException(source, String.join(" and ", names) + " must be given for the same years");
        }
        this.firstYear = series.get(0).firstKey();
        this.fitted = series.get(0).keySet().stream()
                .map(year -> series.stream()
                        .mapToDouble(index -> index.getOrDefault(year, Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
        this.drift =
                names.stream().mapToDouble(name -> file.number("drift", name)).toArray();
        this.root = root(file, names);
    }

    /** Cholesky's factor, by hand because three fitted years of two indexes give a singular matrix. */
    private static double[][] root(ParameterFile file, List<String> names) {
        double[][] root = new double[names.size()][names.size()];
        for (int i = 0; i < root.length; i++) {
            for (int j = 0; j <= i; j++) {
                double given = file.number("covariance", names.get(j) + "*" + names.get(i));
                double left = given - dot(root[i], root[j]);
                if (i == j ? left < -ROUNDING * Math.abs(given) : root[j][j] == 0 && left != 0) {
                    throw new BadInputException(
                            file.name(),
                            "the covariance is impossible; give variances of 0 or more, and a correlation from -1 to 1");
                }
                root[i][j] = i == j ? Math.sqrt(Math.max(left, 0)) : left == 0 ? 0 : left / root[j][j];
            }
        }
        return root;
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    int firstYear() {
        return firstYear;
    }

    int lastYear() {
        return firstYear + fitted.length - 1;
    }

    /** The indexes of a year up to the last. The array is not to be changed. */
    double[] fitted(int year) {
        if (year < firstYear) {
            throw new BadInputException(
                    source,
                    "the year " + year + " is before the fitted years, " + firstYear + " to " + lastYear()
                            + "; start in " + firstYear + " or later");
        }
        return fitted[year - firstYear];
    }

    /** The yearly drift of a weighted sum of the indexes. */
    double drift(double[] weights) {
        return dot(weights, drift);
    }

    /** The weights of the year's normals in that sum's step. */
    double[] loadings(double[] weights) {
        double[] loadings = new double[drift.length];
        for (int i = 0; i < drift.length; i++) {
            for (int j = 0; j <= i; j++) {
                loadings[j] += weights[i] * root[i][j];
            }
        }
        return loadings;
    }

    /** Draws the indexes some years on. */
    double[] after(double[] from, int years, RandomGenerator random) {
        double[] normals = new double[from.length];
        Arrays.setAll(normals, unused -> random.nextGaussian());
        double[] next = new double[from.length];
        Arrays.setAll(next, i -> from[i] + years * drift[i] + Math.sqrt(years) * dot(root[i], normals));
        return next;
    }
}
