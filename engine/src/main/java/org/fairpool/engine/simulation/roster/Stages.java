package org.fairpool.engine.simulation.roster;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.fairpool.api.Life;

/** Pairs of a living state and the years spent in it, numbered as {@link org.fairpool.api.Outlook} numbers them. Immutable. */
public final class Stages {
    private final int[] state;
    private final int[] first;

    /** The stages of so many living states, each of which has a memory of so many years. */
    Stages(int living, IntUnaryOperator memory) {
        first = new int[living + 1];
        for (int each = 0; each < living; each++) {
            first[each + 1] = first[each] + memory.applyAsInt(each) + 1;
        }
        state = new int[first[living]];
        for (int each = 0; each < living; each++) {
            Arrays.fill(state, first[each], first[each + 1], each);
        }
    }

    /** The number of stages. */
    public int count() {
        return state.length;
    }

    /** The number of living states. */
    public int living() {
        return first.length - 1;
    }

    /** The living state of a stage. */
    public int state(int stage) {
        return state[stage];
    }

    /** The stage of one who has spent some years in a living state. */
    public int stage(int livingState, int yearsInState) {
        return Math.min(first[livingState] + yearsInState, first[livingState + 1] - 1);
    }

    /** The stage, a year on, of one who ends the year in a living state. */
    public int next(int stage, int endState) {
        return endState == state[stage] ? stage(endState, stage - first[endState] + 1) : first[endState];
    }

    /** A life, moved to a stage. */
    public Life life(Life life, int stage) {
        return life.inState(state[stage], stage - first[state[stage]]);
    }
}
