package org.fairpool.engine.input;

import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The shape of a name, a path or other text. */
final class TextShape extends Shape {
    private final String description;

    TextShape(String description) {
        this.description = description;
    }

    @Override
    public boolean hasForm(Node node) {
        return node.isScalar();
    }

    @Override
    Node conform(Node node, Faults faults) {
        if (node.text().isBlank()) {
            throw node.fault("this is blank; give " + description);
        }
        return new Node(node.place, node.text());
    }

    @Override
    public String describe() {
        return description;
    }

    @Override
    public ObjectNode schema() {
        // An editor sees the id 60 as a number.
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.putArray("type").add("string").add("number");
        return schema;
    }
}
