package org.fairpool.engine.settlement;

import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;
import org.fairpool.engine.settlement.Explanation.Prospect;

/**
 * Each member's credit against the total, over weighted outcomes: over all of them, and over those that the member
 * survives. Means and co-moments are updated as in West (1979), so a constant has a variance of exactly 0.
 */
final class CreditMoments {
    private final double expectedTotal;
    private final Lines overAll;
    private final Lines ifAlive;
    private final double[] creditSquares;
    private final SurvivorCurves curves;

    CreditMoments(Exposure pool, SurvivorCurves curves) {
        this.curves = curves;
        this.expectedTotal = pool.expectedTotal();
        this.overAll = new Lines(pool.size());
        this.ifAlive = new Lines(pool.size());
        this.creditSquares = new double[pool.size()];
    }

    /** Adds an outcome whose weight is above 0. */
    void add(double weight, Outcome outcome, double[] credits) {
        curves.add(weight, outcome, credits);
        double total = outcome.total();
        for (int member = 0; member < credits.length; member++) {
            double gap = credits[member] - overAll.credit[member];
            creditSquares[member] += overAll.add(member, weight, total, credits[member]) * gap * gap;
            if (!outcome.died(member)) {
                ifAlive.add(member, weight, total, credits[member]);
            }
        }
    }

    /** The member's mean credit in the outcomes that they survive. */
    double survivorMean(int member) {
        return ifAlive.credit[member];
    }

    Prospect prospect(int member) {
        double survivorSlope = ifAlive.slope(member);
        double survivorCredit = ifAlive.credit[member] + survivorSlope * (expectedTotal - ifAlive.total[member]);
        return new Prospect(
                overAll.credit[member],
                Math.sqrt(creditSquares[member] / overAll.weights[member]),
                overAll.slope(member),
                survivorCredit,
                survivorSlope);
    }

    /** A least-squares line for each member. */
    private static final class Lines {
        final double[] weights;
        final double[] total;
        final double[] credit;
        final double[] totalSquares;
        final double[] products;

        Lines(int size) {
            weights = new double[size];
            total = new double[size];
            credit = new double[size];
            totalSquares = new double[size];
            products = new double[size];
        }

        /** Returns the weight that the new point's gaps from the means have in the co-moments. */
        double add(int member, double weight, double newTotal, double newCredit) {
            double earlier = weights[member];
            weights[member] += weight;
            double share = weight / weights[member];
            double totalGap = newTotal - total[member];
            double creditGap = newCredit - credit[member];
            total[member] += share * totalGap;
            credit[member] += share * creditGap;
            totalSquares[member] += earlier * share * totalGap * totalGap;
            products[member] += earlier * share * totalGap * creditGap;
            return earlier * share;
        }

        double slope(int member) {
            return products[member] / totalSquares[member];
        }
    }
}
