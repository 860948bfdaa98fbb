package org.fairpool.engine.table;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.ObjectShape;
import org.fairpool.engine.input.Shape;
import org.jspecify.annotations.Nullable;

/** The user's choices for a file that can be read in more than one way. Most files need none. Immutable. */
public final class ReadOptions {
    /** No choices: everything is told from the content. */
    public static final ReadOptions NONE = new ReadOptions(Node.of("reading options", Map.of()), null);

    /** The key of the rates' unit. */
    public static final String UNIT = "unit";

    /** The keys by which users choose. */
    public static final ObjectShape SHAPE = Shape.object()
            .optional("sheet", Shape.text(), "The workbook's sheet, by name")
            .optional("decimal", Shape.choice("point", "comma"), "The decimal mark")
            .optional("dates", Shape.choice("day-first", "month-first"), "The order in a date such as 01/02/1960")
            .optional(
                    "separator",
                    Shape.choice("comma", "semicolon", "tab", "bar", "space"),
                    "What parts the cells of a line")
            .optional("encoding", Shape.text(), "A character set other than Unicode or Windows-1252, such as GBK")
            .optional("where", Shape.byName(Shape.text()), "Keep only the rows that have these values, by column")
            .optional("columns", Shape.byName(Shape.text()), "Which header is which field, as in {q: TAB1F}")
            .optional(UNIT, Shape.choice("per-cent", "per-mille", "per-100000"), "The unit of the file's rates")
            .optional("part", Shape.text(), "One of a life table's parts, by its description or number")
            .optional("cohort", Shape.flag(), "Whether a life table's years are years of birth")
            .optional("negate", Shape.flag(), "Whether an improvement scale gives falls as negative numbers");

    private static final Pattern PLAIN_WORDS =
            Pattern.compile("(?!(?i:null)$)[\\p{L}\\d./](?:[\\p{L}\\d ./_+-]*[\\p{L}\\d])?");

    enum DecimalMark {
        POINT,
        COMMA
    }

    enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    private final Node choices;

    /** How the file was named, if that was as a key's value: a path, or an object with a path and choices. */
    private final @Nullable Node written;

    private ReadOptions(Node choices, @Nullable Node written) {
        this.choices = choices;
        this.written = written;
    }

    /** The choices among an object's keys, as in {@link #SHAPE}. Other keys are passed over; a bare path has none. */
    public static ReadOptions of(Node node) {
        if (!node.isObject()) {
            return new ReadOptions(NONE.choices, node);
        }
        Node own = node;
        for (String key : node.entries().keySet()) {
            own = SHAPE.keys().contains(key) ? own : own.without(key);
        }
        return new ReadOptions(SHAPE.check(own), node.find("path").isPresent() ? node : null);
    }

    /** Choices by key, as in {@code Map.of("decimal", "comma")}. */
    public static ReadOptions of(Map<String, ?> choices) {
        return new ReadOptions(SHAPE.check(Node.of("reading options", choices)), null);
    }

    /** The end of a message: what to paste to add a choice, in the form in which the file was named. */
    public String give(String key, String value) {
        return written == null ? "give `" + key + ": " + value + "`" : inPlaceOfPath(written, key, Node.of(key, value));
    }

    /** As {@link #give}, for one entry or more under a key such as {@code where}. */
    public String give(String key, Map<String, String> entries) {
        if (written == null) {
            return entries.entrySet().stream()
                    .map(entry -> "`" + key + ": {" + entry.getKey() + ": " + entry.getValue() + "}`")
                    .collect(Collectors.joining(" ", "give ", ""));
        }
        Map<String, String> all = texts(key);
        all.putAll(entries);
        return inPlaceOfPath(written, key, Node.of(key, all));
    }

    /** As {@link #give}, for the headers of some fields. */
    public String giveColumns(Map<String, String> headers) {
        return give("columns", headers);
    }

    /** As {@link #give}, for a choice between two values. */
    public String giveEither(String key, String one, String other) {
        return give(key, one) + " or " + give(key, other).replaceFirst("^give (?:the file as )?", "");
    }

    private static String inPlaceOfPath(Node file, String key, Node value) {
        Map<String, Node> entries = new LinkedHashMap<>(file.isObject() ? file.entries() : Map.of("path", file));
        entries.put(key, value);
        return "give the file as " + yaml(Node.of(key, entries));
    }

    private static String yaml(Node node) {
        return node.isObject()
                ? node.entries().entrySet().stream()
                        .filter(entry -> !entry.getValue().isNull())
                        .map(entry -> yaml(entry.getKey()) + ": " + yaml(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"))
                : yaml(node.text());
    }

    private static String yaml(String text) {
        return PLAIN_WORDS.matcher(text).matches()
                ? text
                : Node.of("text", text).toJson().toString();
    }

    /** The header that the user chose for each field. */
    public Map<String, String> columns() {
        return texts("columns");
    }

    /** Whether the user chose a field's column. Case, spaces and underscores in the field's name are free. */
    public boolean chooses(String field) {
        return columns().keySet().stream().anyMatch(key -> Headers.key(key).equals(Headers.key(field)));
    }

    /** The power of ten by which the file's rates are multiplied, if the user gave their unit. */
    public OptionalInt unit() {
        return word(UNIT).stream()
                .mapToInt(word -> switch (word) {
                    case "per-cent" -> -2;
                    case "per-mille" -> -3;
                    default -> -5;
                })
                .findFirst();
    }

    /** The part of a life table that the user chose. */
    public Optional<String> part() {
        return word("part");
    }

    /** Whether the file's years are years of birth, if the user said. */
    public Optional<Boolean> cohort() {
        return choices.find("cohort").map(Node::flag);
    }

    /** Whether a scale gives falls as negative numbers, if the user said. */
    public Optional<Boolean> negate() {
        return choices.find("negate").map(Node::flag);
    }

    /** Refuses those of some choices that were made, since they cannot apply to the file. */
    public void refuse(String file, String why, String... keys) {
        for (String key : keys) {
            if (choices.find(key)
                    .filter(value -> !value.toString().equals("false"))
                    .isPresent()) {
                throw new BadInputException(
                        file, why + "; leave out " + (written == null ? "`" + key + "`" : "'" + key + "'"));
            }
        }
    }

    Optional<String> sheet() {
        return word("sheet");
    }

    @Nullable
    DecimalMark decimal() {
        return word("decimal")
                .map(word -> word.equals("comma") ? DecimalMark.COMMA : DecimalMark.POINT)
                .orElse(null);
    }

    @Nullable
    DateOrder dates() {
        return word("dates")
                .map(word -> word.equals("day-first") ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST)
                .orElse(null);
    }

    Optional<Character> separator() {
        return word("separator").map(word -> switch (word) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab" -> '\t';
            case "bar" -> '|';
            default -> ' ';
        });
    }

    Optional<Charset> encoding() {
        return choices.find("encoding").map(name -> {
            try {
                return Charset.forName(name.text());
            } catch (IllegalArgumentException unknown) {
                throw name.fault(
                        "'" + name.text() + "' is not a known character set; give one such as GBK or ISO-8859-2");
            }
        });
    }

    Map<String, String> where() {
        return texts("where");
    }

    private Map<String, String> texts(String key) {
        Map<String, String> values = new LinkedHashMap<>();
        choices.find(key).ifPresent(node -> node.entries().forEach((name, value) -> values.put(name, value.text())));
        return values;
    }

    private Optional<String> word(String key) {
        return choices.find(key).map(Node::text);
    }
}
