package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.Map;

/**
 * Turns a uniform draw into an end state, by cell. The unit interval is cut into death, then staying, then the other
 * states, so that the same draw means the same fate under similar models, and the usual fate takes one test.
 */
final class Fates {
    /** Draws are whole numbers below this. */
    private static final long ONE = 1L << 53;

    private final int death;
    private final int states;
    /** By cell × states + position in that order: the draw at which the next fate begins. */
    private final long[] edges;

    private final double[] chances;

    Fates(int cells, int states) {
        this.death = states - 1;
        this.states = states;
        this.edges = new long[cells * states];
        this.chances = new double[states];
    }

    /** Sets a cell's chances for a year: its class's actual ones, under a shock, unless the members are followed. */
    void set(int cell, Roster.Profile profile, int year, double shock, RiskClasses classes, int riskClass) {
        int state = classes.life(riskClass).state();
        double[] actual = classes.actual(riskClass);
        double factor = shock * profile.mortality();
        if (profile.follows().isPresent() && !classes.closes(riskClass)) {
            Map.Entry<Integer, Integer> latest = profile.follows().get().floorEntry(year);
            Arrays.fill(chances, 0);
            chances[latest == null ? state : latest.getValue()] = 1;
            cut(cell, state, chances);
        } else if (factor == 1) {
            cut(cell, state, actual);
        } else {
            cut(cell, state, shocked(actual, factor));
        }
    }

    private double[] shocked(double[] actual, double factor) {
        double survival = 0;
        for (int state = 0; state < death; state++) {
            survival += actual[state];
        }
        if (survival == 0 || actual[death] == 1) {
            return actual;
        }
        chances[death] = Math.min(1, factor * actual[death]);
        for (int state = 0; state < death; state++) {
            chances[state] = actual[state] / survival * (1 - chances[death]);
        }
        return chances;
    }

    private void cut(int cell, int state, double[] row) {
        int base = cell * states;
        double sum = 0;
        int lastPossible = 0;
        for (int position = 0; position < states; position++) {
            double chance = row[fate(position, state)];
            sum += chance;
            edges[base + position] = (long) (sum * ONE);
            lastPossible = chance > 0 ? position : lastPossible;
        }
        // Rounding must not leave room for a fate that has no chance.
        for (int position = lastPossible; position < states; position++) {
            edges[base + position] = ONE;
        }
    }

    private int fate(int position, int state) {
        if (position < 2) {
            return position == 0 ? death : state;
        }
        return position - 2 < state ? position - 2 : position - 1;
    }

    /** A draw for {@link #stays} and {@link #endState}, from 64 random bits. */
    static long draw(long bits) {
        return bits >>> 11;
    }

    boolean stays(int cell, long draw) {
        int base = cell * states;
        return draw >= edges[base] && draw < edges[base + 1];
    }

    int endState(int cell, int state, long draw) {
        int position = 0;
        while (draw >= edges[cell * states + position]) {
            position++;
        }
        return fate(position, state);
    }
}
