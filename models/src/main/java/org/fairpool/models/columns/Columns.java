package org.fairpool.models.columns;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;

/** Keeps a misspelt or unsupported column of rates from being dropped without a word. */
public final class Columns {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d[\\d.,]*([eE][-+]?\\d+)?\\s*%?");

    private Columns() {}

    /**
     * Refuses a column that holds a number and has none of the headers that a model reads. Row names and columns of
     * text may stay.
     *
     * @throws BadInputException if there is one
     */
    public static void refuseUnused(Table table, List<String> headers) {
        List<String> used = Stream.concat(
                        table.rowNames().stream(), headers.stream().flatMap(header -> table.find(header).stream()))
                .map(Table.Column::header)
                .toList();
        for (Table.Column column : table.columns()) {
            if (!used.contains(column.header())
                    && IntStream.range(0, table.rows()).mapToObj(column::text).anyMatch(NUMBER.asMatchPredicate())) {
                throw new BadInputException(
                        table.name(),
                        "the model has no use for the numbers in the column '" + column.header()
                                + "'; it reads " + String.join(", ", headers)
                                + ". If the column is one of those, say so beside the path, as in columns: {"
                                + headers.stream()
                                        .filter(header -> table.find(header).isEmpty())
                                        .findFirst()
                                        .orElse("FIELD")
                                + ": " + column.header() + "}");
            }
        }
    }
}
