package org.fairpool.reports.result;

/** A heading in the report over the sections that follow it. */
public record Heading(String title) implements Section {}
