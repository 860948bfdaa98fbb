package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import org.jspecify.annotations.Nullable;

/**
 * How an average per survivor varies across the paths that have a survivor. Groups that join after time 0 have no
 * percentiles. Only Fairpool makes one, and it may gain components.
 *
 * @param mean the mean
 * @param low the 2.5th percentile
 * @param median the 50th
 * @param high the 97.5th
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonPropertyOrder({"mean", "p2.5", "p50", "p97.5"})
public record Spread(
        double mean,
        @JsonProperty("p2.5") @Nullable Double low,
        @JsonProperty("p50") @Nullable Double median,
        @JsonProperty("p97.5") @Nullable Double high) {}
