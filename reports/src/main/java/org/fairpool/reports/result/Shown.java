package org.fairpool.reports.result;

/** Where a table, a column or a passage appears. */
public enum Shown {
    /** On the terminal, in the report and as CSV. */
    EVERYWHERE(true, true, true),
    /** In the report and as CSV: too much detail for the terminal. */
    REPORT(false, true, true),
    /** Only as CSV: tidy data for programs. */
    CSV(false, false, true),
    /** On the terminal and in the report: a layout for people, whose figures another table gives to programs. */
    READERS(true, true, false),
    /** Only in the report. */
    PAGE(false, true, false),
    /** Only on the terminal: the report has a better form of it. */
    TERMINAL(true, false, false);

    private final boolean terminal;
    private final boolean report;
    private final boolean csv;

    Shown(boolean terminal, boolean report, boolean csv) {
        this.terminal = terminal;
        this.report = report;
        this.csv = csv;
    }

    public boolean onTerminal() {
        return terminal;
    }

    public boolean inReport() {
        return report;
    }

    public boolean inCsv() {
        return csv;
    }
}
