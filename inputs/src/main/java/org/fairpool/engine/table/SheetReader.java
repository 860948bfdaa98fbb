package org.fairpool.engine.table;

import static org.fairpool.engine.table.WorkbookArchive.attribute;
import static org.fairpool.engine.table.WorkbookArchive.nextWithin;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fairpool.engine.table.Grid.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Reads one sheet's cells as its owner sees them. Which cells are merged, and which formulas were never calculated,
 * shows only at the sheet's end, so a sheet that has either is read twice.
 */
final class SheetReader {
    private static final int LAST_COLUMN = 16_383;
    private static final int ISO_DATE_LENGTH = 10;

    /** Merged cells, from their first row on. */
    private record Merge(int left, int right, int lastRow) {}

    private final Workbooks book;
    private final Grid grid;
    private final @Nullable SheetReader firstPass;
    private final Map<Integer, List<Merge>> mergesByFirstRow = new HashMap<>();
    private final Map<Merge, Entry> openMerges = new HashMap<>();
    private final BitSet calculatedColumns = new BitSet();
    private final BitSet doubtfulColumns = new BitSet();
    private final List<Entry> row = new ArrayList<>();
    private int line;

    private SheetReader(String place, Workbooks book, @Nullable SheetReader firstPass) {
        this.book = book;
        this.grid = new Grid(place, Grid.WORKBOOK, false, 1024, 256, 64);
        this.firstPass = firstPass;
    }

    static Grid read(String place, Workbooks book, WorkbookArchive archive, String part)
            throws IOException, XMLStreamException {
        SheetReader first = new SheetReader(place, book, null);
        archive.read(part, first::visit);
        first.doubtfulColumns.andNot(first.calculatedColumns);
        if (first.mergesByFirstRow.isEmpty() && first.doubtfulColumns.isEmpty()) {
            return first.grid;
        }
        SheetReader second = new SheetReader(place, book, first);
        archive.read(part, second::visit);
        return second.grid;
    }

    private void visit(XMLStreamReader xml) throws XMLStreamException {
        if (xml.getLocalName().equals("sheetData")) {
            while (nextWithin(xml, "sheetData")) {
                if (xml.getLocalName().equals("row")) {
                    readRow(xml);
                }
            }
        } else if (xml.getLocalName().equals("mergeCell")) {
            String[] corners = attribute(xml, "ref").split(":", -1);
            String last = corners[corners.length - 1];
            mergesByFirstRow
                    .computeIfAbsent(rowOf(corners[0]), first -> new ArrayList<>())
                    .add(new Merge(columnOf(corners[0]), columnOf(last), rowOf(last)));
        }
    }

    private void readRow(XMLStreamReader xml) throws XMLStreamException {
        String number = attribute(xml, "r");
        line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
        row.clear();
        while (nextWithin(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String reference = attribute(xml, "r");
                int column = reference.isEmpty() ? row.size() : columnOf(reference);
                put(column, readCell(xml, column));
            }
        }
        if (firstPass == null) {
            book.countCells(row.size());
        } else {
            fillMerged(firstPass.mergesByFirstRow.getOrDefault(line, List.of()));
        }
        row.forEach(grid::add);
        grid.endRow(line);
    }

    private void put(int column, Entry entry) {
        while (row.size() <= column) {
            row.add(Entry.EMPTY);
        }
        row.set(column, entry);
    }

    /**
     * A merged value holds in each row that has anything of its own but units. A number also holds across its columns, but words
     * there are a title or the name of a group, and stay in the first.
     */
    private void fillMerged(List<Merge> opening) {
        openMerges.keySet().removeIf(merge -> merge.lastRow() < line);
        for (Merge merge : opening) {
            openMerges.put(merge, merge.left() < row.size() ? row.get(merge.left()) : Entry.EMPTY);
        }
        book.countCells(openMerges.size());
        if (!openMerges.isEmpty()
                && row.stream().anyMatch(entry -> !entry.text().isBlank() && !Units.isUnit(entry.text()))) {
            openMerges.forEach((merge, entry) -> {
                book.countCells(Math.max(0, merge.right() - merge.left()));
                for (int column = merge.left(); column <= merge.right(); column++) {
                    put(column, column == merge.left() || entry.typed() ? entry : Entry.EMPTY);
                }
            });
        }
    }

    private Entry readCell(XMLStreamReader xml, int column) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String formula = null;
        String value = null;
        while (nextWithin(xml, "c")) {
            switch (xml.getLocalName()) {
                case "f" -> formula = xml.getElementText();
                case "v" -> value = xml.getElementText().strip();
                case "is" -> value = Workbooks.text(xml);
                default -> {}
            }
        }
        if (formula != null && isUncalculated(formula, value, type, column)) {
            return Entry.uncalculated(formula);
        }
        if (value == null || value.isEmpty()) {
            return Entry.EMPTY;
        }
        if (type.isEmpty() || type.equals("n")) {
            return book.format(style.isEmpty() ? 0 : Integer.parseInt(style))
                    .entry(
                            Double.parseDouble(value),
                            serial -> book.date(serial).toString());
        }
        String text = switch (type) {
            case "s" -> book.sharedText(Integer.parseInt(value));
            case "b" -> Boolean.toString(value.matches("1|true"));
            case "d" -> value.substring(0, Math.min(value.length(), ISO_DATE_LENGTH));
            default -> value;
        };
        TableLimits.check(grid.name(), text.length(), TableLimits.CELL_CHARACTERS, "characters in a cell");
        return Entry.text(text);
    }

    /**
     * A script saves a formula with no value, an empty one or 0. Those last are also what a formula may give, so they
     * are believed if another formula in the column has a value, or if a spreadsheet seems to have saved them.
     */
    private boolean isUncalculated(String formula, @Nullable String value, String type, int column) {
        if (value == null) {
            return true;
        }
        if (!value.isEmpty() && (!value.matches("0(?:\\.0*)?") || type.equals("b") || type.equals("s"))) {
            calculatedColumns.set(column);
            return false;
        }
        boolean doubtful = book.asksForCalculation()
                || (value.isEmpty() && !type.equals("str") && !formula.isEmpty() && !formula.contains("\"\""));
        if (doubtful) {
            doubtfulColumns.set(column);
        }
        return firstPass != null && firstPass.doubtfulColumns.get(column);
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
            if (column - 1 > LAST_COLUMN) {
                throw new IllegalArgumentException("There is no cell " + reference);
            }
        }
        return column - 1;
    }

    private static int rowOf(String reference) {
        return Integer.parseInt(reference.replaceFirst("^\\D+", ""));
    }
}
