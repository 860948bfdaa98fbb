package org.fairpool.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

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
    private static final int MOST_REMEMBERED = 16;

    private final Life life;
    private final int years;
    private final int death;
    private final int[] firstStage;
    private final int[] stateOf;
    private final double[] shares;

    /** By time, stage and end state; NaN where a stage is not covered. */
    private final double[] chances;

    /** The annuity factors that have been asked for at listed rates, the latest first. */
    private volatile @Nullable Factors remembered;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
    private record Factors(
            List<Double> rates, double[] values, @Nullable Factors earlier, int count) {}

    private Outlook(Outlook other, double[] shares) {
        this.life = other.life;
        this.years = other.years;
        this.death = other.death;
        this.firstStage = other.firstStage;
        this.stateOf = other.stateOf;
        this.chances = other.chances;
        this.shares = shares;
    }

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
        this.shares = new double[death];
        Arrays.fill(shares, 1);
        this.chances = new double[(years + 1) * stateOf.length * (death + 1)];
        double[] row = new double[death + 1];
        int own = stage(life.state(), life.yearsInState());
        for (int t = 0; t <= years; t++) {
            for (int stage = 0; stage < stateOf.length; stage++) {
                if (isReached(t, stage, own)) {
                    ask(basis, t, stage, row);
                } else {
                    Arrays.fill(chances, row(t, stage), row(t, stage) + row.length, Double.NaN);
                }
            }
        }
    }

    /** Any state may be entered at any time, so only a stay longer than t needs to be the person's own. */
    private boolean isReached(int t, int stage, int own) {
        int state = stateOf[stage];
        int stay = stage - firstStage[state];
        boolean entered = death > 1 ? stay <= t : stage == stage(state, t);
        return entered || (state == life.state() && stage == stage(state, own - firstStage[state] + t));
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

    /** The outlook of the same person or couple at another time or by another basis. Throws as {@link #of} does. */
    public Outlook revised(Basis basis, Life now) {
        return of(basis, now).paying(shares);
    }

    Outlook paying(double[] byState) {
        if (byState.length != death) {
            throw new IllegalArgumentException(byState.length + " shares were given for " + death + " living states");
        }
        return new Outlook(this, byState);
    }

    /** Stores a stage's chances, and leaves the row all 0 for the next. Repricing does this for every cohort and year. */
    private void ask(Basis basis, int t, int stage, double[] row) {
        if (t == years) {
            row[death] = 1;
        } else {
            basis.bestEstimate(life(t, stage), row);
        }
        int start = row(t, stage);
        double sum = 0;
        for (int end = 0; end < row.length; end++) {
            double probability = row[end];
            sum += probability >= 0 ? probability : Double.NaN;
            chances[start + end] = probability;
            row[end] = 0;
        }
        if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
            throw new BadInputException("the model gives " + life(t, stage) + " the chances "
                    + Arrays.toString(Arrays.copyOfRange(chances, start, start + row.length))
                    + "; they must be from 0 to 1 and sum to 1");
        }
    }

    private int row(int t, int stage) {
        return (t * stateOf.length + Objects.checkIndex(stage, stateOf.length)) * (death + 1);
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

    /** The share of the income that is paid in a living state: 1, but for a spouse who is left alone. */
    public double share(int state) {
        return shares[state];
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
        return !Double.isNaN(chances[row(t, stage)]);
    }

    /** The chance of being in a state, or dead, at t + 1, from a stage at t; NaN if that is not covered. */
    public double probability(int t, int stage, int endState) {
        return chances[row(t, stage) + Objects.checkIndex(endState, death + 1)];
    }

    /** The chance of being alive in each stage, by time and stage, from a stage now. */
    public double[][] occupancy(int from) {
        double[][] alive = new double[years + 1][stages()];
        alive[0][from] = 1;
        for (int t = 0; t < years; t++) {
            for (int stage = 0; stage < stages(); stage++) {
                for (int end = 0; end < death && alive[t][stage] != 0; end++) {
                    alive[t + 1][next(stage, end)] += alive[t][stage] * probability(t, stage, end);
                }
            }
        }
        return alive;
    }

    /**
     * The value of 1 paid at once and then yearly for life, by time and stage; NaN where that is not covered. In each
     * state, only its {@link #share} is paid.
     *
     * @param interest the yearly effective rate of year t, which runs from time t − 1 to t
     */
    public double[][] annuityDue(IntToDoubleFunction interest) {
        double[] factors = factors(interest);
        double[][] byTime = new double[years + 1][];
        Arrays.setAll(byTime, t -> Arrays.copyOfRange(factors, t * stages(), (t + 1) * stages()));
        return byTime;
    }

    /** The same, one time after another. */
    private double[] factors(IntToDoubleFunction interest) {
        int stages = stages();
        int[] nextStage = new int[stages * death];
        Arrays.setAll(nextStage, move -> next(move / death, move % death));
        double[] factors = new double[(years + 1) * stages];
        for (int stage = 0; stage < stages; stage++) {
            factors[years * stages + stage] = shares[stateOf[stage]];
        }
        for (int t = years - 1; t >= 0; t--) {
            double growth = 1 + interest.applyAsDouble(t + 1);
            for (int stage = 0; stage < stages; stage++) {
                int row = row(t, stage);
                double later = 0;
                for (int end = 0; end < death; end++) {
                    later += chances[row + end] * factors[(t + 1) * stages + nextStage[stage * death + end]];
                }
                factors[t * stages + stage] = shares[stateOf[stage]] + later / growth;
            }
        }
        return factors;
    }

    /**
     * One of the same values, at the rates of year 1, 2 and so on, of which the last holds on. They are remembered, so
     * this may be asked for each member.
     */
    public double annuityDue(int t, int stage, List<Double> rates) {
        int at = t * stages() + Objects.checkIndex(stage, stages());
        Factors latest = remembered;
        for (Factors known = latest; known != null; known = known.earlier()) {
            if (Objects.equals(known.rates(), rates)) {
                return known.values()[at];
            }
        }
        double[] values = factors(year -> rates.get(Math.min(year, rates.size()) - 1));
        Factors kept = latest == null || latest.count() == MOST_REMEMBERED ? null : latest;
        remembered = new Factors(List.copyOf(rates), values, kept, kept == null ? 1 : kept.count() + 1);
        return values[at];
    }
}
