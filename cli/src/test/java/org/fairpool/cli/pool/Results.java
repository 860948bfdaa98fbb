package org.fairpool.cli.pool;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** Finds things in the JSON of simulate and compare. */
final class Results {
    private Results() {}

    /** The group of this id that joined at time 0. */
    static JsonNode group(JsonNode result, String id) {
        return result.get("groups")
                .valueStream()
                .filter(group -> group.get("id").asString().equals(id)
                        && group.get("joined").intValue() == 0)
                .findFirst()
                .orElseThrow();
    }

    static List<String> labels(JsonNode race) {
        return race.get("rules")
                .valueStream()
                .map(rule -> rule.get("label").asString())
                .toList();
    }

    static double at(JsonNode node, String pointer) {
        return node.requiredAt(pointer).doubleValue();
    }
}
