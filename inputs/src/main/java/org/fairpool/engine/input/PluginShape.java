package org.fairpool.engine.input;

import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The shape of a reference to a plugin. Its id and parameters are for the catalog to check. */
final class PluginShape extends Shape {
    private final String kind;

    PluginShape(String kind) {
        this.kind = kind;
    }

    @Override
    public boolean hasForm(Node node) {
        return node.isScalar() || node.isObject();
    }

    @Override
    Node conform(Node node, Faults faults) {
        if (node.isObject() && node.find("id").isEmpty()) {
            throw node.fault("'id' is missing; name the " + kind + ", as in {id: ..., parameter: ...}");
        }
        return node;
    }

    @Override
    public String describe() {
        return "a " + kind + "'s id or {id: ..., parameter: ...}";
    }

    @Override
    public ObjectNode schema() {
        // Draft 7 ignores whatever stands beside a $ref, such as a description.
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.putArray("allOf").addObject().put("$ref", "#/$defs/" + kind);
        return schema;
    }
}
