package org.fairpool.engine.simulation;

/**
 * A figure from a simulation. Only Fairpool makes one.
 *
 * @param mean the estimate; NaN if the figure has no meaning, as when nobody survives a year
 * @param standardError its standard error across paths; NaN with one path
 */
public record Estimate(double mean, double standardError) {}
