package org.fairpool.cli.reading;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A picocli mixin with the choices for a file that can be read in more than one way. */
public final class ReadingOptions {
    /** A second file, if there is one, and its choices. */
    public record OtherFile(@Nullable Path path, ReadOptions options) {}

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

    @Option(names = "--column", paramLabel = "FIELD=HEADER", description = "Which header is a field. Repeatable.")
    void columns(Map<String, String> headers) {
        choices.put("columns", new LinkedHashMap<>(headers));
    }

    @Option(names = "--unit", paramLabel = "UNIT", description = "The rates' unit: per-cent, per-mille or per-100000.")
    void unit(String unit) {
        choices.put("unit", unit);
    }

    @Option(names = "--part", paramLabel = "NAME", description = "One of a life table's parts, by name or number.")
    void part(String name) {
        choices.put("part", name);
    }

    @Option(names = "--cohort", description = "A life table's years are years of birth.")
    void cohort(boolean byBirthYear) {
        choices.put("cohort", byBirthYear);
    }

    @Option(names = "--negate", description = "An improvement scale gives falls as negative numbers.")
    void negate(boolean negative) {
        choices.put("negate", negative);
    }

    /** The choices made. */
    public ReadOptions options() {
        return ReadOptions.of(choices);
    }

    /** A model with these choices made for its file, and the choice to negate for its improvement scale. */
    public Node appliedTo(Node model) {
        Node changed = model;
        for (Map.Entry<String, Object> choice : choices.entrySet()) {
            String parameter = choice.getKey().equals("negate") ? "improvement" : "file";
            if (!model.isObject() || model.find(parameter).isEmpty()) {
                throw new BadInputException(
                        "`" + choice.getKey() + "` is for the model's '" + parameter + "', which is not set");
            }
            Node file = changed.get(parameter);
            for (String each :
                    file.isObject() && file.find("male").isPresent() ? List.of(".male.", ".female.") : List.of(".")) {
                changed =
                        changed.with(parameter + each + choice.getKey(), Node.of("reading options", choice.getValue()));
            }
        }
        return changed;
    }

    /**
     * A command's second file, if it has one. It shares the choices of how text is written, and takes any others as a
     * scenario's files do: {@code {path: deaths.csv, columns: {id: Ref}}}.
     *
     * @param sheet its sheet, if an option of its own names one
     */
    public OtherFile other(String option, @Nullable String file, @Nullable String sheet) {
        if (file == null) {
            return new OtherFile(null, ReadOptions.NONE);
        }
        Node named = file.startsWith("{") ? Node.argument(option, file) : Node.of(option, Map.of("path", file));
        Map<String, Object> shared = new LinkedHashMap<>(choices);
        shared.keySet().retainAll(Set.of("decimal", "dates", "separator", "encoding"));
        if (sheet != null) {
            shared.put("sheet", sheet);
        }
        for (Map.Entry<String, Object> choice : shared.entrySet()) {
            if (named.find(choice.getKey()).isEmpty()) {
                named = named.with(choice.getKey(), Node.of(option, choice.getValue()));
            }
        }
        named = Tables.SHAPE.check(named);
        return new OtherFile(Tables.path(named), ReadOptions.of(named));
    }
}
