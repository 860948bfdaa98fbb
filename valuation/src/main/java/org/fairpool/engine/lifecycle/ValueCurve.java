package org.fairpool.engine.lifecycle;

/**
 * Expected utility between the wealth nodes. What is interpolated is the level consumption of equal utility, which is
 * linear in wealth for a retiree with only savings and nearly so for any other. The pieces are cubics with the nodes'
 * own slopes, limited as by Fritsch and Carlson so that the kinks that a floor makes cannot turn them downwards.
 */
final class ValueCurve {
    private static final int TERMS = 4;

    private final double[] nodes;
    private final Utility utility;
    private final double years;
    private final double[] cubics;

    ValueCurve(double[] nodes, NodeValues values, Utility utility) {
        this.nodes = nodes;
        this.utility = utility;
        this.years = values.years;
        this.cubics = new double[TERMS * nodes.length];
        if (years == 0) {
            return;
        }
        for (int node = 0; node < nodes.length; node++) {
            double level = utility.inverse(values.value[node] / years);
            cubics[TERMS * node] = level;
            cubics[TERMS * node + 1] = values.slope[node] / (years * utility.marginal(level));
        }
        // The last node's piece stays a straight line, and serves all greater wealth.
        for (int node = 0; node + 1 < nodes.length; node++) {
            int at = TERMS * node;
            double width = nodes[node + 1] - nodes[node];
            double secant = (cubics[at + TERMS] - cubics[at]) / width;
            double left = limited(cubics[at + 1], secant);
            double right = limited(cubics[at + TERMS + 1], secant);
            cubics[at + 1] = left;
            cubics[at + 2] = (3 * secant - 2 * left - right) / width;
            cubics[at + 3] = (left + right - 2 * secant) / (width * width);
        }
    }

    /** The slope is ∞/∞ where there is nothing to live on. */
    private static double limited(double slope, double secant) {
        return Double.isNaN(slope) ? secant : Math.max(0, Math.min(slope, 3 * secant));
    }

    /** Sets the value and slope at some wealth, whose node is sought from a nearby one. */
    void at(double wealth, int nearby, Valued point) {
        if (years == 0) {
            point.value = 0;
            point.slope = 0;
            return;
        }
        int node = nearby;
        while (node > 0 && wealth < nodes[node]) {
            node--;
        }
        while (node + 1 < nodes.length && wealth >= nodes[node + 1]) {
            node++;
        }
        int at = TERMS * node;
        double x = wealth - nodes[node];
        double level = cubics[at] + x * (cubics[at + 1] + x * (cubics[at + 2] + x * cubics[at + 3]));
        double rise = cubics[at + 1] + x * (2 * cubics[at + 2] + 3 * x * cubics[at + 3]);
        double marginal = utility.marginal(level);
        point.value = years * utility.of(level, marginal);
        point.slope = rise > 0 ? years * marginal * rise : 0;
    }
}
