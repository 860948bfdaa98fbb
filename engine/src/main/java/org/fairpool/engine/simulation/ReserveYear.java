package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/**
 * The reserve after one year's sharing, across paths. With inflation it is in the prices of time 0. Only Fairpool makes
 * one, and it may gain components.
 *
 * @param year the pool's year, from 1
 * @param mean the mean
 * @param low the 2.5th percentile
 * @param median the 50th
 * @param high the 97.5th
 * @param nominalMean the mean in that year's own prices
 */
@JsonPropertyOrder({"year", "mean", "p2.5", "p50", "p97.5", "nominalMean"})
public record ReserveYear(
        int year,
        double mean,
        @JsonProperty("p2.5") double low,
        @JsonProperty("p50") double median,
        @JsonProperty("p97.5") double high,
        double nominalMean) {}
