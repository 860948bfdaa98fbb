package org.fairpool.engine.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of a text file or of one sheet, before any row is taken for a header. Empty rows, and empty cells at the
 * end of a row, are left out. All the text is in one buffer, so a cell costs four bytes more than its characters. It
 * does not change once its reader has handed it out.
 */
public final class Grid {
    /** The separator of a workbook's sheet, which has none. */
    static final char WORKBOOK = '\0';

    /**
     * A workbook's cell.
     *
     * @param typed whether it is a number, which has a decimal point whatever other cells have
     * @param scaling the power of ten by which its format divides it for show, or {@link #OWN_UNIT}
     * @param pending whether it is a formula that was never calculated
     */
    record Entry(String text, boolean typed, int scaling, boolean pending) {
        /** The scaling of a number whose format names a multiple, such as k, so that the header's does not apply. */
        static final int OWN_UNIT = -1;

        static final Entry EMPTY = text("");

        static Entry text(String text) {
            return new Entry(text, false, 0, false);
        }

        static Entry number(String digits, int scaling) {
            return new Entry(digits, true, scaling, false);
        }

        static Entry uncalculated(String formula) {
            return new Entry("=" + formula, false, 0, true);
        }
    }

    private final String name;
    private final char separator;
    private final boolean quotedRows;
    private final StringBuilder text;
    private final BitSet typed = new BitSet();
    private final BitSet pending = new BitSet();
    private byte[] scalings = new byte[0];
    private int[] cellStarts;
    private int[] rowStarts;
    private int[] lines;
    private int cells;
    private int rows;
    private int blanks;

    /**
     * An empty grid with room for so many characters, cells and rows.
     *
     * @param quotedRows whether rows open with a quote, as those do to which R gives names
     */
    Grid(String name, char separator, boolean quotedRows, int characters, int cellRoom, int rowRoom) {
        this.name = name;
        this.separator = separator;
        this.quotedRows = quotedRows;
        this.text = new StringBuilder(characters);
        this.cellStarts = new int[cellRoom + 1];
        this.rowStarts = new int[rowRoom + 1];
        this.lines = new int[rowRoom + 1];
    }

    /** Adds a workbook's cell to the open row. */
    void add(Entry entry) {
        add(entry.text());
        if (entry.typed()) {
            typed.set(cells - 1);
        }
        if (entry.pending()) {
            pending.set(cells - 1);
        }
        if (entry.scaling() != 0) {
            scalings = scalings.length < cells ? Arrays.copyOf(scalings, cellStarts.length) : scalings;
            scalings[cells - 1] = (byte) entry.scaling();
        }
    }

    /** Adds a cell to the open row. */
    void add(String cell) {
        String clean = clean(cell);
        if (clean.isEmpty()) {
            blanks++;
            return;
        }
        if (cells + blanks + 2 > cellStarts.length) {
            TableLimits.check(name, cells + blanks, TableLimits.CELLS, "cells");
            TableLimits.reserve(name, 10L * (cells + blanks) + 3L * text.length());
            cellStarts = Arrays.copyOf(cellStarts, (cells + blanks) / 2 * 3 + 16);
        }
        for (; blanks > 0; blanks--) {
            cellStarts[++cells] = text.length();
        }

        text.append(clean);
        cellStarts[++cells] = text.length();
    }

    /** Ends the open row, which began on a line of the file. */
    void endRow(int line) {
        blanks = 0;
        if (cells == rowStarts[rows]) {
            return;
        }
        if (rows + 2 > rowStarts.length) {
            TableLimits.check(name, rows, TableLimits.ROWS, "rows");
            rowStarts = Arrays.copyOf(rowStarts, rows / 2 * 3 + 16);
            lines = Arrays.copyOf(lines, rowStarts.length);
        }
        TableLimits.check(name, cells - rowStarts[rows], TableLimits.COLUMNS, "columns");
        lines[rows] = line;
        rowStarts[++rows] = cells;
    }

    /** Text without padding or invisible marks, its accents composed, so that equal-looking ids are equal. */
    private static String clean(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '~') {
                return Normalizer.normalize(cell, Normalizer.Form.NFC)
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ')
                        .replace("\uFEFF", "")
                        .replace("\u200B", "")
                        .strip()
                        .trim();
            }
        }
        return cell.trim();
    }

    /** The file and, in a workbook, the sheet. */
    public String name() {
        return name;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The number of cells in a row, up to its last that is not empty. */
    public int width(int row) {
        return rowStarts[row + 1] - rowStarts[row];
    }

    /** A cell's text; empty beyond the row's end. */
    public String cell(int row, int column) {
        int cell = rowStarts[row] + column;
        return column < width(row) ? text.substring(cellStarts[cell], cellStarts[cell + 1]) : "";
    }

    /** A row's cells. */
    public List<String> row(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** Where a row is, such as {@code members.csv, line 7}. */
    public String place(int row) {
        return name + (separator == WORKBOOK ? ", row " : ", line ") + lines[row];
    }

    boolean isTypedNumber(int row, int column) {
        return column < width(row) && typed.get(rowStarts[row] + column);
    }

    /** A cell's {@link Entry#scaling}. */
    int scaling(int row, int column) {
        int cell = rowStarts[row] + column;
        return cell < scalings.length && column < width(row) ? scalings[cell] : 0;
    }

    /** Whether any formula was never calculated. */
    boolean hasPending() {
        return !pending.isEmpty();
    }

    boolean isPending(int row, int column) {
        return column < width(row) && pending.get(rowStarts[row] + column);
    }

    char separator() {
        return separator;
    }

    boolean quotedRows() {
        return quotedRows;
    }
}
