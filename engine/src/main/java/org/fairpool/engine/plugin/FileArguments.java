package org.fairpool.engine.plugin;

import org.fairpool.api.Improvement;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;

/** The parameters whose values are files. */
final class FileArguments {
    static final Shape TABLE = Shape.path();
    static final Shape LIFE_TABLE = Shape.path();
    static final Shape IMPROVEMENT = Shape.either(Shape.number(), Shape.path());

    private FileArguments() {}

    static Table table(Node node, Inputs inputs) {
        return Table.of(node.path().toString(), org.fairpool.engine.input.Encodings.decode(inputs.read(node.path())));
    }

    static LifeTable lifeTable(Node node, Inputs inputs) {
        throw node.fault("life tables cannot be read yet");
    }

    static Improvement improvement(Node node, Inputs inputs) {
        throw node.fault("improvement scales cannot be read yet");
    }
}
