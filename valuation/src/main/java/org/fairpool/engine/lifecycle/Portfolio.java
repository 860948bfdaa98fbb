package org.fairpool.engine.lifecycle;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The choice of the risky share, which is held through a step. Immutable. */
final class Portfolio {
    private static final int BRACKETS = 2;
    private static final int SECANT_STEPS = 2;
    /** A gain smaller than this part of the value is rounding, and the safer share stays. */
    private static final double TIE = 1e-14;

    private final double safe;
    private final double logMean;
    private final double logSd;
    private final double[] excess;
    private final double[] chance;

    Portfolio(Retiree.Market market, double step) {
        this.safe = StrictMath.exp(market.riskFree() * step);
        this.logSd = market.volatility() * Math.sqrt(step);
        this.logMean = market.mean() * step - logSd * logSd / 2;
        GaussIntegrator rule = new GaussIntegratorFactory().hermite(logSd <= 0.06 ? 3 : logSd <= 0.12 ? 5 : 9);
        this.excess = new double[rule.getNumberOfPoints()];
        this.chance = new double[excess.length];
        double total = 0;
        for (int point = 0; point < excess.length; point++) {
            total += rule.getWeight(point);
        }
        for (int point = 0; point < excess.length; point++) {
            chance[point] = rule.getWeight(point) / total;
            excess[point] = excess(Math.sqrt(2) * rule.getPoint(point));
        }
    }

    private double excess(double normal) {
        return StrictMath.exp(logMean + logSd * normal) - safe;
    }

    /** What 1 grows to over a step, given a standard normal draw. */
    double growth(double riskyShare, double normal) {
        return safe + riskyShare * excess(normal);
    }

    /**
     * The best risky share for each node of savings. The bounds and every point between them at which the value stops
     * rising are compared by value, since a floor makes gambling pay for some.
     *
     * @param atEnd the value of wealth at the end of the step
     * @param invested receives the value of each node, so invested
     */
    double[] invest(double[] nodes, ValueCurve atEnd, NodeValues invested) {
        double[] shares = new double[nodes.length];
        Trial trial = new Trial(nodes, atEnd, invested, shares);
        for (int node = 1; node < nodes.length; node++) {
            double lowGain = trial.hold(node, 0, true);
            for (int bracket = 0; bracket < BRACKETS; bracket++) {
                double low = (double) bracket / BRACKETS;
                double high = (bracket + 1.0) / BRACKETS;
                double highGain = trial.hold(node, high, false);
                if (lowGain > 0 && highGain < 0) {
                    trial.refine(node, low, lowGain, high, highGain);
                }
                lowGain = highGain;
            }
        }
        // With nothing saved any share will do: take that of the least savings.
        trial.hold(0, shares[1], true);
        return shares;
    }

    /** Tries shares, and keeps each node's best. */
    private final class Trial {
        private final double[] nodes;
        private final ValueCurve atEnd;
        private final NodeValues best;
        private final double[] shares;
        private final Valued point = new Valued();

        Trial(double[] nodes, ValueCurve atEnd, NodeValues best, double[] shares) {
            this.nodes = nodes;
            this.atEnd = atEnd;
            this.best = best;
            this.shares = shares;
        }

        /** False position, which is quick because the gain is nearly linear in the share. */
        void refine(int node, double low, double lowGain, double high, double highGain) {
            for (int step = 0; step < SECANT_STEPS; step++) {
                double share = low + (high - low) * lowGain / (lowGain - highGain);
                double gain = hold(node, share, false);
                if (gain > 0) {
                    low = share;
                    lowGain = gain;
                } else {
                    high = share;
                    highGain = gain;
                }
            }
        }

        /** Returns the gain from a slightly greater share, for each unit saved. */
        double hold(int node, double share, boolean first) {
            double value = 0;
            double slope = 0;
            double gain = 0;
            for (int outcome = 0; outcome < excess.length; outcome++) {
                double growth = safe + share * excess[outcome];
                if (outcome == 0 || share > 0) {
                    atEnd.at(nodes[node] * growth, node, point);
                }
                value += chance[outcome] * point.value;
                slope += chance[outcome] * point.slope * growth;
                gain += chance[outcome] * point.slope * excess[outcome];
            }
            if (first || value - best.value[node] > TIE * Math.abs(value)) {
                best.value[node] = value;
                best.slope[node] = slope;
                shares[node] = share;
            }
            return gain;
        }
    }
}
