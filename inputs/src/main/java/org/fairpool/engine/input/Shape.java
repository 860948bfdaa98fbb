package org.fairpool.engine.input;

import java.util.List;
import org.fairpool.api.BadInputException;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The declared form of a value: its keys, types, ranges, defaults and help. It checks a {@link Node} and gives the JSON
 * Schema, so the two cannot drift apart. Immutable.
 *
 * <pre>
 * Shape shock = Shape.object()
 *         .required("from", Shape.integer().atLeast(1), "First year")
 *         .withDefault("mortality", Shape.number().atLeast(0), 1, "Multiplier on death rates");
 * </pre>
 */
public abstract class Shape {
    Shape() {}

    /** A finite number. */
    public static NumberShape number() {
        return NumberShape.of(NumberShape.Type.NUMBER);
    }

    /** A number from 0 to 1. */
    public static NumberShape probability() {
        return number().range(0, 1);
    }

    /** A whole number, for {@link Node#integer}. */
    public static NumberShape integer() {
        return NumberShape.of(NumberShape.Type.INTEGER);
    }

    /** A whole number of up to 64 bits, for {@link Node#longInteger}. */
    public static NumberShape longInteger() {
        return NumberShape.of(NumberShape.Type.LONG);
    }

    /** A word or text that is not blank. A number will do, and is kept as written. */
    public static Shape text() {
        return new TextShape("a word or text");
    }

    /** A file's path, for {@link Node#path}. */
    public static Shape path() {
        return new TextShape("a file's path");
    }

    /** True or false. */
    public static Shape flag() {
        return new FlagShape();
    }

    /** One of some words, in any case. The checked value is spelt as here. */
    public static Shape choice(String... words) {
        return new ChoiceShape(List.of(words));
    }

    /** A list, which may be empty. */
    public static Shape list(Shape item) {
        return new ListShape(item, false);
    }

    /** A list of at least one item. */
    public static Shape nonEmptyList(Shape item) {
        return new ListShape(item, true);
    }

    /** Values under any names, such as states. */
    public static Shape byName(Shape value) {
        return new MapShape(value, false);
    }

    /** Values under whole numbers, for {@link Node#byYear}. */
    public static Shape byYear(Shape value) {
        return new MapShape(value, true);
    }

    /** An object with no keys yet. Any key that is not then declared is a fault. */
    public static ObjectShape object() {
        return ObjectShape.empty();
    }

    /** Any one of some shapes. A value that suits none gets the faults of the one that it comes closest to. */
    public static Shape either(Shape... alternatives) {
        return new EitherShape(List.of(alternatives));
    }

    /**
     * A plugin: its id, or an object with {@code id} and its parameters, which the catalog checks when it configures
     * the plugin. The schema refers to {@code #/$defs/KIND}.
     *
     * @param kind {@code rule}, {@code model} or {@code plan}
     */
    public static Shape plugin(String kind) {
        return new PluginShape(kind);
    }

    /**
     * The value with its defaults filled in.
     *
     * @throws BadInputException with all its faults
     */
    public final Node check(Node node) {
        Faults faults = new Faults();
        Node checked = check(node, faults);
        faults.throwIfAny();
        return checked;
    }

    /**
     * The value with its defaults filled in, its faults being collected. Reading a faulty or missing part of the result
     * throws that part's fault again, so a reader can go on to its own checks under {@link Faults#attempt} and no
     * fault is listed twice.
     */
    public final Node check(Node node, Faults faults) {
        try {
            if (!hasForm(node)) {
                throw wrongForm(node);
            }
            return conform(node, faults);
        } catch (BadInputException refusal) {
            faults.add(refusal);
            return new Node(node.place, refusal);
        }
    }

    /** Whether a value is of this shape's sort (a number, a list and so on), whatever its faults within. */
    public abstract boolean hasForm(Node node);

    /** What would be right, in words such as {@code a number from 0 to 1}. */
    public abstract String describe();

    /** A fresh JSON Schema, in keywords that mean the same from draft 7 to 2020-12. */
    public abstract ObjectNode schema();

    /** Checks a value that has the form. Throws a fault of the whole, and collects those of its parts. */
    abstract Node conform(Node node, Faults faults);

    BadInputException wrongForm(Node node) {
        return node.expected(describe());
    }

    static ObjectNode typed(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }
}
