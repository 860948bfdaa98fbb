package org.fairpool.api;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * One person's future at the best estimate, from now to the closing age, laid out for recursions. Time t counts years
 * from now. A <em>stage</em> is a living state together with the years spent in it, up to the model's memory, so the
 * stages form a Markov chain; in a model without memory they are the living states. Immutable.
 *
 * <p>It covers the person starting in their own stage or afresh in any state, and every later change of state, however
 * unlikely. A stage that none of these reaches at a time is not {@link #covers covered}.
 */
public final class Outlook {
    private static final double SUM_TOLERANCE = 1e-9;

    private final Life life;
    private final int years;
    private final int death;
    private final int[] firstStage;
    private final int[] stateOf;
    private final double[][][] rows;

    private Outlook(Basis basis, Life life) {
        this.life = life;
        this.years = basis.closingAge() - life.age();
        this.death = basis.states().size() - 1;
        this.firstStage = new int[death + 1];
        for (int state = 0; state < death; state++) {
            firstStage[state + 1] = firstStage[state] + Math.min(basis.memory(state), basis.closingAge()) + 1;
        }
        this.stateOf = new int[firstStage[death]];
        for (int state = 0; state < death; state++) {
            Arrays.fill(stateOf, firstStage[state], firstStage[state + 1], state);
        }
        this.rows = new double[years + 1][stateOf.length][];
        for (int state = 0; state < death; state++) {
            ask(basis, 0, firstStage[state]);
        }
        ask(basis, 0, stage(life.state(), life.yearsInState()));
        for (int t = 0; t < years; t++) {
            for (int stage = 0; stage < stateOf.length; stage++) {
                for (int end = 0; end < death && covers(t, stage); end++) {
                    ask(basis, t + 1, next(stage, end));
                }
            }
        }
    }

    /**
     * The outlook of a life.
     *
     * @throws BadInputException if the age is outside the model, or a row of the model is no distribution
     */
    public static Outlook of(Basis basis, Life life) {
        if (life.age() < basis.firstAge() || life.age() > basis.closingAge()) {
            throw new BadInputException("age " + life.age() + " is outside the model; give an age from "
                    + basis.firstAge() + " to " + basis.closingAge());
        }
        return new Outlook(basis, life);
    }

    private void ask(Basis basis, int t, int stage) {
        if (covers(t, stage)) {
            return;
        }
        double[] row = new double[death + 1];
        if (t == years) {
            row[death] = 1;
        } else {
            basis.bestEstimate(life(t, stage), row);
        }
        double sum = 0;
        for (double probability : row) {
            sum += probability >= 0 ? probability : Double.NaN;
        }
        if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
            throw new BadInputException("the model gives " + life(t, stage) + " the chances " + Arrays.toString(row)
                    + "; they must be from 0 to 1 and sum to 1");
        }
        rows[t][stage] = row;
    }

    /** The time at which the person reaches the closing age. Times run from 0 to this. */
    public int years() {
        return years;
    }

    /** The index of death, which is also the number of living states. */
    public int death() {
        return death;
    }

    /** The number of stages. */
    public int stages() {
        return stateOf.length;
    }

    /** The stage of someone who has spent some years in a living state. */
    public int stage(int state, int yearsInState) {
        return Math.min(firstStage[state] + yearsInState, firstStage[state + 1] - 1);
    }

    /** The living state of a stage. */
    public int state(int stage) {
        return stateOf[stage];
    }

    /** The stage, a year on, of someone who ends the year in a living state. */
    public int next(int stage, int endState) {
        return endState == stateOf[stage] ? Math.min(stage + 1, firstStage[endState + 1] - 1) : firstStage[endState];
    }

    /** The person at a time and in a stage, as the model sees them. */
    public Life life(int t, int stage) {
        return life.after(t).inState(stateOf[stage], stage - firstStage[stateOf[stage]]);
    }

    /** Whether the person can be in a stage at a time. */
    public boolean covers(int t, int stage) {
        return rows[t][stage] != null;
    }

    /** The chance of being in a state, or dead, at t + 1, from a stage at t; NaN if that is not covered. */
    public double probability(int t, int stage, int endState) {
        return covers(t, stage) ? rows[t][stage][endState] : Double.NaN;
    }

    /** The chance of being alive in each stage, by time and stage, from a stage now. */
    public double[][] occupancy(int from) {
        double[][] chances = new double[years + 1][stages()];
        chances[0][from] = 1;
        for (int t = 0; t < years; t++) {
            for (int stage = 0; stage < stages(); stage++) {
                for (int end = 0; end < death && chances[t][stage] != 0; end++) {
                    chances[t + 1][next(stage, end)] += chances[t][stage] * probability(t, stage, end);
                }
            }
        }
        return chances;
    }

    /**
     * The value of 1 paid at once and then yearly for life, by time and stage; NaN where that is not covered.
     *
     * @param interest the yearly effective rate of year t, which runs from time t − 1 to t
     */
    public double[][] annuityDue(IntToDoubleFunction interest) {
        double[][] factors = new double[years + 1][stages()];
        Arrays.fill(factors[years], 1);
        for (int t = years - 1; t >= 0; t--) {
            double growth = 1 + interest.applyAsDouble(t + 1);
            for (int stage = 0; stage < stages(); stage++) {
                double later = 0;
                for (int end = 0; end < death; end++) {
                    later += probability(t, stage, end) * factors[t + 1][next(stage, end)];
                }
                factors[t][stage] = 1 + later / growth;
            }
        }
        return factors;
    }
}
