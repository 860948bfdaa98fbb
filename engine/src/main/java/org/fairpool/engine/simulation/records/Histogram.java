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

    void add(double value, double weight) {
        int step = (int) (Double.doubleToRawLongBits(Math.abs(value - centre)) >>> DROPPED);
        if (step >= firstStep + BINS) {
            widen(step - firstStep - BINS + 1);
        }
        weights[bin(value < centre, step - firstStep)] += weight;
        least = value < least ? value : least;
        most = value > most ? value : most;
    }

    private static int bin(boolean below, int steps) {
        return below ? BINS - 1 - Math.max(0, steps) : BINS + Math.max(0, steps);
    }

    private void widen(int by) {
        double[] moved = new double[weights.length];
        for (int steps = 0; steps < BINS; steps++) {
            moved[bin(true, steps - by)] += weights[bin(true, steps)];
            moved[bin(false, steps - by)] += weights[bin(false, steps)];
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
