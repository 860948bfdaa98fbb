package org.fairpool.reports.result;

/** One part of a result. Sections are shown in the order in which they were added. */
public sealed interface Section permits Heading, ResultTable, Chart, VerdictGrid, Passage, Paragraph {
    /** The heading, as plain text. */
    String title();
}
