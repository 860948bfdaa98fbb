package org.fairpool.models.lognormal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.jspecify.annotations.Nullable;

/**
 * Death rates q = μ exp(σ Z − σ²/2), where each age's Z is a standard normal made from a few that the year draws. Two
 * rates then have the covariance μ μ′ (exp(ρ σ σ′) − 1).
 */
final class LognormalBasis implements Basis {
    private final int firstAge;
    private final int closingAge;
    private final int womenFrom;
    private final double[] means;
    private final double[] volatilities;
    private final double[][] loadings;
    private final List<String> notes;

    /** Computed when first asked for, since a rolling window has many years that no run reaches. */
    private volatile double @Nullable [][] covariance;

    /** Takes the known rates in order of age: one list for everyone, or men's and then women's. */
    LognormalBasis(List<List<Rate>> known, List<String> notes) {
        this.firstAge =
                known.stream().mapToInt(rates -> rates.get(0).age()).max().orElseThrow();
        this.closingAge = known.stream()
                .mapToInt(rates -> rates.get(rates.size() - 1).age())
                .min()
                .orElseThrow();
        if (closingAge <= firstAge) {
            throw new BadInputException(
                    "the history or table has complete rates for fewer than two ages; since everyone dies"
                            + " at the last age, give two or more");
        }
        List<Rate> rates =
                known.stream().flatMap(some -> everyAge(some).stream()).toList();
        this.womenFrom = rates.size() - (closingAge - firstAge);
        this.means = rates.stream().mapToDouble(Rate::mean).toArray();
        this.volatilities = rates.stream().mapToDouble(Rate::volatility).toArray();
        this.loadings = rates.stream().map(rate -> rate.loadings().toArray()).toArray(double[][]::new);
        List<String> all = new ArrayList<>(notes);
        List<Integer> damped = rates.stream()
                .filter(Rate::isDamped)
                .map(Rate::age)
                .distinct()
                .sorted()
                .toList();
        if (!damped.isEmpty()) {
            all.add("To stay below 1, rates vary less than their deviations at these ages: " + damped + ".");
        }
        all.add("Everyone aged " + closingAge + " dies within the year.");
        this.notes = List.copyOf(all);
    }

    private double[][] covariance() {
        double[][] known = covariance;
        if (known == null) {
            known = new double[means.length][means.length];
            for (int i = 0; i < means.length; i++) {
                for (int j = 0; j < means.length; j++) {
                    double ofLogarithms = volatilities[i] * volatilities[j] * dot(loadings[i], loadings[j]);
                    known[i][j] = means[i] * means[j] * StrictMath.expm1(ofLogarithms);
                }
            }
            covariance = known;
        }
        return known;
    }

    private List<Rate> everyAge(List<Rate> known) {
        List<Rate> rates = new ArrayList<>();
        int younger = 0;
        for (int age = firstAge; age < closingAge; age++) {
            while (known.get(younger + 1).age() <= age) {
                younger++;
            }
            rates.add(known.get(younger).towards(known.get(younger + 1), age));
        }
        return rates;
    }

    @Override
    public List<String> states() {
        return List.of("alive", "dead");
    }

    @Override
    public int firstAge() {
        return firstAge;
    }

    @Override
    public int closingAge() {
        return closingAge;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        fill(means[index(life)], row);
    }

    @Override
    public Supplier<YearRates> path(SimulatedPath path) {
        return () -> {
            double[] normals = new double[loadings[0].length];
            Arrays.setAll(normals, unused -> path.random().nextGaussian());
            return new Year(normals);
        };
    }

    private int index(Life life) {
        if (life.age() < firstAge || life.age() >= closingAge) {
            throw new BadInputException("there is no rate for age " + life.age() + "; the model's ages are " + firstAge
                    + " to " + closingAge);
        }
        return life.age() - firstAge + (life.sex() == Sex.MALE ? 0 : womenFrom);
    }

    static void fill(double q, double[] row) {
        row[0] = 1 - q;
        row[1] = q;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private final class Year implements YearRates {
        private final double[] normals;

        Year(double[] normals) {
            this.normals = normals;
        }

        @Override
        public void expected(Life life, double[] row) {
            bestEstimate(life, row);
        }

        @Override
        public void actual(Life life, double[] row) {
            int i = index(life);
            double logRatio = volatilities[i] * (dot(loadings[i], normals) - volatilities[i] / 2);
            fill(Math.min(means[i] * StrictMath.exp(logRatio), 1), row);
        }

        @Override
        public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
            double[][] byIndex = covariance();
            return Optional.of((one, other) -> byIndex[index(one)][index(other)]);
        }
    }
}
