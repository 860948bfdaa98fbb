package org.fairpool.papers.reproduce;

import org.fairpool.reports.result.Display;

/**
 * How far apart two values may be, beyond the rounding of a printed one.
 *
 * @param absolute in the values' own unit
 * @param relative as a share of the value compared with
 * @param words the margin for a reader, such as {@code 1%}; empty for none
 */
public record Margin(double absolute, double relative, String words) {
    /** Nothing beyond the rounding. */
    public static final Margin ROUNDING = new Margin(0, 0, "");

    public static Margin absolute(double distance) {
        return new Margin(distance, 0, Display.significant(2).of(distance));
    }

    /** A share of the printed value: 0.01 is 1%. */
    public static Margin relative(double share) {
        return new Margin(0, share, Display.EXACT.of((double) Math.round(share * 1e14) / 1e12) + "%");
    }

    /** So many standard errors of a simulation. */
    public static Margin standardErrors(double count, double standardError) {
        String error = Display.significant(2).of(standardError);
        return new Margin(count * standardError, 0, Display.EXACT.of(count) + " standard errors of " + error);
    }

    /** This margin and another together. */
    public Margin plus(Margin other) {
        return new Margin(absolute + other.absolute, relative + other.relative, words + " plus " + other.words);
    }

    double around(double value) {
        return absolute + relative * Math.abs(value);
    }
}
