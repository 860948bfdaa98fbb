package org.fairpool.engine.lifecycle;

/** Expected utility and its derivative at each wealth node. */
final class NodeValues {
    final double[] value;
    final double[] slope;
    /** The discounted years of utility that a value sums, a bequest counting as its strength. */
    double years;

    NodeValues(int nodes) {
        this.value = new double[nodes];
        this.slope = new double[nodes];
    }

    void set(int node, Valued point) {
        value[node] = point.value;
        slope[node] = point.slope;
    }

    /** Adds what happens with some chance. What cannot happen counts for nothing, even if it is infinitely bad. */
    void add(double chance, NodeValues outcome) {
        if (chance > 0) {
            years += chance * outcome.years;
            for (int node = 0; node < value.length; node++) {
                value[node] += chance * outcome.value[node];
                slope[node] += chance * outcome.slope[node];
            }
        }
    }
}
