package org.fairpool.engine.simulation.records;

import java.io.Serializable;
import java.util.List;

/**
 * What one contender's ledger records on one block of paths.
 *
 * @param paths each path's own, in order
 * @param years the yearly figures, summed over those
 * @param incidents the counts, likewise
 */
public record BlockRecord(List<PathRecord> paths, YearSums years, Incidents incidents) implements Serializable {}
