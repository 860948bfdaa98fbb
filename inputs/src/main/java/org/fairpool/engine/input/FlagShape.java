package org.fairpool.engine.input;

import tools.jackson.databind.node.ObjectNode;

/** The shape of true or false. */
final class FlagShape extends Shape {
    @Override
    public boolean hasForm(Node node) {
        return node.isScalar() && Scalars.flag(node.text()).isPresent();
    }

    @Override
    Node conform(Node node, Faults faults) {
        return Documents.of(node.flag(), node.place);
    }

    @Override
    public String describe() {
        return "true or false";
    }

    @Override
    public ObjectNode schema() {
        return typed("boolean");
    }
}
