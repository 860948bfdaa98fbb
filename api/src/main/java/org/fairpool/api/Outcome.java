package org.fairpool.api;

import java.util.Arrays;

/**
 * How a year ended for the members of an {@link Exposure}. Amounts are in currency at the end of the year.
 *
 * <p>Only Fairpool implements this interface, and it may gain methods. Tests make one with {@link #ofDeaths}.
 */
public interface Outcome {
    /** The outcome in which each {@link Exposure#distinct() distinct} member ends in the state given for them. */
    static Outcome of(Exposure exposure, int... endStates) {
        return ListedOutcome.of(exposure, endStates.clone());
    }

    /** The outcome in which these members die, and all others end in the first state. */
    static Outcome ofDeaths(Exposure exposure, int... dead) {
        int[] endStates = new int[exposure.distinct()];
        Arrays.stream(dead).forEach(member -> endStates[member] = exposure.states() - 1);
        return ListedOutcome.of(exposure, endStates);
    }

    /** Whether the member died in the year. */
    boolean died(int member);

    /** What the member released, which is negative if their end state brought them money. */
    double loss(int member);

    /** The sum of the losses: what there is to share. */
    double total();

    /** The state in which the member ended the year, from 0; death is {@link Exposure#states()} − 1. */
    int state(int member);

    /** The outcome for these members alone, numbered as in {@link Exposure#subset}. */
    default Outcome subset(int... members) {
        return ListedOutcome.subset(this, members, Twins.none(members.length));
    }
}
