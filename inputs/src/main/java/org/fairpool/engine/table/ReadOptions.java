package org.fairpool.engine.table;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.ObjectShape;
import org.fairpool.engine.input.Shape;
import org.jspecify.annotations.Nullable;

/** The user's choices for a file that can be read in more than one way. Most files need none. Immutable. */
public final class ReadOptions {
    /** No choices: everything is told from the content. */
    public static final ReadOptions NONE = new ReadOptions(Node.of("reading options", Map.of()));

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
            .optional("where", Shape.byName(Shape.text()), "Keep only the rows that have these values, by column");

    enum DecimalMark {
        POINT,
        COMMA
    }

    enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    private final Node choices;

    private ReadOptions(Node choices) {
        this.choices = choices;
    }

    /** The choices among an object's keys, as in {@link #SHAPE}. Other keys are passed over; a bare path has none. */
    public static ReadOptions of(Node node) {
        if (!node.isObject()) {
            return NONE;
        }
        Node own = node;
        for (String key : node.entries().keySet()) {
            own = SHAPE.keys().contains(key) ? own : own.without(key);
        }
        return new ReadOptions(SHAPE.check(own));
    }

    /** Choices by key, as in {@code Map.of("decimal", "comma")}. */
    public static ReadOptions of(Map<String, ?> choices) {
        return new ReadOptions(SHAPE.check(Node.of("reading options", choices)));
    }

    /** The end of a message: how to give an option, in a file and on the command line. */
    static String howToChoose(String key, String... values) {
        return "choose with "
                + String.join(
                        " or ",
                        List.of(values).stream()
                                .map(value -> "--" + key + " " + value)
                                .toList()) + ", or in a scenario with {path: ..., " + key + ": " + values[0]
                + "} in place of the path";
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
        Map<String, String> values = new LinkedHashMap<>();
        choices.find("where").ifPresent(node -> node.entries().forEach((key, value) -> values.put(key, value.text())));
        return values;
    }

    private Optional<String> word(String key) {
        return choices.find(key).map(Node::text);
    }
}
