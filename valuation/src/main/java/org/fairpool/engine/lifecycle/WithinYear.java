package org.fairpool.engine.lifecycle;

import java.util.ArrayList;
import java.util.List;

/**
 * How the model's yearly chances were divided among the steps of a year of age.
 *
 * @param agesWithoutRoot for {@link Kind#NO_ROOT}, the ages whose matrix has no valid root, rising
 */
public record WithinYear(Kind kind, List<Integer> agesWithoutRoot) {
    private static final String SPREAD = "deaths are spread at a constant force and states change at the year's end";

    /** The ways of dividing a year. */
    public enum Kind {
        /** A step is a year. */
        WHOLE_YEARS,
        /** Each step has the valid root of its year's matrix. */
        ROOT,
        /** Some years have no valid root, and in those deaths come at a constant force and other moves at the end. */
        NO_ROOT,
        /** The model has a memory, so in every year deaths come at a constant force and other moves at the end. */
        MEMORY
    }

    /** Copies the ages. */
    public WithinYear {
        agesWithoutRoot = List.copyOf(agesWithoutRoot);
    }

    /** The same, as a sentence for a result. */
    public String sentence() {
        return switch (kind) {
            case WHOLE_YEARS -> "A step is a year, so it has the model's own matrix.";
            case ROOT -> "Within each year of age, a step has the valid root of the model's matrix.";
            case MEMORY -> "The model has a memory, so within each year of age " + SPREAD + ".";
            case NO_ROOT ->
                "The model's matrix has no valid root at age " + spans() + ", so there " + SPREAD
                        + ". Any other age has its root.";
        };
    }

    private String spans() {
        List<String> spans = new ArrayList<>();
        for (int first : agesWithoutRoot) {
            if (!agesWithoutRoot.contains(first - 1)) {
                int last = first;
                while (agesWithoutRoot.contains(last + 1)) {
                    last++;
                }
                spans.add(last == first ? Integer.toString(first) : first + " to " + last);
            }
        }
        return String.join(", ", spans);
    }
}
