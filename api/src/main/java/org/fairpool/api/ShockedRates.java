package org.fairpool.api;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * A year whose death rates are functions of one standard normal shock. Moments come from the trapezoidal rule, which on
 * the whole line converges as fast as Gauss–Hermite quadrature and copes better with a kink.
 */
final class ShockedRates implements YearRates {
    private static final double[] SHOCKS =
            IntStream.rangeClosed(-16, 16).mapToDouble(step -> step / 2.0).toArray();
    private static final double[] WEIGHTS = weights();

    private final Basis basis;
    private final double drawn;
    private final ToDoubleBiFunction<Life, Double> deathRate;
    private final Map<Life, Spread> spreads = new ConcurrentHashMap<>();

    ShockedRates(Basis basis, double drawn, ToDoubleBiFunction<Life, Double> deathRate) {
        this.basis = basis;
        this.drawn = drawn;
        this.deathRate = deathRate;
    }

    private static double[] weights() {
        double[] densities =
                Arrays.stream(SHOCKS).map(z -> StrictMath.exp(-z * z / 2)).toArray();
        double sum = Arrays.stream(densities).sum();
        return Arrays.stream(densities).map(density -> density / sum).toArray();
    }

    @Override
    public void expected(Life life, double[] row) {
        fill(life, spread(life).mean, row);
    }

    @Override
    public void actual(Life life, double[] row) {
        fill(life, deathRate.applyAsDouble(life, drawn), row);
    }

    @Override
    public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
        return Optional.of((first, second) -> spread(first).covariance(spread(second)));
    }

    private Spread spread(Life life) {
        return spreads.computeIfAbsent(
                life,
                key -> new Spread(Arrays.stream(SHOCKS)
                        .map(shock -> deathRate.applyAsDouble(key, shock))
                        .toArray()));
    }

    private void fill(Life life, double q, double[] row) {
        int death = row.length - 1;
        basis.bestEstimate(life, row);
        double survival = Arrays.stream(row, 0, death).sum();
        for (int state = 0; state < death; state++) {
            // Where the best estimate has no survivors, those whom the shock spares stay as they are.
            double stays = state == life.state() ? 1 : 0;
            row[state] = (1 - q) * (survival > 0 ? row[state] / survival : stays);
        }
        row[death] = q;
    }

    /** One life's death rate under each of the shocks. */
    private static final class Spread {
        final double[] rates;
        final double mean;

        Spread(double[] rates) {
            // Summed about the median, so that a rate which ignores the shock is its own mean to the last digit.
            double median = rates[rates.length / 2];
            double excess = 0;
            for (int node = 0; node < rates.length; node++) {
                excess += WEIGHTS[node] * (rates[node] - median);
            }
            this.rates = rates;
            this.mean = median + excess;
        }

        double covariance(Spread other) {
            double sum = 0;
            for (int node = 0; node < rates.length; node++) {
                sum += WEIGHTS[node] * ((rates[node] - mean) * (other.rates[node] - other.mean));
            }
            return sum;
        }
    }
}
