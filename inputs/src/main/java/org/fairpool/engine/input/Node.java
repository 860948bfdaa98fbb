package org.fairpool.engine.input;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A YAML or JSON value that knows its file, line and key path. Immutable.
 *
 * <p>A word keeps its written text, so {@code no}, {@code 007} and {@code 1e3} are good ids. Every reader throws a
 * {@link BadInputException} that names the place if the value is not of its kind.
 */
public final class Node {
    private static final Path HERE = Path.of("");

    /** An unquoted word, which may stand for a number or a flag. Quoted text is a plain String. */
    record Word(String text) {}

    private record Items(List<Node> nodes) {}

    private record Entries(Map<String, Node> nodes) {}

    final Place place;
    // Null, a Word, a String, Items, Entries, or the BadInputException with which a Shape refused the value.
    private final @Nullable Object value;

    Node(Place place, @Nullable Object value) {
        this.place = place;
        this.value = value;
    }

    static Node list(Place place, List<Node> items) {
        return new Node(place, new Items(List.copyOf(items)));
    }

    static Node object(Place place, Map<String, Node> entries) {
        return new Node(place, new Entries(Collections.unmodifiableMap(entries)));
    }

    /** A YAML or JSON file, in any usual encoding. Paths in it are relative to it. */
    public static Node read(Path file, Inputs inputs) {
        String text = Encodings.decode(inputs.read(file, Limits.DOCUMENT_BYTES));
        Path folder = file.getParent();
        Node node = Documents.parse(text, Place.root(file.toString(), folder == null ? HERE : folder));
        if (node.isNull()) {
            throw node.fault("the file is empty; write its keys and values, as in format: 1");
        }
        return node;
    }

    /** YAML or JSON text, under a name for messages. Paths in it are relative to the working folder. */
    public static Node parse(String name, String text) {
        return parse(name, text, HERE);
    }

    /** YAML or JSON text, under a name for messages, with the folder that its paths are relative to. */
    public static Node parse(String name, String text, Path folder) {
        return Documents.parse(text, Place.root(name, folder));
    }

    /** The value of an option such as {@code --rule}: a word as it stands, or YAML if it opens with a bracket or quote. */
    public static Node argument(String option, String text) {
        return Documents.argument(text, Place.root(option, HERE));
    }

    /** A Java value, under a name for messages: a Node, String, Path, Number, Boolean, or a List or Map of those. */
    public static Node of(String name, Object value) {
        return Documents.of(value, Place.root(name, HERE));
    }

    /** Whether nothing, or {@code null}, was written. */
    public boolean isNull() {
        return value == null;
    }

    /** Whether this is one word, number or text. */
    public boolean isScalar() {
        return value instanceof Word || value instanceof String;
    }

    /** Whether this is written as a number, finite or not. */
    public boolean isNumber() {
        return isScalar() && Scalars.meantAsNumber(text());
    }

    /** Whether this is a list. */
    public boolean isList() {
        return value instanceof Items;
    }

    /** Whether this has keys and values. */
    public boolean isObject() {
        return value instanceof Entries;
    }

    /** The value under a key that must be there. */
    public Node get(String key) {
        return find(key).orElseThrow(() -> fault("'" + key + "' is missing; add it"));
    }

    /** The value under a key; empty if the key is left out or has no value. */
    public Optional<Node> find(String key) {
        return Optional.ofNullable(entries().get(key)).filter(node -> !node.isNull());
    }

    /** The keys and their values, in the written order. */
    public Map<String, Node> entries() {
        if (value instanceof Entries entries) {
            return entries.nodes();
        }
        throw expected("keys and values, as in {key: value}");
    }

    /** The values of an object whose keys are whole numbers, in the written order. */
    public Map<Integer, Node> byYear() {
        Map<Integer, Node> years = new LinkedHashMap<>();
        Faults faults = new Faults();
        entries().forEach((key, node) -> {
            faults.stopIfFull();
            if (!key.matches("[-+]?\\d{1,9}")) {
                faults.add(node, "the key " + Names.quote(key) + " is not a year; give a whole number");
            } else if (years.put(Integer.valueOf(key), node) != null) {
                faults.add(node, "this year is given twice; keep one");
            }
        });
        faults.throwIfAny();
        return Collections.unmodifiableMap(years);
    }

    /** The numbers of an object, by name, in the written order. */
    public Map<String, Double> numbersByName() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        entries().forEach((key, node) -> numbers.put(key, node.number()));
        return Collections.unmodifiableMap(numbers);
    }

    /** The items of a list. */
    public List<Node> list() {
        if (value instanceof Items items) {
            return items.nodes();
        }
        throw expected("a list, as in [a, b]");
    }

    /** A word, number or text, as written. */
    public String text() {
        return scalar("a word or text");
    }

    /** A finite number. */
    public double number() {
        return decimal("a number").doubleValue();
    }

    /** A whole number. */
    public int integer() {
        long number = longInteger();
        if (number != (int) number) {
            throw fault(Names.quote(text()) + " is too large; give a whole number within ±" + Integer.MAX_VALUE);
        }
        return (int) number;
    }

    /** A whole number of up to 64 bits, such as a seed. */
    public long longInteger() {
        BigDecimal number = decimal("a whole number");
        if (number.stripTrailingZeros().scale() > 0) {
            throw fault(Names.quote(text()) + " is not a whole number; give one, such as " + number.longValue());
        }
        if (number.toBigInteger().bitLength() >= Long.SIZE) {
            throw fault(Names.quote(text()) + " is too large; give a whole number of at most 18 digits");
        }
        return number.longValue();
    }

    /** True or false, which may be written yes or no, on or off. */
    public boolean flag() {
        return Scalars.flag(scalar("true or false")).orElseThrow(() -> expected("true or false"));
    }

    /** A path, resolved against the folder of the file that it was written in. Backslashes may part its folders. */
    public Path path() {
        String text = scalar("a file's path");
        try {
            if (text.startsWith("~/")) {
                return Path.of(System.getProperty("user.home"), text.substring(2));
            }
            Path path = place.folder().resolve(text);
            return Files.exists(path) ? path : place.folder().resolve(text.replace('\\', '/'));
        } catch (InvalidPathException invalid) {
            throw fault(Names.quote(text) + " cannot be a path here: " + invalid.getReason());
        }
    }

    /** Where this was written, such as {@code pool.yaml, line 7, members[0].age}. */
    public String place() {
        return place.toString();
    }

    /** A fault in this value, for the caller to throw. */
    public BadInputException fault(String cause) {
        return new BadInputException(place(), cause);
    }

    /**
     * A copy with one value replaced or added. The key path is as in messages: {@code rule.unit} or
     * {@code members[0].age}; {@code members.0.age} will do, and an item may be named by its id. A bare word on the way
     * is a plugin's id, and becomes {@code {id: word}}; a file's name before a choice such as {@code sheet} becomes {@code {path: name}}.
     */
    public Node with(String keyPath, Node replacement) {
        return Edits.replace(this, keyPath, replacement);
    }

    /** A copy with a command line's {@code KEY=VALUE} applied, as by {@link #with}; faults name the option. */
    public Node set(String option, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals <= 0) {
            throw new BadInputException(option, Names.quote(assignment) + " is not KEY=VALUE; write, say, age=65");
        }
        String keyPath = assignment.substring(0, equals).strip();
        Place at = Place.root(option, HERE).child(keyPath);
        return with(keyPath, Documents.argument(assignment.substring(equals + 1), at));
    }

    /** A copy of this object without a key. */
    public Node without(String key) {
        Map<String, Node> rest = new LinkedHashMap<>(entries());
        rest.remove(key);
        return object(place, rest);
    }

    /** This value as a fresh JSON tree. After {@link Shape#check}, every word has the type that the shape gives it. */
    public JsonNode toJson() {
        JsonNodeFactory json = JsonNodeFactory.instance;
        if (value instanceof Entries entries) {
            ObjectNode object = json.objectNode();
            entries.nodes().forEach((key, node) -> object.set(key, node.toJson()));
            return object;
        }
        if (value instanceof Items items) {
            ArrayNode array = json.arrayNode();
            items.nodes().forEach(node -> array.add(node.toJson()));
            return array;
        }
        if (value instanceof Word word) {
            return Scalars.json(word.text());
        }
        return value instanceof String text ? json.stringNode(text) : json.nullNode();
    }

    @Override
    public String toString() {
        return isScalar() ? text() : toJson().toString();
    }

    /** The fault of a value that has the wrong form; or the earlier one, if a shape has refused it. */
    BadInputException expected(String form) {
        if (value instanceof BadInputException refusal) {
            return refusal;
        }
        String found;
        if (isScalar()) {
            found = Names.quote(text()) + " will not do";
        } else if (isNull()) {
            found = "there is no value";
        } else {
            found = isList() ? "a list will not do" : "keys and values will not do";
        }
        return fault(found + "; give " + form);
    }

    private String scalar(String form) {
        if (value instanceof Word word) {
            return word.text();
        }
        if (value instanceof String text) {
            return text;
        }
        throw expected(form);
    }

    private BigDecimal decimal(String form) {
        String text = scalar(form);
        return Scalars.decimal(text)
                .filter(number -> Double.isFinite(number.doubleValue()))
                .orElseThrow(() -> fault(Scalars.whyNotNumber(text)));
    }
}
