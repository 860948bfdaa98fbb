package org.fairpool.engine.plugin;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairpool.api.ByState;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;
import org.fairpool.engine.lifetable.LifeTables;
import org.fairpool.engine.table.Tables;

/** One key that users may set on a plugin: a parameter, or several of one name that are alternatives. Immutable. */
public final class Setting {
    private final List<Parameter<?>> declared;

    private Setting(List<Parameter<?>> declared) {
        this.declared = List.copyOf(declared);
    }

    static List<Setting> of(List<Parameter<?>> parameters) {
        Map<String, List<Parameter<?>>> byName = parameters.stream()
                .collect(Collectors.groupingBy(Parameter::name, LinkedHashMap::new, Collectors.toList()));
        return byName.values().stream().map(Setting::new).toList();
    }

    /** The key that users write. */
    public String name() {
        return declared.get(0).name();
    }

    /** The help of all its alternatives. */
    public String help() {
        return declared.stream().map(Parameter::help).distinct().collect(Collectors.joining("; or: "));
    }

    /** Whether the user must give it. */
    public boolean required() {
        return declared.stream().allMatch(Parameter::required);
    }

    /** The form of its value. */
    public Shape shape() {
        Shape[] shapes = alternatives().stream().map(Setting::shape).toArray(Shape[]::new);
        return shapes.length == 1 ? shapes[0] : Shape.either(shapes);
    }

    /** Whether it has a default, even one that could not be written in a file, such as a built-in table. */
    public boolean hasDefault() {
        return declared.stream().anyMatch(parameter -> parameter.defaultValue().isPresent());
    }

    /** Its default as a user would write it, if it has one that can be written. */
    public Optional<Node> defaultValue() {
        return declared.stream()
                .flatMap(parameter -> written(parameter).stream())
                .findFirst()
                .map(value -> Node.of("the default of '" + name() + "'", value));
    }

    /** The alternative that takes a checked value. */
    Parameter<?> taking(Node value) {
        List<Parameter<?>> alternatives = alternatives();
        for (Parameter<?> parameter : alternatives) {
            Faults faults = new Faults();
            shape(parameter).check(value, faults);
            if (faults.isEmpty()) {
                return parameter;
            }
        }
        // The value is faulty, and its faults are known. Checking it again throws the same ones.
        shape().check(value);
        return alternatives.get(0);
    }

    /** The strictest first, since any word would do as a text, a path or an id. */
    private List<Parameter<?>> alternatives() {
        return declared.stream()
                .sorted(Comparator.comparingInt(parameter -> switch (parameter.kind()) {
                    case INTEGER -> 0;
                    case NUMBER, FLAG, CHOICE, NUMBERS, MATRIX, BY_STATE, BY_NAME -> 1;
                    case NAMES, TEXT_BY_NAME, TEXT, TABLE, LIFE_TABLE, IMPROVEMENT, RULE, MODEL -> 2;
                }))
                .toList();
    }

    private static Shape shape(Parameter<?> parameter) {
        Shape number = Shape.number().range(parameter.min(), parameter.max());
        return switch (parameter.kind()) {
            case NUMBER -> number;
            case INTEGER -> Shape.integer().range(parameter.min(), parameter.max());
            case FLAG -> Shape.flag();
            case TEXT -> Shape.text();
            case CHOICE -> Shape.choice(parameter.choices().toArray(String[]::new));
            case NAMES -> Shape.list(Shape.text());
            case NUMBERS -> Shape.nonEmptyList(number);
            case MATRIX -> Shape.nonEmptyList(Shape.nonEmptyList(number));
            case BY_STATE, BY_NAME -> Shape.byName(number);
            case TEXT_BY_NAME -> Shape.byName(Shape.text());
            case TABLE -> Tables.SHAPE;
            case LIFE_TABLE -> LifeTables.SHAPE;
            case IMPROVEMENT -> LifeTables.IMPROVEMENT_SHAPE;
            case RULE -> Shape.plugin(PluginKind.RULE.word());
            case MODEL -> Shape.plugin(PluginKind.MODEL.word());
        };
    }

    private static Optional<Object> written(Parameter<?> parameter) {
        return parameter.defaultValue().map(value -> switch (parameter.kind()) {
            case TABLE, LIFE_TABLE, IMPROVEMENT, MODEL -> null;
            case BY_STATE -> ((ByState) value).asMap();
            // The id alone would hide how a rule with parameters was configured.
            case RULE -> ((SharingRule) value).parameters().isEmpty() ? ((SharingRule) value).id() : null;
            default -> value;
        });
    }
}
