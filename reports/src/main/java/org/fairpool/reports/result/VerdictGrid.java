package org.fairpool.reports.result;

import java.util.List;

/**
 * A grid of verdicts in the report, such as rules by invariants. A cell opens to show its details. The terminal does
 * not show it.
 *
 * @param caption a sentence on how to read it, or empty
 * @param cells rows and columns appear in the order of their first mention; a pair with no cell is left blank
 */
public record VerdictGrid(String title, String caption, List<Cell> cells) implements Section {
    /** How a verdict should strike the reader. Each has a sign as well as a colour. */
    public enum Tone {
        /** It holds. */
        GOOD,
        /** It fails, and that is a fault. */
        BAD,
        /** It fails, but nobody said that it would hold. */
        NOTED,
        /** It was not judged. */
        SKIPPED
    }

    /**
     * One verdict.
     *
     * @param label a word or two, such as {@code holds}
     * @param details plain text that keeps its line breaks and spacing, such as a counterexample; or empty
     */
    public record Cell(String row, String column, Tone tone, String label, String details) {}

    public VerdictGrid {
        cells = List.copyOf(cells);
    }
}
