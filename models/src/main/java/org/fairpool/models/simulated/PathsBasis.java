package org.fairpool.models.simulated;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;

/** A run's path n follows the file's path n, round again if need be. The best estimate is the paths' mean q. */
final class PathsBasis implements Basis {
    private final RateCube cube;
    private final boolean known;
    private final double[][] means;
    private final Map<Integer, double[][]> covariances = new ConcurrentHashMap<>();

    PathsBasis(RateCube cube, boolean known) {
        this.cube = cube;
        this.known = known;
        this.means = new double[cube.years()][cube.classes()];
        for (int year = 0; year < cube.years(); year++) {
            for (int riskClass = 0; riskClass < cube.classes(); riskClass++) {
                double sum = 0;
                for (int path = 0; path < cube.paths(); path++) {
                    sum += cube.q(year, riskClass, path);
                }
                means[year][riskClass] = sum / cube.paths();
            }
        }
    }

    @Override
    public List<String> states() {
        return List.of("alive", "dead");
    }

    @Override
    public int firstAge() {
        return cube.firstAge();
    }

    @Override
    public int closingAge() {
        return cube.lastAge();
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        fill(life, means[cube.yearIndex(life.year())][cube.riskClass(life)], row);
    }

    private void fill(Life life, double q, double[] row) {
        row[1] = life.age() >= closingAge() ? 1 : q;
        row[0] = 1 - row[1];
    }

    @Override
    public Supplier<YearRates> path(SimulatedPath path) {
        int number = Math.floorMod(path.number(), cube.paths());
        var calendar = IntStream.iterate(path.start(), year -> year + 1).iterator();
        return () -> new Year(cube.yearIndex(calendar.nextInt()), number);
    }

    private final class Year implements YearRates {
        private final int year;
        private final int path;

        Year(int year, int path) {
            this.year = year;
            this.path = path;
        }

        @Override
        public void expected(Life life, double[] row) {
            int riskClass = cube.riskClass(life);
            fill(life, known ? cube.q(year, riskClass, path) : means[year][riskClass], row);
        }

        @Override
        public void actual(Life life, double[] row) {
            fill(life, cube.q(year, cube.riskClass(life), path), row);
        }

        @Override
        public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
            if (known || cube.paths() == 1) {
                return Optional.empty();
            }
            return Optional.of((one, other) -> Math.max(one.age(), other.age()) >= closingAge()
                    ? 0
                    : covariances
                            .computeIfAbsent(year, PathsBasis.this::covariance)[cube.riskClass(one)][
                            cube.riskClass(other)]);
        }
    }

    /** The paths are the whole distribution, so the divisor is their number. */
    private double[][] covariance(int year) {
        double[][] covariance = new double[cube.classes()][cube.classes()];
        for (int i = 0; i < cube.classes(); i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int path = 0; path < cube.paths(); path++) {
                    sum += (cube.q(year, i, path) - means[year][i]) * (cube.q(year, j, path) - means[year][j]);
                }
                covariance[i][j] = sum / cube.paths();
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(cube.notes());
        notes.add("The file has " + cube.paths() + (cube.paths() == 1 ? " path" : " paths")
                + ", taken in order; a run with more uses them again, and its standard errors do not allow for that.");
        notes.add("A year that the file lacks has the rates of the latest before it, so they stay as in "
                + cube.lastYear() + " after that.");
        notes.add("The rates are closed at their last age, " + closingAge()
                + ": everyone of that age dies within the year.");
        return List.copyOf(notes);
    }
}
