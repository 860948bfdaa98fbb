package org.fairpool.engine.simulation.records;

import java.io.Serializable;

/** One path's {@link Sum}s, by line. */
public final class PathSums implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int width;
    private final double[] values;

    PathSums(int lines, int width) {
        this.width = width;
        this.values = new double[Math.multiplyExact(lines, width)];
    }

    void add(int line, Sum sum, double amount) {
        values[line * width + sum.index()] += amount;
    }

    /** A line's sum, by its {@link Sum#index}. */
    public double get(int line, int sum) {
        return values[line * width + sum];
    }

    /** The number of lines. */
    public int lines() {
        return values.length / width;
    }

    /** The sums of the whole pool, as one line, with money discounted to time 0 from each line's joining. */
    public PathSums pooled(double[] discounts) {
        PathSums pool = new PathSums(1, width);
        for (int line = 0; line < discounts.length; line++) {
            for (int sum = 0; sum < width; sum++) {
                pool.values[sum] += get(line, sum) * (sum <= Sum.SUBSIDY.index() ? discounts[line] : 1);
            }
        }
        return pool;
    }
}
