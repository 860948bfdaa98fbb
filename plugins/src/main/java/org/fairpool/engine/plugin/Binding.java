package org.fairpool.engine.plugin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.Arguments;
import org.fairpool.api.ByState;
import org.fairpool.api.Parameter;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.ObjectShape;
import org.fairpool.engine.input.Shape;
import org.fairpool.engine.lifetable.LifeTables;
import org.fairpool.engine.table.Tables;

/** Turns what a user wrote for one plugin into its {@link Arguments}, reading files and configuring other plugins. */
final class Binding {
    private final Catalog catalog;
    private final Inputs inputs;
    private Arguments arguments = Arguments.none();
    private Node config;

    private Binding(Catalog catalog, Inputs inputs, Node config) {
        this.catalog = catalog;
        this.inputs = inputs;
        this.config = config;
    }

    /** The form of {@code {id: ..., parameter: ...}} for one plugin. */
    static ObjectShape shape(Installed plugin) {
        ObjectShape shape = Shape.object().required("id", Shape.choice(plugin.id()), plugin.description());
        for (Setting setting : plugin.settings()) {
            Node fallback = setting.defaultValue().orElse(null);
            if (setting.required()) {
                shape = shape.required(setting.name(), setting.shape(), setting.help());
            } else if (fallback != null) {
                shape = shape.withDefault(setting.name(), setting.shape(), fallback, setting.help());
            } else {
                shape = shape.optional(setting.name(), setting.shape(), setting.help());
            }
        }
        return shape;
    }

    /** Binds the values of an object, or throws all their faults. */
    static Binding of(Installed plugin, ObjectShape shape, Node written, Catalog catalog, Inputs inputs) {
        Faults faults = new Faults();
        Node checked = shape.check(written, faults);
        Binding binding = new Binding(catalog, inputs, checked);
        for (Setting setting : plugin.settings()) {
            // Defaults stay with the plugin, which may ask whether the user gave a value.
            if (written.find(setting.name()).isPresent() && !faults.isFull()) {
                Node value = checked.get(setting.name());
                faults.attempt(value, () -> binding.bind(setting.taking(value), value));
            }
        }
        faults.throwIfAny();
        return binding;
    }

    Arguments arguments() {
        return arguments;
    }

    Node config() {
        return config;
    }

    @SuppressWarnings("unchecked") // A kind has one type.
    private Arguments bind(Parameter<?> parameter, Node node) {
        Object value = switch (parameter.kind()) {
            case NUMBER -> node.number();
            case INTEGER -> node.integer();
            case FLAG -> node.flag();
            case TEXT, CHOICE -> node.text();
            case NAMES -> node.list().stream().map(Node::text).toList();
            case NUMBERS -> numbers(node);
            case MATRIX -> node.list().stream().map(Binding::numbers).toList();
            case BY_STATE -> ByState.of(node.numbersByName());
            case BY_NAME -> node.numbersByName();
            case TEXT_BY_NAME -> textByName(node);
            case TABLE -> Tables.read(node, inputs);
            case LIFE_TABLE -> LifeTables.read(node, inputs);
            case IMPROVEMENT -> LifeTables.improvement(node, inputs);
            case RULE -> nested(parameter, catalog.rule(node, inputs));
            case MODEL -> nested(parameter, catalog.model(node, inputs));
        };
        arguments = arguments.with((Parameter<Object>) parameter, value);
        return arguments;
    }

    private <T> T nested(Parameter<?> parameter, Configured<T> configured) {
        config = config.with(parameter.name(), configured.config());
        return configured.value();
    }

    private static List<Double> numbers(Node node) {
        return node.list().stream().map(Node::number).toList();
    }

    private static Map<String, String> textByName(Node node) {
        Map<String, String> texts = new LinkedHashMap<>();
        node.entries().forEach((name, value) -> texts.put(name, value.text()));
        return Collections.unmodifiableMap(texts);
    }
}
