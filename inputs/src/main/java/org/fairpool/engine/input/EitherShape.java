package org.fairpool.engine.input;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The shape of a value that may be written in several ways. */
final class EitherShape extends Shape {
    private final List<Shape> alternatives;

    EitherShape(List<Shape> alternatives) {
        this.alternatives = alternatives;
    }

    @Override
    public boolean hasForm(Node node) {
        return alternatives.stream().anyMatch(shape -> shape.hasForm(node));
    }

    @Override
    Node conform(Node node, Faults faults) {
        List<Shape> possible =
                alternatives.stream().filter(shape -> shape.hasForm(node)).toList();
        // A number that is out of range is not then taken for a path or a name.
        if (possible.stream().anyMatch(NumberShape.class::isInstance)) {
            possible = possible.stream()
                    .filter(shape -> shape instanceof NumberShape || shape instanceof ChoiceShape)
                    .toList();
        }
        return possible.stream()
                .min(Comparator.comparingInt((Shape shape) -> unknownKeys(shape, node))
                        .thenComparingInt(shape -> faultCount(shape, node)))
                .orElseThrow()
                .check(node, faults);
    }

    private static int unknownKeys(Shape shape, Node node) {
        return shape instanceof ObjectShape object ? object.unknownKeys(node) : 0;
    }

    private static int faultCount(Shape shape, Node node) {
        Faults trial = new Faults();
        shape.check(node, trial);
        return trial.list().size();
    }

    @Override
    public String describe() {
        return alternatives.stream().map(Shape::describe).distinct().collect(Collectors.joining(", or "));
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        ArrayNode any = schema.putArray("anyOf");
        alternatives.forEach(shape -> any.add(shape.schema()));
        return schema;
    }
}
