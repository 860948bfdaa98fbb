package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.LinkedHashMap;
import java.util.Map;

/** The metrics of a group or of the whole pool, with their paired differences from a race's first contender. */
@JsonPropertyOrder({
    "id",
    "joined",
    "count",
    "paidIn",
    "presentValue",
    "moneysWorth",
    "otherMetrics",
    "difference",
    "years"
})
public sealed class Measures permits GroupResult {
    private final Map<Metric, Estimate> estimates;
    private final Map<Metric, Estimate> differences;

    Measures(Map<Metric, Estimate> estimates, Map<Metric, Estimate> differences) {
        this.estimates = estimates;
        this.differences = differences;
    }

    /** Survivors' incomes, discounted to joining, per unit paid in. */
    @JsonProperty
    public Estimate presentValue() {
        return estimate(Metric.PRESENT_VALUE);
    }

    /** The present value plus estates, withdrawals and the final balance. */
    @JsonProperty
    public Estimate moneysWorth() {
        return estimate(Metric.MONEYS_WORTH);
    }

    /** A metric. A lone simulation has only the first two; a comparison has all. */
    public Estimate estimate(Metric metric) {
        Estimate estimate = estimates.get(metric);
        if (estimate == null) {
            throw new IllegalArgumentException("only a comparison measures the " + metric.words());
        }
        return estimate;
    }

    /** Each metric less that of the first contender, paired path by path; empty for the first. */
    @JsonProperty("difference")
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public Map<Metric, Estimate> differences() {
        return differences;
    }

    @JsonAnyGetter
    Map<String, Estimate> otherMetrics() {
        Map<String, Estimate> named = new LinkedHashMap<>();
        estimates.forEach((metric, estimate) -> named.put(metric.id(), estimate));
        named.remove(Metric.PRESENT_VALUE.id());
        named.remove(Metric.MONEYS_WORTH.id());
        return named;
    }
}
