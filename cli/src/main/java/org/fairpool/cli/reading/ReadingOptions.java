package org.fairpool.cli.reading;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fairpool.engine.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A picocli mixin with the choices for a file that can be read in more than one way. */
public final class ReadingOptions {
    private final Map<String, Object> choices = new LinkedHashMap<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, if several hold a table.")
    void sheet(String name) {
        choices.put("sheet", name);
    }

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The file's decimal mark, if it is unclear.")
    void decimal(String mark) {
        choices.put("decimal", mark);
    }

    @Option(
            names = "--dates",
            paramLabel = "day-first|month-first",
            description = "The order in a date such as 01/02/1960.")
    void dates(String order) {
        choices.put("dates", order);
    }

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            description = "What parts the cells: comma, semicolon, tab, bar or space.")
    void separator(String name) {
        choices.put("separator", name);
    }

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A character set other than Unicode or Windows-1252.")
    void encoding(String name) {
        choices.put("encoding", name);
    }

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Keep only the rows with this value. Repeatable.")
    void where(Map<String, String> values) {
        choices.put("where", new LinkedHashMap<>(values));
    }

    /** The choices made. */
    public ReadOptions options() {
        return ReadOptions.of(choices);
    }

    /** The choices that also suit a command's second file: all but the sheet and the rows to keep. */
    public ReadOptions forOtherFile() {
        return forOtherFile(null);
    }

    /** The same, with that file's own sheet if one is named. */
    public ReadOptions forOtherFile(@Nullable String sheet) {
        Map<String, Object> shared = new LinkedHashMap<>(choices);
        shared.remove("sheet");
        shared.remove("where");
        if (sheet != null) {
            shared.put("sheet", sheet);
        }
        return ReadOptions.of(shared);
    }
}
