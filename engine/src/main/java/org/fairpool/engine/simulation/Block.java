package org.fairpool.engine.simulation;

import java.io.Serializable;

/** What a run of consecutive paths gave, for every contender. Opaque: it is only for carrying back to the race. */
public final class Block implements Serializable {
    private static final long serialVersionUID = 1L;

    final Figures[] figures;

    Block(Figures[] figures) {
        this.figures = figures;
    }
}
