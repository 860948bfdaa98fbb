package org.fairpool.engine.input;

import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/** The shape of like values under keys that the user chooses: names, or years. */
final class MapShape extends Shape {
    private final Shape value;
    private final boolean byYear;

    MapShape(Shape value, boolean byYear) {
        this.value = value;
        this.byYear = byYear;
    }

    @Override
    public boolean hasForm(Node node) {
        return node.isObject();
    }

    @Override
    Node conform(Node node, Faults faults) {
        Map<String, Node> checked = new LinkedHashMap<>();
        node.entries().forEach((key, each) -> {
            faults.stopIfFull();
            Node within = ObjectShape.strayKey(key, each)
                    .map(slip -> new Node(each.place, each.fault(slip)))
                    .orElse(each);
            checked.put(key, value.check(within, faults));
        });
        if (byYear) {
            // The whole is at fault, so that no reader meets a key that is not a year.
            Map<String, Node> years = new LinkedHashMap<>();
            Node.object(node.place, checked).byYear().forEach((year, each) -> years.put(year.toString(), each));
            return Node.object(node.place, years);
        }
        return Node.object(node.place, checked);
    }

    @Override
    public String describe() {
        return (byYear ? "{year: " : "{name: ") + value.describe() + "}";
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = typed("object").set("additionalProperties", value.schema());
        if (byYear) {
            schema.putObject("propertyNames").put("pattern", "^-?[0-9]+$");
        }
        return schema;
    }
}
