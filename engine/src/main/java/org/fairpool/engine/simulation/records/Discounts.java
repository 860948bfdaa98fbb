package org.fairpool.engine.simulation.records;

import java.util.function.IntToDoubleFunction;
import org.fairpool.engine.pool.Interest;
import org.fairpool.engine.pool.Scenario;

/** The value at each time of joining of 1 paid at the end of each later year. Immutable. */
public final class Discounts {
    /** By time of joining and year. */
    private final double[][] factors;

    /** At the rate of each year. */
    public Discounts(int years, IntToDoubleFunction rate) {
        factors = new double[years][years + 1];
        for (int joined = 0; joined < years; joined++) {
            factors[joined][joined] = 1;
            for (int year = joined + 1; year <= years; year++) {
                factors[joined][year] = factors[joined][year - 1] / (1 + rate.applyAsDouble(year));
            }
        }
    }

    /** A pool's interest in each year, net of the inflation that it expects. */
    public static IntToDoubleFunction realRates(Scenario scenario) {
        Interest interest = scenario.interest();
        return scenario.inflation()
                .<IntToDoubleFunction>map(prices -> year -> (1 + interest.in(year)) / (1 + prices.expected(year)) - 1)
                .orElse(interest::in);
    }

    /** The value at one time of 1 paid at a later one. */
    public double of(int time, int later) {
        return factors[time][later];
    }
}
