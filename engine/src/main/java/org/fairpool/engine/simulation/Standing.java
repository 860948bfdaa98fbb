package org.fairpool.engine.simulation;

/**
 * A contender's place by one metric of the whole pool. Only Fairpool makes one, and it may gain components.
 *
 * @param rank from 1; contenders that tie share one
 * @param label the contender's name
 * @param value its metric
 * @param tied whether another has the same rank
 */
public record Standing(int rank, String label, Estimate value, boolean tied) {}
