package org.fairpool.engine.simulation.lives;

/**
 * Turns a uniform draw into an end state, by cell. The unit interval is cut into death, then staying, then the other
 * states, so that the same draw means the same fate under similar models, and the usual fate takes one test.
 */
final class Fates {
    /** Draws are whole numbers below this. */
    private static final long ONE = 1L << 53;

    private static final long MARGIN = 1 << 26;

    private final int death;
    private final int states;

    /** By cell × states + position in that order: the draw at which the next fate begins. */
    private final long[] edges;

    // By cell, before any factor: the death rate, and the share of survivors who stay in their state.
    private final double[] deathRate;
    private final double[] staying;

    Fates(int cells, int states) {
        this.death = states - 1;
        this.states = states;
        this.edges = new long[cells * states];
        this.deathRate = new double[cells];
        this.staying = new double[cells];
    }

    /** Sets the chances of a cell whose members start in a state. */
    void set(int cell, int state, double[] chances) {
        int base = cell * states;
        double sum = 0;
        int lastPossible = 0;
        for (int position = 0; position < states; position++) {
            double chance = chances[fate(position, state)];
            sum += chance;
            edges[base + position] = (long) (sum * ONE);
            lastPossible = chance > 0 ? position : lastPossible;
        }
        // Rounding must not leave room for a fate that has no chance.
        for (int position = lastPossible; position < states; position++) {
            edges[base + position] = ONE;
        }
    }

    /** Sets a cell's chances before any factor on its death rate, for {@link #mayLeave}. */
    void setUnshocked(int cell, int state, double[] chances, boolean scales) {
        double survival = 0;
        for (int living = 0; living < death; living++) {
            survival += chances[living];
        }
        deathRate[cell] = chances[death];
        staying[cell] = !scales || survival == 0 || chances[death] == 1 ? 0 : chances[state] / survival;
    }

    private int fate(int position, int state) {
        if (position < 2) {
            return position == 0 ? death : state;
        }
        return position - 2 < state ? position - 2 : position - 1;
    }

    /** A draw, from 64 random bits. */
    static long draw(long bits) {
        return bits >>> 11;
    }

    /** Whether a draw takes a member out of their state. */
    boolean leaves(int cell, long draw) {
        int base = cell * states;
        return outside(draw, edges[base], edges[base + 1]);
    }

    /** The same for one whose death rate is the cell's times a factor. It may also hold for one who stays. */
    boolean mayLeave(double factor, int cell, long draw) {
        double q = factor * deathRate[cell];
        // The margin covers the rounding of a factor of 1, and chances that sum to 1 only nearly.
        return outside(draw, (long) (q * ONE) + MARGIN, (long) ((q + staying[cell] * (1 - q)) * ONE) - MARGIN);
    }

    private static boolean outside(long draw, long from, long to) {
        return ((draw - from) | (to - 1 - draw)) < 0;
    }

    int endState(int cell, int state, long draw) {
        int position = 0;
        while (draw >= edges[cell * states + position]) {
            position++;
        }
        return fate(position, state);
    }
}
