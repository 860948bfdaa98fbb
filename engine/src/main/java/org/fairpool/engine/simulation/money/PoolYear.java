package org.fairpool.engine.simulation.money;

import java.util.Set;

/**
 * What a rule knows of a year beside its members.
 *
 * @param reserve grown, before sharing
 * @param factsAsked receives the names of the user's columns that the rule reads
 */
record PoolYear(double reserve, double poolReturn, double expectedReturn, Set<String> factsAsked) {
    PoolYear withoutReserve() {
        return new PoolYear(0, poolReturn, expectedReturn, factsAsked);
    }
}
