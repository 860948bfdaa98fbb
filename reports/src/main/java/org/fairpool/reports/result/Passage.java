package org.fairpool.reports.result;

/**
 * Text that is shown as it is, with its line breaks and indents.
 *
 * @param title the heading, or empty for none
 */
public record Passage(String title, String text, Shown shown) implements Section {}
