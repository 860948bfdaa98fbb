package org.fairpool.engine.table;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.ColumnUse;
import org.fairpool.engine.input.Encodings;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;

/** A file that has been read and recorded, and is told to be text or a workbook by its content, not its name. */
public final class TableFile {
    private static final String ZIP = "504b0304";
    private static final String OLD_WORKBOOK = "d0cf11e0a1b11ae1";

    private final Path path;
    private final byte[] bytes;
    private final String sha256;
    private final ReadOptions options;
    private final Inputs inputs;
    private List<String> sheetNames = List.of();

    private TableFile(Path path, byte[] bytes, ReadOptions options, Inputs inputs) {
        this.path = path;
        this.bytes = bytes;
        this.sha256 = inputs.find(path).orElseThrow().sha256();
        this.options = options;
        this.inputs = inputs;
    }

    /** Reads a file of at most so many bytes. */
    public static TableFile read(Path path, int limit, ReadOptions options, Inputs inputs) {
        byte[] bytes = inputs.read(path, limit);
        if (startsWith(bytes, OLD_WORKBOOK)) {
            throw new BadInputException(
                    path.toString(),
                    "this is an old .xls workbook, or has a password; save it as plain .xlsx or as CSV");
        }
        return new TableFile(path, bytes, options, inputs);
    }

    /** The file's path, as messages give it. */
    public String name() {
        return path.toString();
    }

    /** The file's name without its folders. */
    public String shortName() {
        return String.valueOf(path.getFileName());
    }

    /** The SHA-256 of its bytes. */
    public String sha256() {
        return sha256;
    }

    /** Its text, if it is XML or another markup. */
    public Optional<String> markup() {
        return isWorkbook()
                ? Optional.empty()
                : Optional.of(text().stripLeading()).filter(TableFile::isMarkup);
    }

    /** Its one sheet if it is text; of a workbook the chosen sheet, or else all that are visible. */
    public List<Sheet> sheets() {
        return withinHeap(() -> {
            if (isWorkbook()) {
                Workbooks.Contents contents = Workbooks.read(name(), bytes, options);
                sheetNames = contents.names();
                return contents.grids().stream()
                        .map(sheet -> new Sheet(sheet.getKey(), sheet.getValue(), sha256, options, inputs))
                        .toList();
            }
            String text = text();
            if (isMarkup(text)) {
                throw new BadInputException(
                        name(), "this is XML or a web page, not rows and columns; save the table as CSV or .xlsx");
            }
            return List.of(new Sheet("", TextGrids.read(name(), text, options), sha256, options, inputs));
        });
    }

    /** Its one table. */
    Table table() {
        List<Sheet> sheets = sheets();
        List<Sheet> tables = sheets.stream().filter(Sheet::holdsFigures).toList();
        List<Sheet> candidates = tables.isEmpty()
                ? sheets.stream().filter(sheet -> sheet.grid().rows() > 0).toList()
                : tables;
        if (candidates.isEmpty()) {
            throw new BadInputException(name(), "the file is empty; give a header and a line for each row");
        }
        options.refuse(name(), "this file is not read as a life table or a scale", "part", "cohort", "negate");
        Sheet sheet = only(candidates);
        noteUnread(sheets, List.of(sheet));
        return withinHeap(sheet::table);
    }

    /** The user's choices for this file. */
    public ReadOptions options() {
        return options;
    }

    /** Names the workbook's other sheets, hidden ones too, but for those that were seen to hold no figures. */
    public void noteUnread(List<Sheet> seen, List<Sheet> read) {
        ColumnUse use = inputs.sheetsOf(name(), sheetNames);
        seen.stream()
                .filter(sheet -> read.contains(sheet) || !sheet.holdsFigures())
                .mapToInt(sheet -> sheetNames.indexOf(sheet.label()))
                .filter(index -> index >= 0)
                .forEach(use::ask);
    }

    /**
     * The one sheet that could be meant.
     *
     * @throws BadInputException if there are several
     */
    public Sheet only(List<Sheet> candidates) {
        if (candidates.size() > 1) {
            throw new BadInputException(
                    name(),
                    "the sheets "
                            + Names.list(candidates.stream().map(Sheet::label).toList())
                            + " each hold a table; to choose the first, "
                            + options.give("sheet", candidates.get(0).label()));
        }
        return candidates.get(0);
    }

    private boolean isWorkbook() {
        return startsWith(bytes, ZIP);
    }

    private static boolean startsWith(byte[] bytes, String hex) {
        return HexFormat.of()
                .formatHex(bytes, 0, Math.min(bytes.length, hex.length() / 2))
                .equals(hex);
    }

    private static boolean isMarkup(String text) {
        return text.substring(0, Math.min(text.length(), 200)).matches("(?is)\\s*<(\\?xml|!|xtbml|html|table).*");
    }

    private String text() {
        return options.encoding().map(charset -> new String(bytes, charset)).orElseGet(() -> Encodings.decode(bytes));
    }

    /** A workbook's need of memory is not known until its libraries have asked for it. */
    private <T> T withinHeap(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError full) {
            throw TableLimits.tooLargeForHeap(name(), Runtime.getRuntime().maxMemory());
        }
    }
}
