package org.fairpool.reports.result;

import com.google.common.primitives.ImmutableDoubleArray;

/**
 * One set of marks in a {@link Chart}. Its arrays are equally long or empty, and NaN leaves a gap.
 *
 * @param name the legend's entry; series of one name share a colour and are hidden together
 * @param low the lower end of a band or an error bar, or empty
 * @param high the upper end, or empty
 * @param shade a heat map's value at each (x, y), or empty
 */
public record Series(
        String name,
        Mark mark,
        ImmutableDoubleArray x,
        ImmutableDoubleArray y,
        ImmutableDoubleArray low,
        ImmutableDoubleArray high,
        ImmutableDoubleArray shade) {

    /** What is drawn at each point. */
    public enum Mark {
        LINE,
        DASHED,
        POINTS,
        /** Points, joined by a line. */
        JOINED,
        BARS,
        HEAT
    }

    public Series {
        for (ImmutableDoubleArray values : new ImmutableDoubleArray[] {y, low, high, shade}) {
            if (!values.isEmpty() && values.length() != x.length()) {
                throw new IllegalArgumentException(
                        "series '" + name + "' has " + x.length() + " positions but " + values.length() + " values");
            }
        }
    }
}
