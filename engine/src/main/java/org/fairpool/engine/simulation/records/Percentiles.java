package org.fairpool.engine.simulation.records;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The 2.5th, 50th and 97.5th percentiles of a series of weighted values, in bounded memory. For {@link #EXACT_PATHS}
 * paths the values are kept, and interpolated as R and NumPy do by default. Those then show where each percentile will
 * lie, and later values are only counted, in a fine {@link Window} around it. The result is then a value that occurred.
 * Paths from a sorted file can leave a percentile outside its window, and a coarser {@link Histogram} then gives it.
 */
public final class Percentiles {
    /** The paths whose values are kept. */
    public static final int EXACT_PATHS = 1024;

    /** About the most that a series with one value a path takes, in bytes. */
    public static final int BYTES = 27_000;

    /** Paths that have many values each are thinned to a quarter of this, or at worst a half, when they reach it. */
    private static final int MOST_KEPT = 4096;

    private static final double[] SHARES = {0.025, 0.5, 0.975};

    /** A window reaches this many standard errors to either side. */
    private static final double REACH = 7;

    private static final double[] NONE = {};
    private static final double[] ONES =
            DoubleStream.generate(() -> 1).limit(MOST_KEPT).toArray();

    private final int expectedPaths;
    private double[] values = NONE;

    /** Empty while every weight is 1. */
    private double[] weights = NONE;

    private int count;
    private int paths;
    private double total;
    private Window @Nullable [] windows;
    private @Nullable Histogram everywhere;

    Percentiles(int expectedPaths) {
        this.expectedPaths = expectedPaths;
    }

    /** Adds the first value of a path. */
    void addPath(double value, double weight) {
        if (paths++ == EXACT_PATHS) {
            openWindows();
        }
        add(value, weight);
    }

    /** Adds a further value of a path. */
    void add(double value, double weight) {
        total += weight;
        if (count == values.length) {
            makeRoom();
        }
        if (weight != 1) {
            weigh();
        }
        if (weights.length > 0) {
            weights[count] = weight;
        }
        values[count++] = value;
    }

    private void weigh() {
        if (weights.length == 0) {
            weights = new double[values.length];
            Arrays.fill(weights, 1);
        }
    }

    private void makeRoom() {
        if (windows != null) {
            countWaiting();
            return;
        }
        if (count < MOST_KEPT) {
            values = Arrays.copyOf(
                    values, count == 0 ? Math.min(expectedPaths, EXACT_PATHS) : Math.min(MOST_KEPT, 2 * count));
            weights = weights.length == 0 ? NONE : Arrays.copyOf(weights, values.length);
            return;
        }
        weigh();
        sort();
        thin(0);
        if (count > MOST_KEPT / 2) {
            thin(4 * total / MOST_KEPT);
        }
    }

    /** Joins equal neighbours, and others up to a weight, under the value at their middle. */
    private void thin(double heaviest) {
        int kept = 0;
        for (int from = 0, to; from < count; from = to) {
            double weight = weights[from];
            for (to = from + 1; to < count && (values[to] == values[from] || weight + weights[to] <= heaviest); to++) {
                weight += weights[to];
            }
            int middle = from;
            for (double half = weight / 2 - weights[from]; half > 0; half -= weights[middle]) {
                middle++;
            }
            values[kept] = values[middle];
            weights[kept++] = weight;
        }
        count = kept;
    }

    private void sort() {
        if (weights.length == 0) {
            Arrays.sort(values, 0, count);
        } else {
            sort(0, count - 1);
        }
    }

    /** Quicksort, which takes the weights along. */
    private void sort(int first, int last) {
        int from = first;
        while (from < last) {
            double pivot = values[(from + last) >>> 1];
            int low = from;
            int high = last;
            while (low <= high) {
                while (values[low] < pivot) {
                    low++;
                }
                while (values[high] > pivot) {
                    high--;
                }
                if (low <= high) {
                    swap(values, low, high);
                    swap(weights, low++, high--);
                }
            }
            sort(from, high);
            from = low;
        }
    }

    private static void swap(double[] numbers, int one, int other) {
        double held = numbers[one];
        numbers[one] = numbers[other];
        numbers[other] = held;
    }

    /** The sorted value at a rank, from 0, where each stands as often as its weight. */
    private double at(double rank) {
        if (weights.length == 0) {
            return values[Math.min((int) rank, count - 1)];
        }
        int index = 0;
        for (double before = weights[0]; before <= rank && index < count - 1; before += weights[index]) {
            index++;
        }
        return values[index];
    }

    private void openWindows() {
        sort();
        Window[] opened = new Window[SHARES.length];
        for (int which = 0; which < SHARES.length; which++) {
            double share = SHARES[which];
            double reach = REACH * Math.sqrt(share * (1 - share) / EXACT_PATHS);
            // The far tail is left out, since it would make the bins wide.
            double low = Math.max(share - reach, share / 8);
            double high = Math.min(share + reach, 1 - (1 - share) / 8);
            opened[which] = new Window(at(low * total), at(high * total));
        }
        everywhere = new Histogram(at(total / 2));
        windows = opened;
        countWaiting();
    }

    /** Values wait until their array is full, since the counts of a run's many series do not fit in the cache. */
    private void countWaiting() {
        double[] each = weights.length == 0 ? ONES : weights;
        Objects.requireNonNull(everywhere).add(values, each, count);
        for (Window window : Objects.requireNonNull(windows)) {
            window.add(values, each, count);
        }
        count = 0;
    }

    /** Writes the three percentiles, if there are any values. */
    void write(double[] into, int first) {
        if (windows == null) {
            sort();
        } else {
            countWaiting();
        }
        for (int which = 0; which < SHARES.length && total > 0; which++) {
            double rank = SHARES[which] * (total - 1);
            double whole = Math.floor(rank);
            into[first + which] = windows != null && everywhere != null
                    ? windows[which].at(rank + 0.5).orElse(everywhere.at(rank + 0.5))
                    : at(whole) + (rank - whole) * (at(whole + 1) - at(whole));
        }
    }
}
