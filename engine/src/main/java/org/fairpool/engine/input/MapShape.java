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
            if (faults.isFull()) {
                return;
            }
            if (each.isNull()) {
                faults.add(each, ObjectShape.strayKey(key).orElse("there is no value; give " + value.describe()));
            } else if (!byYear) {
                checked.put(key, value.check(each, faults));
            } else {
                Node within = value.check(each, faults);
                faults.attempt(new Node(each.place, key)::integer).ifPresent(year -> {
                    if (checked.putIfAbsent(year.toString(), within) != null) {
                        faults.add(each, "the year " + year + " is given twice; keep one");
                    }
                });
            }
        });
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
