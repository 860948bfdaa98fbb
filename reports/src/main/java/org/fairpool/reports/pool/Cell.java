package org.fairpool.reports.pool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.simulation.PoolResult;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One race of a comparison.
 *
 * @param values what the {@link Sweep} set for it, by key
 */
record Cell(Map<String, Node> values, Run run) {
    List<PoolResult> contenders() {
        return run.result().contenders();
    }

    /** Such as {@code scale=10, fee=0.01}; empty if nothing is varied. */
    String name() {
        return name(values);
    }

    static String name(Map<String, Node> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** The words that open a sentence about it, if there are other cells to tell it from. */
    String at() {
        return values.isEmpty() ? "" : "With " + name() + ": ";
    }

    String text(String key) {
        return String.valueOf(values.get(key));
    }

    /** Its name, less some keys. */
    String nameWithout(List<String> keys) {
        Map<String, Node> others = new LinkedHashMap<>(values);
        keys.forEach(others::remove);
        return name(others);
    }

    @Nullable
    JsonNode onlyValue() {
        return values.size() == 1 ? values.values().iterator().next().toJson() : null;
    }

    @Nullable
    Map<String, JsonNode> json() {
        Map<String, JsonNode> json = new LinkedHashMap<>();
        values.forEach((key, value) -> json.put(key, value.toJson()));
        return values.isEmpty() ? null : json;
    }
}
