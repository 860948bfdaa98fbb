package org.fairpool.engine.input;

import java.util.List;
import org.fairpool.api.BadInputException;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The shape of one word out of a few. */
final class ChoiceShape extends Shape {
    private final List<String> words;

    ChoiceShape(List<String> words) {
        this.words = words;
    }

    @Override
    public boolean hasForm(Node node) {
        return node.isScalar() && !matches(node).isEmpty();
    }

    @Override
    BadInputException wrongForm(Node node) {
        return node.isScalar()
                ? node.fault(Names.quote(node.text()) + " is not known; " + Names.advice(node.text(), words))
                : super.wrongForm(node);
    }

    @Override
    Node conform(Node node, Faults faults) {
        return new Node(node.place, matches(node).get(0));
    }

    /** The word as written if it is a choice, or else the only choice that differs from it in case. */
    private List<String> matches(Node node) {
        if (words.contains(node.text())) {
            return List.of(node.text());
        }
        List<String> alike =
                words.stream().filter(node.text()::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike : List.of();
    }

    @Override
    public String describe() {
        return words.size() == 1 ? "'" + words.get(0) + "'" : "one of " + String.join(", ", words);
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        ArrayNode values = schema.putArray("enum");
        words.forEach(values::add);
        words.stream().map(Scalars::json).filter(value -> !value.isString()).forEach(values::add);
        return schema;
    }
}
