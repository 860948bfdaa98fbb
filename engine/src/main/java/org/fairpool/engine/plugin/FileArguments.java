package org.fairpool.engine.plugin;

import org.fairpool.api.Improvement;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;
import org.fairpool.engine.lifetable.LifeTables;
import org.fairpool.engine.table.Tables;

/** The parameters whose values are files. */
final class FileArguments {
    static final Shape TABLE = Tables.SHAPE;
    static final Shape LIFE_TABLE = LifeTables.SHAPE;
    static final Shape IMPROVEMENT = LifeTables.IMPROVEMENT_SHAPE;

    private FileArguments() {}

    static Table table(Node node, Inputs inputs) {
        return Tables.read(node, inputs);
    }

    static LifeTable lifeTable(Node node, Inputs inputs) {
        return LifeTables.read(node, inputs);
    }

    static Improvement improvement(Node node, Inputs inputs) {
        return LifeTables.improvement(node, inputs);
    }
}
