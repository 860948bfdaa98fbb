package org.fairpool.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;

/** A text file or one sheet of a workbook, for readers that need what stands around its table. Immutable. */
public final class Sheet {
    private final String label;
    private final Grid grid;
    private final HeaderFinder finder;
    private final String sha256;
    private final ReadOptions options;
    private final Inputs inputs;

    Sheet(String label, Grid grid, String sha256, ReadOptions options, Inputs inputs) {
        this.label = label;
        this.grid = grid;
        this.finder = new HeaderFinder(grid);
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
    boolean holdsFigures() {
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

    /** The name of the group that a column of {@link #table()} is in: the nearest text above it or to the left of that. */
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

    /** The table under the header, wherever that is. */
    public Table table() {
        if (grid.rows() == 0) {
            throw new BadInputException(grid.name(), "there is nothing to read; give a header and a line for each row");
        }
        GridTable table = table(finder.header(), grid.rows(), finder.isUnits(finder.header() + 1));
        for (Map.Entry<String, String> wanted : options.where().entrySet()) {
            table = table.where(wanted.getKey(), wanted.getValue());
        }
        return table;
    }

    /** The table whose header is in one row of the grid, and which ends before another. */
    public Table table(int header, int end) {
        return table(header, end, false);
    }

    private GridTable table(int header, int end, boolean units) {
        int[] rows = DataRows.between(grid, header, header + (units ? 2 : 1), end, inputs::warn);
        List<String> headers = new ArrayList<>(grid.row(header));
        for (int column = 0; units && column < headers.size(); column++) {
            String unit = grid.cell(header + 1, column).replaceAll("[-–—()\\[\\]]", "");
            if (!unit.isEmpty() && !headers.get(column).isEmpty()) {
                headers.set(column, headers.get(column) + " (" + unit + ")");
            }
        }
        if (DataRows.haveUnheadedNames(grid, header, rows)) {
            headers.add(0, "");
        }
        return new GridTable(grid, List.copyOf(headers), rows, sha256, options, inputs);
    }
}
