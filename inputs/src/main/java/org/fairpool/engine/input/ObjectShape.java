package org.fairpool.engine.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.BadInputException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The shape of an object with declared keys. A key with no value counts as left out. Immutable. */
public final class ObjectShape extends Shape {
    /** The key by which a JSON file tells an editor of its schema. It is allowed at the top of any file. */
    private static final String SCHEMA_KEY = "$schema";

    private record Key(
            Shape shape, boolean required, @Nullable Object fallback, String help) {}

    private final Map<String, Key> keys;

    private ObjectShape(Map<String, Key> keys) {
        this.keys = keys;
    }

    static ObjectShape empty() {
        return new ObjectShape(Map.of());
    }

    /** With a key that must be given. Declaring a key again replaces it. */
    public ObjectShape required(String key, Shape shape, String help) {
        return with(key, new Key(shape, true, null, help));
    }

    /** With a key that may be left out. */
    public ObjectShape optional(String key, Shape shape, String help) {
        return with(key, new Key(shape, false, null, help));
    }

    /** With a key that has a default, which is a Java value as for {@link Node#of}. */
    public ObjectShape withDefault(String key, Shape shape, Object fallback, String help) {
        return with(key, new Key(shape, false, fallback, help));
    }

    /** With all the keys of another object too. */
    public ObjectShape and(ObjectShape other) {
        Map<String, Key> more = new LinkedHashMap<>(keys);
        more.putAll(other.keys);
        return new ObjectShape(more);
    }

    /** The same keys, none of them required and none with a default. */
    public ObjectShape allOptional() {
        Map<String, Key> loose = new LinkedHashMap<>();
        keys.forEach((name, key) -> loose.put(name, new Key(key.shape(), false, null, key.help())));
        return new ObjectShape(loose);
    }

    /** The declared keys, in order. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(keys.keySet());
    }

    private ObjectShape with(String name, Key key) {
        return and(new ObjectShape(Map.of(name, key)));
    }

    @Override
    public boolean hasForm(Node node) {
        return node.isObject();
    }

    @Override
    Node conform(Node node, Faults faults) {
        Map<String, BadInputException> misspelt = new HashMap<>();
        Map<String, Node> given = new HashMap<>();
        node.entries().forEach((name, value) -> {
            Key key = keys.get(name);
            if (key != null) {
                if (key.required() || !value.isNull()) {
                    given.put(name, key.shape().check(value, faults));
                }
            } else if (!faults.isFull() && !(name.equals(SCHEMA_KEY) && node.place.parent() == null)) {
                BadInputException unknown = value.fault(unknown(name, value));
                faults.add(unknown);
                Names.nearest(name, keys.keySet()).ifPresent(meant -> misspelt.put(meant, unknown));
            }
        });
        Map<String, Node> checked = new LinkedHashMap<>();
        keys.forEach((name, key) -> {
            Node value = given.get(name);
            Object fallback = key.fallback();
            if (value != null) {
                checked.put(name, value);
            } else if (fallback != null) {
                checked.put(name, key.shape().check(Documents.of(fallback, node.place.child(name)), faults));
            } else if (key.required()) {
                // A misspelt key is one fault, not two.
                BadInputException missing = misspelt.getOrDefault(
                        name,
                        node.fault("'" + name + "' is missing (" + key.help() + "); give "
                                + key.shape().describe()));
                faults.add(missing);
                checked.put(name, new Node(node.place.child(name), missing));
            }
        });
        return Node.object(node.place, checked);
    }

    private String unknown(String name, Node value) {
        return strayKey(name, value)
                .orElseGet(() -> "the key " + Names.quote(name) + " is not known; "
                        + (keys.keySet().equals(Set.of("id"))
                                ? "remove it, as this plugin has no parameters"
                                : Names.advice(name, keys.keySet())));
    }

    /** The slip that leaves a key with no value between braces, as in {@code {balance: 600,000}} or {@code {age:60}}. */
    static Optional<String> strayKey(String name, Node value) {
        if (!value.isNull()) {
            return Optional.empty();
        }
        if (name.matches("[\\d.]+")) {
            return Optional.of(Names.quote(name) + " has no value; between braces a comma ends a value, "
                    + "so write numbers without commas, as in 1250000.5");
        }
        if (name.contains(")")) {
            return Optional.of(Names.quote(name) + " has no value; between braces a comma ends a value, "
                    + "so put a formula that has one in quotes");
        }
        return name.contains(":")
                ? Optional.of(Names.quote(name) + " is read as one word; put a space after the colon")
                : Optional.empty();
    }

    int unknownKeys(Node node) {
        return (int) node.entries().keySet().stream()
                .filter(name -> !keys.containsKey(name))
                .count();
    }

    @Override
    public String describe() {
        return "{" + String.join(", ", keys.keySet()) + "}";
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = typed("object");
        ObjectNode properties = schema.putObject("properties");
        keys.forEach((name, key) -> {
            ObjectNode property = properties.putObject(name).put("description", key.help());
            property.setAll(key.shape().schema());
            Object fallback = key.fallback();
            if (fallback != null) {
                property.set("default", Node.of(name, fallback).toJson());
            }
            if (key.required()) {
                schema.withArrayProperty("required").add(name);
            }
        });
        return schema.put("additionalProperties", false);
    }
}
