package org.fairpool.reports.result;

import java.util.List;

/**
 * An axis of a {@link Chart}.
 *
 * @param unit such as {@code years} or {@code per unit paid in}; empty only where the label says it all
 * @param categories the names at positions 0, 1, 2 and so on, when the scale is {@link Scale#CATEGORIES}
 */
public record Axis(String label, String unit, Scale scale, List<String> categories) {
    /** How values become positions and labels. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC,
        /** Fractions, labelled in per cent. */
        PERCENT,
        CATEGORIES
    }

    public static Axis of(String label, String unit) {
        return new Axis(label, unit, Scale.LINEAR, List.of());
    }

    /** Values that are not positive are left out. */
    public static Axis logarithmic(String label, String unit) {
        return new Axis(label, unit, Scale.LOGARITHMIC, List.of());
    }

    /** For fractions: 0.25 is labelled 25%. */
    public static Axis percent(String label, String unit) {
        return new Axis(label, unit, Scale.PERCENT, List.of());
    }

    /** A horizontal axis of names, for {@link Chart.Builder#bars} and {@link Chart.Builder#estimates}. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(label, "", Scale.CATEGORIES, List.copyOf(names));
    }
}
