package org.fairpool.models.trend;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A death rate that is a smooth function of a normal predictor. Gauss–Hermite quadrature gives its coefficients cₙ in
 * the orthonormal Hermite polynomials. The mean is c₀, and by Mehler's formula two rates whose predictors have the
 * correlation ρ have the covariance Σ ρⁿ cₙ c′ₙ over n ≥ 1, however many indexes lie behind them.
 */
final class RandomRate {
    /** Up to this standard deviation of the predictor, which covers a usual year, few nodes give 10 digits. */
    private static final double NARROW = 0.08;

    private static final Nodes FEW = new Nodes(6);
    private static final Nodes MANY = new Nodes(32);

    private final Nodes nodes;
    private final double[] rates;
    private final double mean;
    private double[] coefficients = {};

    private static final class Nodes {
        final double[] points;

        /** By degree and node: the weight times the polynomial. */
        final double[][] weights;

        Nodes(int count) {
            GaussIntegrator rule = new GaussIntegratorFactory().hermite(count);
            points = new double[count];
            weights = new double[count][count];
            for (int node = 0; node < count; node++) {
                points[node] = Math.sqrt(2) * rule.getPoint(node);
                weights[0][node] = rule.getWeight(node) / Math.sqrt(Math.PI);
                for (int n = 1; n < count; n++) {
                    double before = n == 1 ? 0 : Math.sqrt(n - 1.0) * weights[n - 2][node];
                    weights[n][node] = (points[node] * weights[n - 1][node] - before) / Math.sqrt(n);
                }
            }
        }
    }

    RandomRate(DoubleUnaryOperator rateOf, double centre, double deviation) {
        this.nodes = deviation <= NARROW ? FEW : MANY;
        this.rates = new double[nodes.points.length];
        for (int node = 0; node < rates.length; node++) {
            rates[node] = rateOf.applyAsDouble(centre + deviation * nodes.points[node]);
        }
        // Taken about one of them, so that a rate that does not vary is its own mean to the last digit.
        double middle = rates[rates.length / 2];
        for (int node = 0; node < rates.length; node++) {
            rates[node] -= middle;
        }
        this.mean = Math.min(middle + RandomWalk.dot(nodes.weights[0], rates), 1);
    }

    double mean() {
        return mean;
    }

    double covariance(RandomRate other, double correlation) {
        double[] own = coefficients();
        double[] others = other.coefficients();
        double sum = 0;
        for (int n = Math.min(own.length, others.length) - 1; n >= 1; n--) {
            sum = correlation * (sum + own[n] * others[n]);
        }
        return sum;
    }

    private double[] coefficients() {
        if (coefficients.length == 0) {
            double[] found = new double[rates.length];
            for (int n = 1; n < found.length; n++) {
                found[n] = RandomWalk.dot(nodes.weights[n], rates);
            }
            coefficients = found;
        }
        return coefficients;
    }
}
