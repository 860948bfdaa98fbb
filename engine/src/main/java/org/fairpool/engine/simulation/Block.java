package org.fairpool.engine.simulation;

import java.io.Serializable;
import org.fairpool.engine.simulation.records.BlockRecord;

/** What a run of consecutive paths gave, for every contender. Opaque: it is only for carrying back to the race. */
public final class Block implements Serializable {
    private static final long serialVersionUID = 1L;

    final BlockRecord[] records;

    Block(BlockRecord[] records) {
        this.records = records;
    }
}
