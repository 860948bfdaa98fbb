package org.fairpool.engine.simulation.records;

/**
 * Counts all the values of a series, wherever they lie, in bins that widen with the distance from a centre. A bin spans
 * at most a 32nd of its distance, but for the two innermost, which reach to a 4,000th of the greatest distance.
 */
final class Histogram {
    /** A distance's bits without so many are its step, of which each doubling has 32. */
    private static final int DROPPED = 47;

    /** On each side: 12 doublings. */
    private static final int BINS = 384;

    /** From the least values to the greatest. */
    private double[] weights = new double[2 * BINS];

    private final double centre;

    /** The step of the innermost bins, which also hold all the earlier ones. */
    private int firstStep;

    private double least;
    private double most;

    /** Around a value that occurred. */
    Histogram(double centre) {
        this.centre = centre;
        this.least = centre;
        this.most = centre;
    }

    /** Counts the first so many values. */
    void add(double[] values, double[] counts, int count) {
        double low = least;
        double high = most;
        for (int index = 0; index < count; index++) {
            low = values[index] < low ? values[index] : low;
            high = values[index] > high ? values[index] : high;
        }
        least = low;
        most = high;
        int farthest = Math.max(step(low), step(high));
        if (farthest >= firstStep + BINS) {
            widen(farthest - firstStep - BINS + 1);
        }
        double[] bins = weights;
        for (int index = 0; index < count; index++) {
            bins[bin((int) Window.sign(values[index] - centre), step(values[index]) - firstStep)] += counts[index];
        }
    }

    private int step(double value) {
        return (int) (Double.doubleToRawLongBits(value - centre) << 1 >>> (DROPPED + 1));
    }

    /** The bin so many steps out from the centre: below it if the side is −1, and above it if that is 0. */
    private static int bin(int side, int steps) {
        return BINS + (Math.max(0, steps) ^ side);
    }

    private void widen(int by) {
        double[] moved = new double[weights.length];
        for (int steps = 0; steps < BINS; steps++) {
            moved[bin(-1, steps - by)] += weights[bin(-1, steps)];
            moved[bin(0, steps - by)] += weights[bin(0, steps)];
        }
        weights = moved;
        firstStep += by;
    }

    /** About where so much weight lies below, if each bin's is spread evenly. */
    double at(double weight) {
        double left = weight;
        for (int bin = 0; bin < weights.length; bin++) {
            if (left < weights[bin]) {
                double from = Math.max(least, start(bin));
                return from + left / weights[bin] * (Math.min(most, start(bin + 1)) - from);
            }
            left -= weights[bin];
        }
        return most;
    }

    private double start(int bin) {
        long step = (long) firstStep + Math.abs(bin - BINS);
        return centre + Integer.signum(bin - BINS) * Double.longBitsToDouble(step << DROPPED);
    }
}
