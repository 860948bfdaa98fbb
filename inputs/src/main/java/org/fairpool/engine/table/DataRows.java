package org.fairpool.engine.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;

/** Picks out the rows of data below a header. */
final class DataRows {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum|summe|gesamt");

    private DataRows() {}

    /** The rows from one to before another, less comments, repeats of the header, and totals and notes at the end. */
    static int[] between(Grid grid, int header, int from, int to, Consumer<String> warn) {
        List<String> headers = grid.row(header);
        int[] rows = IntStream.range(from, to)
                .filter(row -> {
                    String first = grid.cell(row, 0);
                    boolean repeat = first.equals(headers.get(0))
                            && !Numerals.isNumber(grid.cell(row, grid.width(row) - 1))
                            && grid.row(row).equals(headers);
                    return !repeat && !isComment(first, grid.width(row), headers.size());
                })
                .toArray();
        int count = rows.length;
        for (; count > 1 && headers.size() > 1 && isFooter(grid, rows[count - 1], rows[count - 2], rows[0]); count--) {
            warn.accept(grid.place(rows[count - 1]) + ": the row " + Names.quote(label(grid, rows[count - 1]))
                    + " is taken for a total or a note, and left out");
        }
        return count == rows.length ? rows : Arrays.copyOf(rows, count);
    }

    private static boolean isComment(String first, int width, int columns) {
        return width == 1
                && (first.startsWith("```") || first.startsWith("# ") || (columns > 1 && first.startsWith("#")));
    }

    private static boolean isFooter(Grid grid, int row, int rowAbove, int firstRow) {
        String label = label(grid, row);
        boolean alone = grid.row(row).stream().filter(cell -> !cell.isEmpty()).count() == 1;
        boolean sentence =
                label.indexOf(':') >= 0 || label.chars().filter(c -> c == ' ').count() > 2;
        // Several rows called Total are data, as for both sexes together.
        boolean total = TOTAL.matcher(label).matches() && !label.equals(label(grid, rowAbove));
        return total || (alone && sentence && grid.width(firstRow) > 1);
    }

    private static String label(Grid grid, int row) {
        return grid.row(row).stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Whether each row opens with a name that has no header, as R's {@code write.table} leaves it. Any other row that
     * is longer than the header is a fault, as it may be a number cut in two; in a workbook it is a jotting.
     */
    static boolean haveUnheadedNames(Grid grid, int header, int width, int[] rows) {
        if (grid.separator() == Grid.WORKBOOK || Arrays.stream(rows).allMatch(row -> grid.width(row) <= width)) {
            return false;
        }
        boolean counted = IntStream.range(0, rows.length)
                .allMatch(i -> grid.cell(rows[i], 0).equals(Integer.toString(i + 1)));
        boolean square = rows.length == width
                && IntStream.range(0, width).allMatch(i -> grid.cell(rows[i], 0).equals(grid.cell(header, i)));
        boolean named = grid.width(rows[0]) == width + 1
                && (grid.quotedRows() || square || (counted && grid.separator() != ','))
                && Arrays.stream(rows).allMatch(row -> grid.width(row) == width + 1);
        if (named) {
            return true;
        }
        int row = Arrays.stream(rows)
                .filter(r -> grid.width(r) > width)
                .findFirst()
                .orElseThrow();
        throw new BadInputException(
                grid.place(row),
                "this line has " + grid.width(row) + " cells and the header " + width
                        + "; give every column a header, and put in quotes any cell that holds the separator, such as"
                        + " \"1,234\"");
    }
}
