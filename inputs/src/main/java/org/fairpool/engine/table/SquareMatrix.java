package org.fairpool.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;

/** A square of numbers whose rows and columns have the same names, such as a covariance by class. Immutable. */
public final class SquareMatrix {
    private final List<String> names;
    private final double[][] values;

    private SquareMatrix(List<String> names, double[][] values) {
        this.names = names;
        this.values = values;
    }

    /**
     * The matrix in a table. Columns are matched to the rows' names in any order, R's {@code X60} standing for
     * {@code 60}. A table without row names has its rows in the order of its columns.
     *
     * @throws BadInputException if a row has no column, or the reverse, or a cell is no number
     */
    public static SquareMatrix read(Table table) {
        if (table.rows() == 0) {
            throw new BadInputException(table.name(), "the matrix has no rows; give one for each column");
        }
        Optional<Table.Column> labels = labels(table);
        List<Table.Column> columns = new ArrayList<>(table.columns());
        labels.ifPresent(columns::remove);
        List<String> names = labels.isEmpty()
                ? columns.stream().map(Table.Column::header).toList()
                : IntStream.range(0, table.rows()).mapToObj(labels.get()::text).toList();
        List<Table.Column> ordered = new ArrayList<>();
        for (int row = 0; row < names.size(); row++) {
            String name = names.get(row);
            if (names.indexOf(name) < row) {
                throw new BadInputException(table.name(), Names.quote(name) + " is listed twice; keep one");
            }
            String place = labels.isEmpty() ? table.name() : table.place(row);
            ordered.add(columnFor(name, columns)
                    .orElseThrow(() -> new BadInputException(
                            place,
                            "the row " + Names.quote(name) + " has no column; give the columns the rows' names")));
            columns.remove(ordered.get(row));
        }
        for (Table.Column spare : columns) {
            if (Numerals.isNumber(spare.text(0))) {
                throw new BadInputException(
                        table.name(),
                        "the column " + Names.quote(spare.header()) + " has no row; add one, or remove the column");
            }
        }
        double[][] values = new double[names.size()][];
        for (int row = 0; row < values.length; row++) {
            int at = row;
            values[row] =
                    ordered.stream().mapToDouble(column -> column.number(at)).toArray();
        }
        return new SquareMatrix(names, values);
    }

    private static Optional<Table.Column> labels(Table table) {
        List<Table.Column> columns = table.columns();
        Optional<Table.Column> headed = table.find("class");
        Optional<Table.Column> rowNames = table.rowNames();
        if (headed.isPresent()) {
            return headed;
        }
        boolean square = columns.size() == table.rows()
                && Numerals.isNumber(columns.get(0).text(0));
        if (square && rowNames.isEmpty()) {
            boolean firstNamesTheRest = columns.size() > 1
                    && IntStream.range(1, columns.size())
                            .allMatch(i -> sameName(
                                    columns.get(0).text(i - 1), columns.get(i).header()));
            return firstNamesTheRest ? Optional.of(columns.get(0)) : Optional.empty();
        }
        if (square
                && rowNames.get().text(0).matches("[01]")
                && columnFor(rowNames.get().text(0), columns).isEmpty()) {
            // R and pandas number the rows of a frame that has no names for them.
            return Optional.empty();
        }
        return rowNames.or(() -> columns.stream().findFirst());
    }

    private static Optional<Table.Column> columnFor(String name, List<Table.Column> columns) {
        return columns.stream()
                .filter(column -> column.header().equals(name))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> sameName(name, column.header()))
                        .findFirst());
    }

    private static boolean sameName(String row, String header) {
        String key = Headers.key(row.replaceFirst("^(\\d+)[.,]0$", "$1"));
        return key.equals(Headers.key(header)) || ("x" + key).equals(Headers.key(header));
    }

    /** The names, in the order of the rows. */
    public List<String> names() {
        return names;
    }

    /** A copy of the numbers, by row and then column, both in the order of {@link #names()}. */
    public double[][] values() {
        return IntStream.range(0, values.length)
                .mapToObj(row -> values[row].clone())
                .toArray(double[][]::new);
    }
}
