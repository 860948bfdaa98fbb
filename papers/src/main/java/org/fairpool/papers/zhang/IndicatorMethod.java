package org.fairpool.papers.zhang;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A second valuation of the paper's contracts, by its own route: sums over the indicators of section 3.6 and their
 * joint moments, with Lemma 3.6.1 corrected. It shares neither code nor inputs with the model and the engine, so that a
 * change in either shows as a disagreement.
 */
final class IndicatorMethod {
    private static final double GROWTH = 1.06;
    private static final double SUM_INSURED = 10_000;
    private static final int POLICIES = 100;
    /** Table B.1 from age 30 to 49, per 100,000. */
    private static final double[] DEATHS = {
        83, 83, 84, 84, 85, 86, 87, 90, 93, 96, 101, 108, 115, 125, 135, 148, 162, 178, 196, 216
    };

    private final int term;
    private final double endowment;
    private final RealVector start;
    private final RealVector paid;
    private final RealVector[] deathRates;
    private final RealMatrix[] survival;

    private IndicatorMethod(int term, boolean endows, double[][] moves, double[] theta, double[] start, double[] paid) {
        this.term = term;
        this.endowment = endows ? SUM_INSURED : 0;
        this.start = new ArrayRealVector(start);
        this.paid = new ArrayRealVector(paid);
        this.deathRates = new RealVector[term];
        this.survival = new RealMatrix[term];
        for (int year = 0; year < term; year++) {
            double delta = 30 + year < 45 ? 0.0321 : 0.0554;
            deathRates[year] =
                    new ArrayRealVector(theta).mapMultiply(-delta).mapAdd(1).mapMultiply(DEATHS[year] / 100_000);
            survival[year] = MatrixUtils.createRealDiagonalMatrix(
                            deathRates[year].mapMultiply(-1).mapAdd(1).toArray())
                    .multiply(MatrixUtils.createRealMatrix(moves));
        }
    }

    /** The product with rewards, at age 30. */
    static IndicatorMethod rewards(int term, boolean endows) {
        double[][] moves = {
            {0.30, 0.40, 0.15, 0.10, 0.05},
            {0.20, 0.25, 0.30, 0.15, 0.10},
            {0.10, 0.20, 0.30, 0.25, 0.15},
            {0.05, 0.10, 0.20, 0.45, 0.20},
            {0.01, 0.05, 0.14, 0.40, 0.40}
        };
        double[] theta = {-0.6, 0, 0.3, 0.75, 1};
        double[] start = {0.3, 0.4, 0.15, 0.1, 0.05};
        return new IndicatorMethod(term, endows, moves, theta, start, new double[] {1, 0.975, 0.95, 0.925, 0.9});
    }

    /** The traditional product, at age 30. */
    static IndicatorMethod traditional(int term, boolean endows) {
        double[] one = {1};
        return new IndicatorMethod(term, endows, new double[][] {one}, new double[] {0}, one, one);
    }

    /** The premium before discounts, by (3.11) to (3.15). */
    double premium() {
        double benefits = mean(loss(0, 0), 0, start);
        return benefits / (benefits - mean(loss(1, 0), 0, start));
    }

    /** The premium in a level, after its discount. */
    double premium(int level) {
        return premium() * paid.getEntry(level);
    }

    /** (4.9): the mean premium of those alive at a time. */
    double averagePremium(int time) {
        RealVector alive = start;
        for (int year = 0; year < time; year++) {
            alive = survival[year].preMultiply(alive);
        }
        return premium() * alive.dotProduct(paid) / alive.getL1Norm();
    }

    /** The portfolio's stochastic surplus at a time is its whole loss, carried to that time, with the sign reversed. */
    double stochasticSd(int time) {
        return portfolioSd(loss(premium(), time));
    }

    /** The accounting surplus has the reserves in place of all that falls due from a time on. */
    double accountingSd(int time) {
        Sum loss = loss(premium(), time);
        RealVector reserves = loss.alive[time].copy();
        for (int level = 0; level < start.getDimension(); level++) {
            reserves.addToEntry(level, later(loss, time, only(level)));
        }
        loss.alive[time] = reserves;
        Arrays.fill(loss.alive, time + 1, term + 1, paid.mapMultiply(0));
        Arrays.fill(loss.died, time + 1, term + 1, 0);
        return portfolioSd(loss);
    }

    /** A weighted sum of one life's indicators: of being alive in a level at time j, and of dying in year j. */
    private final class Sum {
        final RealVector[] alive = new RealVector[term + 1];
        final double[] died = new double[term + 1];
    }

    private Sum loss(double premium, int valuedAt) {
        Sum loss = new Sum();
        for (int j = 0; j <= term; j++) {
            double value = StrictMath.pow(GROWTH, valuedAt - j);
            loss.alive[j] = j < term
                    ? paid.mapMultiply(-premium * value)
                    : new ArrayRealVector(paid.getDimension(), endowment * value);
            loss.died[j] = SUM_INSURED * value;
        }
        return loss;
    }

    private double mean(Sum sum, int time, RealVector levels) {
        return levels.dotProduct(sum.alive[time]) + later(sum, time, levels);
    }

    /** The sum's terms after a time, weighted by a measure on the levels at that time. */
    private double later(Sum sum, int time, RealVector levels) {
        double total = 0;
        RealVector alive = levels;
        for (int j = time + 1; j <= term; j++) {
            // The chance of dying in year j, where the lemma prints that of being dead by then.
            total += alive.dotProduct(deathRates[j - 1]) * sum.died[j];
            alive = survival[j - 1].preMultiply(alive);
            total += alive.dotProduct(sum.alive[j]);
        }
        return total;
    }

    /** Indicators of one time exclude each other, and a death excludes all that follows it. */
    private double portfolioSd(Sum sum) {
        double square = 0;
        RealVector alive = start;
        for (int i = 0; i <= term; i++) {
            RealVector weighted = alive.ebeMultiply(sum.alive[i]);
            square += weighted.dotProduct(sum.alive[i]) + 2 * later(sum, i, weighted);
            if (i < term) {
                square += alive.dotProduct(deathRates[i]) * sum.died[i + 1] * sum.died[i + 1];
                alive = survival[i].preMultiply(alive);
            }
        }
        double mean = mean(sum, 0, start);
        return Math.sqrt(POLICIES * (square - mean * mean));
    }

    private RealVector only(int level) {
        RealVector levels = new ArrayRealVector(start.getDimension());
        levels.setEntry(level, 1);
        return levels;
    }
}
