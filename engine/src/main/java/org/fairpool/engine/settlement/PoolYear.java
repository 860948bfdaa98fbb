package org.fairpool.engine.settlement;

/**
 * What a rule knows of a year beside its members.
 *
 * @param reserve grown, before sharing
 * @param year the pool's year, from 1
 */
record PoolYear(double reserve, int year, double poolReturn, double expectedReturn) {
    static final PoolYear UNKNOWN = new PoolYear(0, 1, 0, 0);

    PoolYear withReserve(double amount) {
        return new PoolYear(amount, year, poolReturn, expectedReturn);
    }
}
