package org.fairpool.engine.input;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** The shape of a list whose items are alike. */
final class ListShape extends Shape {
    private final Shape item;
    private final boolean nonEmpty;

    ListShape(Shape item, boolean nonEmpty) {
        this.item = item;
        this.nonEmpty = nonEmpty;
    }

    @Override
    public boolean hasForm(Node node) {
        return node.isList();
    }

    @Override
    Node conform(Node node, Faults faults) {
        if (nonEmpty && node.list().isEmpty()) {
            throw node.fault("the list is empty; give at least one item");
        }
        List<Node> checked = new ArrayList<>();
        for (Node each : node.list()) {
            faults.stopIfFull();
            checked.add(item.check(each, faults));
        }
        return Node.list(node.place, checked);
    }

    @Override
    public String describe() {
        return "a list, each item being " + item.describe();
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = typed("array").set("items", item.schema());
        return nonEmpty ? schema.put("minItems", 1) : schema;
    }
}
