package org.fairpool.engine.simulation;

import org.fairpool.engine.pool.Scenario;

/**
 * One entry in a race.
 *
 * @param label its name in results
 * @param scenario the pool under its rule, plan and model
 */
public record Contender(String label, Scenario scenario) {}
