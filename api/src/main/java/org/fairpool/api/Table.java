package org.fairpool.api;

import java.util.List;
import java.util.Optional;

/**
 * A user's file of rows and columns, whatever its form. Rows are numbered from 0, without the header and empty rows.
 * Every fault names the file, the line and the column. Immutable.
 *
 * <p>Only Fairpool implements this interface, and it may gain methods.
 */
public interface Table {
    /** A table from plain comma-separated text with a header and no quoting: for examples, defaults and tests. */
    static Table of(String name, String text) {
        return new TextTable(name, text);
    }

    /** The file's name, as messages give it. */
    String name();

    /** The number of rows. */
    int rows();

    /** All the columns, in the file's order. */
    List<Column> columns();

    /** The column with one of these headers, in any case and whatever its spaces, hyphens and underscores. */
    Optional<Column> find(String header, String... synonyms);

    /**
     * As {@link #find}, for a column that must be there.
     *
     * @throws BadInputException if it is not
     */
    default Column column(String header, String... synonyms) {
        return find(header, synonyms)
                .orElseThrow(() -> new BadInputException(
                        name(),
                        "there is no column '" + header + "'; add one, or rename one of "
                                + columns().stream().map(Column::header).toList()));
    }

    /** Where a row is, such as {@code members.csv, line 7}. */
    String place(int row);

    /**
     * One column of a {@link Table}. Each reader throws a {@link BadInputException} for a cell that is blank or not of
     * its kind. Only Fairpool implements this interface, and it may gain methods.
     */
    interface Column {
        /** The header, as written. */
        String header();

        /** The cell's text, trimmed; empty if it is blank. */
        String text(int row);

        /** The cell as a finite number. */
        double number(int row);

        /** The cell as yes or no. */
        boolean flag(int row);

        /** The cell as a sex. */
        Sex sex(int row);

        /** A fault in a cell, for the caller to throw. */
        BadInputException fault(int row, String cause);

        /** Whether the cell is empty. */
        default boolean isBlank(int row) {
            return text(row).isEmpty();
        }

        /** The cell as a whole number. */
        default int integer(int row) {
            double value = number(row);
            if (value != (int) value) {
                throw fault(row, "'" + text(row) + "' is not a whole number; give one, such as " + (int) value);
            }
            return (int) value;
        }

        /** The cell as a number from 0 to 1. */
        default double probability(int row) {
            double value = number(row);
            if (value < 0 || value > 1) {
                throw fault(row, "'" + text(row) + "' is not a probability; give a number from 0 to 1");
            }
            return value;
        }
    }
}
