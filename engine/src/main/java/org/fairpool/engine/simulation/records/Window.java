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
        for (int at = 0; at < bins.length; at += 3) {
            bins[at + 1] = high;
            bins[at + 2] = low;
        }
    }

    /** Counts the first so many values. It finds those within the range 64 at a time, with no branch to mispredict. */
    void add(double[] values, double[] weights, int count) {
        double under = 0;
        for (int from = 0; from < count; from += Long.SIZE) {
            long within = 0;
            for (int index = from, to = Math.min(count, from + Long.SIZE); index < to; index++) {
                long isBelow = sign(values[index] - low);
                under += Double.longBitsToDouble(Double.doubleToRawLongBits(weights[index]) & isBelow);
                within |= (~(isBelow | sign(high - values[index])) & 1) << (index - from);
            }
            for (; within != 0; within &= within - 1) {
                int index = from + Long.numberOfTrailingZeros(within);
                int at = 3 * Math.min(BINS - 1, (int) ((values[index] - low) * perBin));
                bins[at] += weights[index];
                bins[at + 1] = Math.min(bins[at + 1], values[index]);
                bins[at + 2] = Math.max(bins[at + 2], values[index]);
            }
        }
        below += under;
    }

    /** −1 for a negative number, and otherwise 0. Adding 0 turns −0 into 0. */
    static long sign(double number) {
        return Double.doubleToRawLongBits(number + 0.0) >> 63;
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
