package org.fairpool.engine.lifecycle;

import java.util.List;

/**
 * Lives that follow a plan, with lognormal returns and the model's best estimate. They share only the policy with the
 * solver, so their mean utility checks its value function.
 *
 * @param meanUtility the mean of each life's discounted utility
 * @param standardError of that mean
 * @param toppedUp the share of lives whose cash is ever topped up to the floor
 * @param bequest wealth at the end of the step of death, or at the plan's last age
 * @param ages each birthday that some life reaches, from the start
 */
public record SimulatedLives(
        int lives, double meanUtility, double standardError, double toppedUp, Spread bequest, List<Birthday> ages) {

    /** Copies the ages. */
    public SimulatedLives {
        ages = List.copyOf(ages);
    }

    /** A mean, with the percentiles 2.5, 50 and 97.5. */
    public record Spread(double mean, double low, double median, double high) {}

    /**
     * The survivors at one age.
     *
     * @param inState the share of all lives in each living state
     * @param wealth before the step's income and costs
     * @param consumption as a yearly rate
     */
    public record Birthday(int age, List<Double> inState, Spread wealth, Spread consumption, Spread riskyShare) {
        /** Copies the shares. */
        public Birthday {
            inState = List.copyOf(inState);
        }

        /** The share of all lives that reach this age. */
        public double alive() {
            return inState.stream().mapToDouble(Double::doubleValue).sum();
        }
    }
}
