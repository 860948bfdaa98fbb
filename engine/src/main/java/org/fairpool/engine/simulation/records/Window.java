package org.fairpool.engine.simulation.records;

import java.util.OptionalDouble;

/** Counts the values below a range, and those within it in even bins, each of which keeps its least and greatest. */
final class Window {
    private static final int BINS = 128;

    private final double low;
    private final double high;
    private final double perBin;

    /** Three for each bin: its weight, its least value and its greatest. */
    private final double[] bins = new double[3 * BINS];

    private double below;

    Window(double low, double high) {
        this.low = low;
        this.high = high;
        this.perBin = high > low ? BINS / (high - low) : 0;
    }

    void add(double value, double weight) {
        if (value < low) {
            below += weight;
        } else if (value <= high) {
            int at = 3 * Math.min(BINS - 1, (int) ((value - low) * perBin));
            boolean empty = bins[at] == 0;
            bins[at] += weight;
            bins[at + 1] = empty || value < bins[at + 1] ? value : bins[at + 1];
            bins[at + 2] = empty || value > bins[at + 2] ? value : bins[at + 2];
        }
    }

    /** The kept value nearest to where so much weight lies below; empty if that is outside the range. */
    OptionalDouble at(double weight) {
        double left = weight - below;
        for (int at = 0; at < bins.length && left >= 0; at += 3) {
            if (left < bins[at]) {
                return OptionalDouble.of(bins[at + (left < bins[at] / 2 ? 1 : 2)]);
            }
            left -= bins[at];
        }
        return OptionalDouble.empty();
    }
}
