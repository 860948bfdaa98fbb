package org.fairpool.engine.pool;

import java.util.List;

/**
 * Yearly effective rates by year of the pool. The last holds for all later years.
 *
 * @param rates the rate of year 1, 2 and so on
 */
public record Interest(List<Double> rates) {
    /** Copies the rates. */
    public Interest {
        rates = List.copyOf(rates);
    }

    /** The rate of a year, from 1, which runs from time year − 1 to year. */
    public double in(int year) {
        return rates.get(Math.min(year, rates.size()) - 1);
    }

    /** The rates as someone who joins at a time meets them: their year 1 is the pool's year time + 1. */
    public Interest from(int time) {
        return new Interest(rates.subList(Math.min(time, rates.size() - 1), rates.size()));
    }
}
