package org.fairpool.reports.result;

/** Sentences with no heading, wrapped to the reader's width. */
public record Paragraph(String text, Shown shown) implements Section {
    @Override
    public String title() {
        return "";
    }
}
