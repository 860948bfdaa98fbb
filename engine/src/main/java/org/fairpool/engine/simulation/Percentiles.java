package org.fairpool.engine.simulation;

import com.tdunning.math.stats.MergingDigest;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The percentiles of a series, in bounded memory. They are exact, interpolated as R and NumPy do by default, for as
 * many values as take less room than a t-digest, and a t-digest's from then on. Digests are never merged, which would
 * make the digits depend on how paths were spread over threads.
 */
final class Percentiles {
    static final int EXACT = 1024;
    /** About what a digest takes, in bytes. */
    static final int DIGEST_BYTES = 14_000;

    private static final double COMPRESSION = 100;

    private double[] values;
    private int count;
    private @Nullable MergingDigest digest;

    Percentiles(int expected) {
        values = new double[Math.min(expected, EXACT)];
    }

    void add(double value) {
        if (count < values.length) {
            values[count++] = value;
            return;
        }
        if (digest == null) {
            // The smallest buffer that the digest accepts; its default is three times the size.
            digest = new MergingDigest(COMPRESSION, 1);
            for (double earlier : values) {
                digest.add(earlier);
            }
            values = new double[0];
        }
        digest.add(value);
    }

    /** Writes the 2.5th, 50th and 97.5th percentiles, if there are any values. */
    void write(double[] into, int at) {
        if (digest == null) {
            Arrays.sort(values, 0, count);
        }
        if (count > 0) {
            into[at] = quantile(0.025);
            into[at + 1] = quantile(0.5);
            into[at + 2] = quantile(0.975);
        }
    }

    private double quantile(double share) {
        if (digest != null) {
            return digest.quantile(share);
        }
        double position = share * (count - 1);
        int below = (int) position;
        int above = Math.min(below + 1, count - 1);
        return values[below] + (position - below) * (values[above] - values[below]);
    }
}
