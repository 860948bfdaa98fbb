package org.fairpool.engine.pool;

/**
 * A change in actual death rates that the pool does not expect.
 *
 * @param from the first year of the pool that it hits
 * @param to the last
 * @param mortality the factor on death rates
 */
public record Shock(int from, int to, double mortality) {}
