package org.fairpool.engine.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Encodings;
import org.fairpool.engine.input.Names;
import org.jspecify.annotations.Nullable;

/** Reads the cells of an .xlsx workbook: a formula gives its saved value, and a date its ISO form. */
final class Workbooks {
    private static final int SMALL = 16 << 20;
    private static final int LAST_SERIAL_DATE = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|general");

    private enum Style {
        PLAIN,
        PER_CENT,
        DATE
    }

    private final String name;
    private final boolean from1904;
    private final Map<String, Style> styles = new HashMap<>();
    private long cellsSeen;
    private boolean calculated;

    private Workbooks(String name, boolean from1904) {
        this.name = name;
        this.from1904 = from1904;
    }

    /** The chosen sheet, or else every visible one, by name. */
    static List<Map.Entry<String, Grid>> read(String name, byte[] bytes, ReadOptions options, List<String> names) {
        try {
            screen(name, bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                book.getSheets().map(Sheet::getName).forEach(names::add);
                Workbooks reader = new Workbooks(name, book.isDate1904());
                List<Map.Entry<String, Grid>> grids = new ArrayList<>();
                for (Sheet sheet : chosen(name, book.getSheets().toList(), options)) {
                    grids.add(Map.entry(sheet.getName(), reader.read(sheet)));
                }
                return grids;
            }
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damage) {
            // The library reports damaged XML through whatever exception it happens to meet.
            throw new BadInputException(name, "the workbook is damaged; open it and save it again, as .xlsx or CSV");
        }
    }

    /** Unpacks every part to nowhere, since a zip bomb lies about its sizes, and refuses XML that declares entities. */
    private static void screen(String name, byte[] bytes) throws IOException {
        long limit = Math.min(TableLimits.UNPACKED_BYTES, Math.max(SMALL, (long) TableLimits.SWELLING * bytes.length));
        long total = 0;
        boolean workbook = false;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            checkUnpacked(
                    name, parts.stream().mapToLong(ZipArchiveEntry::getSize).sum(), limit);
            for (ZipArchiveEntry part : parts) {
                workbook |= part.getName().matches("(?i).*workbook\\d*\\.xml");
                try (InputStream stream = zip.getInputStream(part)) {
                    byte[] start = stream.readNBytes(4096);
                    if (part.getName().matches("(?i).*\\.(xml|rels)")
                            && Encodings.decode(start).contains("<!DOCTYPE")) {
                        throw new BadInputException(
                                name, "the workbook declares XML entities, which are never expanded; save it again");
                    }
                    for (int read = start.length; read >= 0; read = stream.read(buffer)) {
                        total += read;
                        checkUnpacked(name, total, limit);
                    }
                }
            }
        }
        if (!workbook) {
            throw new BadInputException(
                    name, "this is an archive, not an .xlsx workbook; unpack it, or save the table as .xlsx or CSV");
        }
    }

    private static void checkUnpacked(String name, long total, long limit) {
        if (total > limit) {
            throw new BadInputException(
                    name,
                    "the workbook unpacks to more than the limit of " + (limit >> 20)
                            + " MB for its size; save the sheet as CSV");
        }
    }

    private static List<Sheet> chosen(String name, List<Sheet> sheets, ReadOptions options) {
        TableLimits.check(name, sheets.size(), TableLimits.SHEETS, "sheets");
        if (options.sheet().isEmpty()) {
            return sheets.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        String wanted = options.sheet().get();
        return List.of(sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        name,
                        "there is no sheet " + Names.quote(wanted) + "; "
                                + Names.advice(
                                        wanted,
                                        sheets.stream().map(Sheet::getName).toList()))));
    }

    private Grid read(Sheet sheet) throws IOException {
        Grid grid = new Grid(name + ", sheet " + Names.quote(sheet.getName()), Grid.WORKBOOK, false, 1024, 256, 64);
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
                Row row = rows.next();
                cellsSeen += row.getCellCount();
                TableLimits.check(name, cellsSeen, TableLimits.CELLS, "cells");
                for (Cell cell : row) {
                    add(grid, cell);
                }
                grid.endRow(row.getRowNum());
            }
        }
        return grid;
    }

    /** Some libraries save an empty value for every formula, as a spreadsheet does for one that gives empty text. */
    private boolean isUncalculated(Cell cell) {
        return cell.getType() == CellType.FORMULA
                && cell.getValue() == null
                && (cell.getRawValue() == null
                        || (cell.getRawValue().isEmpty()
                                && !calculated
                                && !cell.getFormula().contains("\"\"")));
    }

    private void add(Grid grid, @Nullable Cell cell) {
        calculated |= cell != null && cell.getType() == CellType.FORMULA && cell.getValue() != null;
        if (cell == null) {
            grid.add("", false);
        } else if (cell.getValue() instanceof BigDecimal stored) {
            // Excel stores 17 digits, such as 0.14999999999999999 for 0.15.
            BigDecimal number = BigDecimal.valueOf(stored.doubleValue()).stripTrailingZeros();
            Style style = style(cell);
            if (style == Style.DATE && number.signum() >= 0 && number.doubleValue() <= LAST_SERIAL_DATE) {
                grid.add(date(number.longValue()).toString(), false);
            } else if (style == Style.PER_CENT) {
                grid.add(number.movePointRight(2).toPlainString() + "%", true);
            } else {
                grid.add(Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString(), true);
            }
        } else if (isUncalculated(cell)) {
            // A formula that was never calculated must not pass for an empty cell.
            grid.add("=" + cell.getFormula(), false);
        } else {
            Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
            String text = value == null ? "" : value.toString();
            TableLimits.check(name, text.length(), TableLimits.CELL_CHARACTERS, "characters in a cell");
            grid.add(text, false);
        }
    }

    /** The 1900 system counts a 29 February 1900 that never was. */
    private LocalDate date(long serial) {
        return from1904
                ? LocalDate.of(1904, 1, 1).plusDays(serial)
                : LocalDate.of(1899, 12, serial < 60 ? 31 : 30).plusDays(serial);
    }

    private Style style(Cell cell) {
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        String format = cell.getDataFormatString();
        if (format == null) {
            boolean date = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58);
            return date ? Style.DATE : id == 9 || id == 10 ? Style.PER_CENT : Style.PLAIN;
        }
        return styles.computeIfAbsent(format, code -> {
            String bare = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
            return bare.contains("%") ? Style.PER_CENT : bare.matches("[^0#]*[dy][^#]*") ? Style.DATE : Style.PLAIN;
        });
    }
}
