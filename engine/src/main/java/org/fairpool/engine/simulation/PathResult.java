package org.fairpool.engine.simulation;

import java.util.List;
import java.util.Map;

/**
 * One path under one contender. Only Fairpool makes one, and it may gain components.
 *
 * @param path its number, from 1
 * @param contender the contender's label
 * @param pool each metric of all members together on this path alone, but for {@link Metric#LUCK}; NaN if it has no value
 * @param groups each group's course, in the scenario's order
 */
public record PathResult(int path, String contender, Map<Metric, Double> pool, List<GroupPath> groups) {
    /**
     * One group on the path. Only Fairpool makes one.
     *
     * @param id its name
     * @param joined its time of joining
     * @param metrics as for the pool
     * @param years each year from the one after joining to the last
     */
    public record GroupPath(String id, int joined, Map<Metric, Double> metrics, List<Year> years) {}

    /**
     * A group at the end of a year. Amounts are per survivor, and NaN if there is none. Only Fairpool makes one.
     *
     * @param year the pool's year, from 1
     * @param alive the survivors
     * @param income the year's payment
     * @param balance what is left after the payment and any withdrawal
     */
    public record Year(int year, long alive, double income, double balance) {}
}
