package org.fairpool.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that users may set on a plugin: a name, a type and one line of help. Immutable, so keep it in a constant:
 *
 * <pre>
 * static final Parameter&lt;Double&gt; POWER = Parameter.number("power", "Exponent of the weights").range(0, 4).withDefault(1.0);
 * double power = arguments.get(POWER);
 * </pre>
 *
 * <p>A parameter is required unless it has a default or is {@link #optional()}. Verification draws values from the
 * range, so a required parameter without a finite one needs an {@link #example}.
 *
 * <p>Parameters of different kinds may share a name, as alternatives: the user's value goes to the one whose form it
 * has. Read those with {@link Arguments#find}.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** The forms that a value takes. More may be added. */
    public enum Kind {
        /** From {@link Parameter#number}. */
        NUMBER,
        /** From {@link Parameter#integer}. */
        INTEGER,
        /** From {@link Parameter#flag}. */
        FLAG,
        /** From {@link Parameter#text}. */
        TEXT,
        /** From {@link Parameter#choice}. */
        CHOICE,
        /** From {@link Parameter#names}. */
        NAMES,
        /** From {@link Parameter#numbers}. */
        NUMBERS,
        /** From {@link Parameter#matrix}. */
        MATRIX,
        /** From {@link Parameter#byState}. */
        BY_STATE,
        /** From {@link Parameter#byName}. */
        BY_NAME,
        /** From {@link Parameter#textByName}. */
        TEXT_BY_NAME,
        /** From {@link Parameter#table}. */
        TABLE,
        /** From {@link Parameter#lifeTable}. */
        LIFE_TABLE,
        /** From {@link Parameter#improvement}. */
        IMPROVEMENT,
        /** From {@link Parameter#rule}. */
        RULE,
        /** From {@link Parameter#model}. */
        MODEL
    }

    private final Kind kind;
    private final String name;
    private final String help;
    // Set only on a fresh copy, before it is handed out.
    private List<String> choices = List.of();
    private double min = Double.NEGATIVE_INFINITY;
    private double max = Double.POSITIVE_INFINITY;
    private boolean optional;
    private @Nullable T fallback;
    private @Nullable T example;

    private Parameter(Kind kind, String name, String help) {
        if (name.isBlank() || name.equals("id") || name.contains(".")) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a parameter: it is blank, 'id', or has a dot");
        }
        this.kind = kind;
        this.name = name;
        this.help = help;
    }

    /** A finite number. */
    public static Parameter<Double> number(String name, String help) {
        return new Parameter<>(Kind.NUMBER, name, help);
    }

    /** A whole number. */
    public static Parameter<Integer> integer(String name, String help) {
        return new Parameter<>(Kind.INTEGER, name, help);
    }

    /** True or false. */
    public static Parameter<Boolean> flag(String name, String help) {
        return new Parameter<>(Kind.FLAG, name, help);
    }

    /** Any text. */
    public static Parameter<String> text(String name, String help) {
        return new Parameter<>(Kind.TEXT, name, help);
    }

    /** One of some words. */
    public static Parameter<String> choice(String name, String help, String... choices) {
        Parameter<String> parameter = new Parameter<>(Kind.CHOICE, name, help);
        parameter.choices = List.of(choices);
        return parameter;
    }

    /** A list of names. */
    public static Parameter<List<String>> names(String name, String help) {
        return new Parameter<>(Kind.NAMES, name, help);
    }

    /** A list of one or more numbers. */
    public static Parameter<List<Double>> numbers(String name, String help) {
        return new Parameter<>(Kind.NUMBERS, name, help);
    }

    /** A list of rows of numbers. */
    public static Parameter<List<List<Double>>> matrix(String name, String help) {
        return new Parameter<>(Kind.MATRIX, name, help);
    }

    /** Numbers keyed by the living states of the pool's model. */
    public static Parameter<ByState> byState(String name, String help) {
        return new Parameter<>(Kind.BY_STATE, name, help);
    }

    /** Numbers keyed by any names, in the user's order. */
    public static Parameter<Map<String, Double>> byName(String name, String help) {
        return new Parameter<>(Kind.BY_NAME, name, help);
    }

    /** Words or numbers, as written, keyed by any names, in the user's order. */
    public static Parameter<Map<String, String>> textByName(String name, String help) {
        return new Parameter<>(Kind.TEXT_BY_NAME, name, help);
    }

    /** A file of rows and columns, in any form that Fairpool reads. */
    public static Parameter<Table> table(String name, String help) {
        return new Parameter<>(Kind.TABLE, name, help);
    }

    /** A file of death rates, in any form that Fairpool reads. */
    public static Parameter<LifeTable> lifeTable(String name, String help) {
        return new Parameter<>(Kind.LIFE_TABLE, name, help);
    }

    /** A file of yearly falls in death rates, or one number for all ages. */
    public static Parameter<Improvement> improvement(String name, String help) {
        return new Parameter<>(Kind.IMPROVEMENT, name, help);
    }

    /** Another sharing rule, configured. */
    public static Parameter<SharingRule> rule(String name, String help) {
        return new Parameter<>(Kind.RULE, name, help);
    }

    /** Another health model, configured. */
    public static Parameter<Basis> model(String name, String help) {
        return new Parameter<>(Kind.MODEL, name, help);
    }

    /** This parameter with bounds, both included, on its number or on each of its numbers. One may be infinite. */
    public Parameter<T> range(double least, double most) {
        if (!(least <= most)) {
            throw new IllegalArgumentException("'" + name + "' has the empty range " + least + " to " + most);
        }
        Parameter<T> copy = copy();
        copy.min = least;
        copy.max = most;
        return copy.checked();
    }

    /** This parameter with the value that it has when the user gives none. */
    public Parameter<T> withDefault(T value) {
        Parameter<T> copy = copy();
        copy.fallback = value;
        return copy.checked();
    }

    /** This parameter, which the user may leave out though it has no default. */
    public Parameter<T> optional() {
        Parameter<T> copy = copy();
        copy.optional = true;
        return copy;
    }

    /** This parameter with a small value for verification to use. */
    public Parameter<T> example(T value) {
        Parameter<T> copy = copy();
        copy.example = value;
        return copy.checked();
    }

    /** The key that users write. */
    public String name() {
        return name;
    }

    /** One line of help, with the unit. */
    public String help() {
        return help;
    }

    /** The form of the value. */
    public Kind kind() {
        return kind;
    }

    /** The words of a {@link #choice}; empty for other kinds. */
    public List<String> choices() {
        return choices;
    }

    /** The least number allowed, which may be −∞. */
    public double min() {
        return min;
    }

    /** The greatest number allowed, which may be ∞. */
    public double max() {
        return max;
    }

    /** Whether the user must give it. Of alternatives, one must be given if all are required. */
    public boolean required() {
        return !optional && fallback == null;
    }

    /** The value when the user gives none. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(fallback);
    }

    /** The value that verification uses. */
    public Optional<T> exampleValue() {
        return Optional.ofNullable(example);
    }

    void check(T value) {
        if (kind == Kind.CHOICE && !choices.contains(value)) {
            throw new BadInputException("'" + name + "' is '" + value + "'; give one of " + String.join(", ", choices));
        }
        forEachNumber(value, number -> {
            if (!(Double.isFinite(number) && number >= min && number <= max)) {
                throw new BadInputException(
                        "'" + name + "' has the value " + number + "; give a finite number from " + min + " to " + max);
            }
        });
    }

    private static void forEachNumber(Object value, DoubleConsumer action) {
        if (value instanceof Number number) {
            action.accept(number.doubleValue());
        } else if (value instanceof List<?> list) {
            list.forEach(item -> forEachNumber(item, action));
        } else if (value instanceof Map<?, ?> map) {
            map.values().forEach(item -> forEachNumber(item, action));
        } else if (value instanceof ByState byState) {
            forEachNumber(byState.asMap(), action);
        }
    }

    private Parameter<T> checked() {
        defaultValue().ifPresent(this::check);
        exampleValue().ifPresent(this::check);
        return this;
    }

    private Parameter<T> copy() {
        Parameter<T> copy = new Parameter<>(kind, name, help);
        copy.choices = choices;
        copy.min = min;
        copy.max = max;
        copy.optional = optional;
        copy.fallback = fallback;
        copy.example = example;
        return copy;
    }
}
