package org.fairpool.engine.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;

/** A text file or one sheet of a workbook, for readers that need what stands around its table. Immutable. */
public final class Sheet {
    private static final int MOST_STACKED = 6;

    private final String label;
    private final Grid grid;
    private final HeaderFinder finder;
    private final String sha256;
    private final ReadOptions options;
    private final Inputs inputs;

    Sheet(String label, Grid grid, String sha256, ReadOptions options, Inputs inputs) {
        this.label = label;
        this.grid = grid;
        this.finder = new HeaderFinder(grid, options.columns().values());
        this.sha256 = sha256;
        this.options = options;
        this.inputs = inputs;
    }

    /** The sheet's name; empty for a text file. */
    public String label() {
        return label;
    }

    /** All its cells. */
    public Grid grid() {
        return grid;
    }

    /** Whether it holds figures in several columns, rather than notes. */
    public boolean holdsFigures() {
        return finder.holdsFigures();
    }

    /** The cells of its header. */
    public List<String> header() {
        return grid.row(finder.header());
    }

    /** The lines above the header, each as one text. */
    public List<String> titles() {
        return IntStream.range(0, finder.header())
                .mapToObj(row ->
                        grid.row(row).stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" ")))
                .toList();
    }

    /** The table under the header, wherever that is. The run's notes will name the columns that nobody asks for. */
    public Table table() {
        GridTable table = filtered(table(row -> false, true));
        refuseBirthYears(table);
        return table;
    }

    /** Only life tables are read by cohort. Any other reader would take a column Year for the calendar's. */
    private void refuseBirthYears(GridTable table) {
        Optional<Table.Column> years = table.columns().stream()
                .filter(column -> column.header().matches("(?i)year|x?[12]\\d{3}(?:\\.\\d+)?"))
                .findFirst();
        if (years.isEmpty() || options.cohort().isPresent() || options.chooses("year")) {
            return;
        }
        Stream.concat(
                        Stream.of(String.join(" ", table.headings(years.get()))),
                        titles()
                                .subList(
                                        0,
                                        finder.header()
                                                - groupsAbove(finder.header()).size())
                                .stream())
                .filter(text -> Words.sayBirthYears(text) && !Words.sayCalendarYears(text))
                .findFirst()
                .ifPresent(text -> {
                    throw new BadInputException(
                            grid.name(),
                            Names.quote(text) + " says that the years are years of birth, and only a life table is read"
                                    + " by those. If they are calendar years, " + options.give("cohort", "false"));
                });
    }

    /**
     * The table under headings that may go on below the header. Its reader names the columns that it leaves unread.
     *
     * @param isHeadings whether a row's cells are more headings, rather than the first figures
     */
    public GridTable stackedTable(Predicate<List<String>> isHeadings) {
        return filtered(table(isHeadings, false));
    }

    /** The table whose header is in one row of the grid, and which ends before another. */
    public Table table(int header, int end) {
        int[] rows = DataRows.between(grid, header, header + 1, end, inputs::warn);
        List<String> headers = new ArrayList<>(grid.row(header));
        if (DataRows.haveUnheadedNames(grid, header, headers.size(), rows)) {
            headers.add(0, "");
        }
        return new GridTable(grid, Headings.plain(headers), rows, sha256, options, inputs, false);
    }

    private GridTable filtered(GridTable whole) {
        GridTable table = whole;
        for (Map.Entry<String, String> wanted : options.where().entrySet()) {
            table = table.where(wanted.getKey(), wanted.getValue());
        }
        return table;
    }

    private GridTable table(Predicate<List<String>> isHeadings, boolean reported) {
        if (grid.rows() == 0) {
            throw new BadInputException(grid.name(), "there is nothing to read; give a header and a line for each row");
        }
        int header = finder.header();
        boolean units = finder.isUnits(header + 1);
        List<String> headers = headers(header, units);
        List<List<String>> stack = groupsAbove(header);
        stack.add(List.copyOf(headers));
        int first = header + (units ? 2 : 1);
        while (first < Math.min(grid.rows() - 1, header + MOST_STACKED) && isHeadings.test(grid.row(first))) {
            stack.add(grid.row(first++));
        }
        int[] rows = DataRows.between(grid, header, first, grid.rows(), inputs::warn);
        int headed = IntStream.range(header, first).map(grid::width).max().orElseThrow();
        Headings headings;
        if (DataRows.haveUnheadedNames(grid, header, headed, rows)) {
            headers.add(0, "");
            headings = Headings.plain(headers);
        } else {
            int width =
                    Math.max(headed, Arrays.stream(rows).map(grid::width).max().orElse(0));
            while (headers.size() < width) {
                headers.add("");
            }
            for (int column = 0; !reported && column < width; column++) {
                String lowest = lowest(stack, column);
                // Over the row names may stand a title that a comma has cut in two.
                if (headers.get(column).isEmpty()
                        && (column > 0 || Headers.isCommon(lowest) || Headers.mentions(lowest, "age"))) {
                    headers.set(column, lowest);
                }
            }
            headings = Headings.stacked(headers, stack);
        }
        return new GridTable(grid, headings, rows, sha256, options, inputs, reported);
    }

    private List<String> headers(int header, boolean units) {
        List<String> headers = new ArrayList<>(grid.row(header));
        for (int column = 0; units && column < headers.size(); column++) {
            String unit = grid.cell(header + 1, column).replaceAll("[-–—()\\[\\]]", "");
            if (!unit.isEmpty() && !headers.get(column).isEmpty()) {
                headers.set(column, headers.get(column) + " (" + unit + ")");
            }
        }
        return headers;
    }

    /** A title keeps to the first column, and where spaces part the cells nothing shows which columns a word is over. */
    private List<List<String>> groupsAbove(int header) {
        List<List<String>> groups = new ArrayList<>();
        for (int row = header - 1;
                row >= Math.max(0, header - MOST_STACKED) && grid.separator() != ' ' && grid.width(row) > 1;
                row--) {
            groups.add(0, grid.row(row));
        }
        return groups;
    }

    private static String lowest(List<List<String>> stack, int column) {
        return stack.stream()
                .filter(row -> column < row.size() && !row.get(column).isEmpty())
                .map(row -> row.get(column))
                .reduce("", (upper, lower) -> lower);
    }

    /** The nearest text in the line above the header, over a column or to its left: a group's name, or a title. */
    public String group(Table.Column column) {
        int above = finder.header() - 1;
        if (above >= 0 && grid.separator() != ' ' && column instanceof GridColumn own) {
            for (int index = own.index(); index >= 0; index--) {
                if (!grid.cell(above, index).isEmpty()) {
                    return grid.cell(above, index);
                }
            }
        }
        return "";
    }
}
