package org.fairpool.engine.simulation;

import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Sex;

/** The stages of a model, numbered as {@link Outlook} numbers them, in arrays that a hot loop can read. */
final class Stages {
    final int count;
    /** The index of death, which is also the number of living states. */
    final int death;
    /** The number of end states, death included. */
    final int states;

    private final int[] state;
    private final int[] first;

    Stages(Basis basis) {
        Outlook outlook = Outlook.of(basis, Life.of(basis.closingAge(), Sex.MALE, 0));
        count = outlook.stages();
        death = outlook.death();
        states = death + 1;
        state = new int[count];
        first = new int[states];
        for (int stage = 0; stage < count; stage++) {
            state[stage] = outlook.state(stage);
        }
        for (int living = 0; living < death; living++) {
            first[living] = outlook.stage(living, 0);
        }
        first[death] = count;
    }

    int state(int stage) {
        return state[stage];
    }

    int stage(int livingState, int yearsInState) {
        return Math.min(first[livingState] + yearsInState, first[livingState + 1] - 1);
    }

    /** The stage, a year on, of one who ends the year in a state; for the dead it means nothing. */
    int next(int stage, int endState) {
        return endState == state[stage] ? stage(endState, stage - first[endState] + 1) : first[endState];
    }

    /** A life, moved to a stage. */
    Life life(Life life, int stage) {
        return life.inState(state[stage], stage - first[state[stage]]);
    }
}
