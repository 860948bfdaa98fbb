package org.fairpool.api;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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

    /** The SHA-256 of the file, in hexadecimal; empty if the table came from no file. */
    Optional<String> sha256();

    /** The number of rows. */
    int rows();

    /** All the columns that have a header, in the file's order. */
    List<Column> columns();

    /** The first column, if it has no header: the row names that R and pandas write. */
    Optional<Column> rowNames();

    /**
     * The column with one of these headers, in any case and whatever its spaces, hyphens and underscores. In a user's
     * file a unit may follow, and a common header has its usual synonyms: {@code balance} finds "Account Value (€)".
     * The header itself wins over any synonym, and the user's choice of a column over both. A result names the columns
     * that were neither found nor read.
     *
     * @throws BadInputException if two columns fit equally well
     */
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

        /** The cell as a finite number. A unit in the cell or the header is applied, so 5 under "q (%)" is 0.05. */
        double number(int row);

        /** The cell as yes or no. */
        boolean flag(int row);

        /** The cell as a sex. */
        Sex sex(int row);

        /** The cell as a date. */
        LocalDate date(int row);

        /** A fault in a cell, for the caller to throw. */
        BadInputException fault(int row, String cause);

        /** Whether the cell is empty, or holds the {@code NA} or {@code .} by which statistical programs say so. */
        default boolean isBlank(int row) {
            String text = text(row);
            return text.isEmpty() || text.equals("NA") || text.equals(".");
        }

        /** The index of the cell's text among some names, such as a model's states. Case is free, and 1.0 is 1. */
        default int choice(int row, List<String> names) {
            int exact = names.indexOf(text(row));
            if (exact >= 0) {
                return exact;
            }
            String word =
                    Normalizer.normalize(text(row), Normalizer.Form.NFKC).replaceFirst("\\.$|(?<=^\\d{1,9})[.,]0$", "");
            int[] near = IntStream.range(0, names.size())
                    .filter(i -> word.equalsIgnoreCase(Normalizer.normalize(names.get(i), Normalizer.Form.NFKC)))
                    .toArray();
            if (near.length != 1) {
                throw fault(row, "'" + text(row) + "' is not known; give one of " + String.join(", ", names));
            }
            return near[0];
        }

        /** The cell as a whole number. */
        default int integer(int row) {
            double value = number(row);
            if (value != (int) value) {
                throw fault(row, "'" + text(row) + "' is not a whole number; give one, such as " + (int) value);
            }
            return (int) value;
        }

        /** The cell as a rate: a {@link #number}, in the unit that the user gave for the file's rates, if any. */
        default double rate(int row) {
            return number(row);
        }

        /** The cell as a {@link #rate} from 0 to 1. */
        default double probability(int row) {
            double value = rate(row);
            if (value < 0 || value > 1) {
                throw fault(
                        row,
                        "'" + text(row) + "' is not a probability; give a number from 0 to 1"
                                + (value > 1 && value <= 1000
                                        ? ", or end the header with (%) or (per 1000) if that is the unit"
                                        : ""));
            }
            return value;
        }
    }
}
