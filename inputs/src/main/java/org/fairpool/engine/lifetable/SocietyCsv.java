package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.SocietyTable.Axis;
import org.fairpool.engine.lifetable.SocietyTable.Cell;
import org.fairpool.engine.lifetable.SocietyTable.Part;
import org.fairpool.engine.table.Grid;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.Sheet;

/** Reads the Society of Actuaries' export: labelled lines, and a block of rates under each {@code Row\Column}. */
final class SocietyCsv {
    private static final int MOST_TITLES = 60;

    private SocietyCsv() {}

    static boolean recognises(Sheet sheet) {
        Grid grid = sheet.grid();
        return IntStream.range(0, Math.min(grid.rows(), MOST_TITLES)).anyMatch(row -> isHeader(grid, row));
    }

    private static boolean isHeader(Grid grid, int row) {
        return grid.cell(row, 0).equalsIgnoreCase("Row\\Column");
    }

    static SocietyTable read(Sheet sheet) {
        Grid grid = sheet.grid();
        List<Part> parts = new ArrayList<>();
        int from = 0;
        for (int header = 0; header < grid.rows(); header++) {
            if (isHeader(grid, header)) {
                int end = header + 1;
                while (end < grid.rows()
                        && !grid.cell(end, 0).regionMatches(true, 0, "Table", 0, 5)
                        && !isHeader(grid, end)) {
                    end++;
                }
                parts.add(part(sheet, from, header, end));
                from = end;
            }
        }
        return new SocietyTable(
                grid.name(),
                labelled(grid, 0, grid.rows(), "Table Name", 1),
                labelled(grid, 0, grid.rows(), "Table Identity", 1),
                labelled(grid, 0, grid.rows(), "Provider Name", 1),
                labelled(grid, 0, grid.rows(), "Content Type", 1),
                parts);
    }

    private static Part part(Sheet sheet, int from, int header, int end) {
        Grid grid = sheet.grid();
        List<Axis> axes = IntStream.rangeClosed(1, 3)
                .mapToObj(i -> new Axis(
                        labelled(grid, from, header, "AxisName", i),
                        labelled(grid, from, header, "MinScaleValue", i),
                        labelled(grid, from, header, "MaxScaleValue", i)))
                .filter(axis -> !axis.name().isEmpty())
                .toList();
        Table table = sheet.table(header, end);
        List<Table.Column> columns = table.columns();
        // An ultimate part may declare a duration too, with the one value that follows the select period.
        boolean nested =
                columns.size() > 2 || (axes.size() > 1 && axes.get(1).least().matches("[01]|\\d{4}"));
        List<Cell> cells = new ArrayList<>();
        for (Table.Column column : columns.subList(1, columns.size())) {
            if (nested && !column.header().matches("\\d{1,4}")) {
                throw new BadInputException(
                        grid.place(header),
                        Names.quote(column.header()) + " is not a duration or year; give a whole number");
            }
            for (int row = 0; row < table.rows(); row++) {
                cells.add(new Cell(
                        columns.get(0).integer(row),
                        nested ? OptionalInt.of(Integer.parseInt(column.header())) : OptionalInt.empty(),
                        column.isBlank(row) ? Double.NaN : column.number(row)));
            }
            LifeTables.checkSize(grid.name(), cells.size());
        }
        // The first block also holds the whole file's description, above its own.
        String description = IntStream.range(from, header)
                .filter(row -> Headers.key(grid.cell(row, 0)).equals("tabledescription"))
                .mapToObj(row -> grid.cell(row, 1))
                .reduce("", (whole, own) -> own);
        return new Part(description, axes, labelled(grid, from, header, "Scaling Factor", 1), cells);
    }

    private static String labelled(Grid grid, int from, int to, String label, int column) {
        return IntStream.range(from, Math.min(to, from + MOST_TITLES))
                .filter(row -> Headers.key(grid.cell(row, 0)).endsWith(Headers.key(label)))
                .mapToObj(row -> grid.cell(row, column))
                .findFirst()
                .orElse("");
    }
}
