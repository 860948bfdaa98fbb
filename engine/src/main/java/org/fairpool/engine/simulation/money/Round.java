package org.fairpool.engine.simulation.money;

import org.fairpool.engine.simulation.lives.LossTable;
import org.jspecify.annotations.Nullable;

/**
 * Those who take part in a round of sharing, in the engine's own columns. A loss is the money times the entry's loss.
 *
 * @param size the number of rows
 * @param places their numbers in the pool; null when they are the whole pool
 * @param counts the members for whom each stands; null if each is one
 */
@SuppressWarnings("ArrayRecordComponent") // The columns must not be copied.
record Round(
        int size,
        int @Nullable [] places,
        int @Nullable [] counts,
        double[] money,
        int[] entry,
        int[] end,
        LossTable table) {
    /** Money is summed this many rows at a time. In one long sum, equal members' rounding errors would pile up. */
    static final int STRETCH = 1024;

    int place(int row) {
        return places == null ? row : places[row];
    }

    int count(int row) {
        return counts == null ? 1 : counts[row];
    }

    double loss(int row) {
        return money[row] * table.amount(entry[row], end[row]);
    }
}
