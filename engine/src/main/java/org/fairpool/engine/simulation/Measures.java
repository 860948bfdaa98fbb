package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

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
    // Figures are worked out when asked for, since a pool may have as many groups as members.
    private final Estimator estimator;
    private final int line;
    private final double paidIn;

    Measures(Estimator estimator, int line, double paidIn) {
        this.estimator = estimator;
        this.line = line;
        this.paidIn = paidIn;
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
        if (!estimator.measures(metric)) {
            throw new IllegalArgumentException("only a comparison measures the " + metric.words());
        }
        return estimator.estimate(line, metric, paidIn);
    }

    /** One of the {@link #differences}; empty for the first contender. */
    public Optional<Estimate> difference(Metric metric) {
        return estimator.isPaired() && estimator.measures(metric)
                ? Optional.of(estimator.difference(line, metric, paidIn))
                : Optional.empty();
    }

    /** Each metric less that of the first contender, paired path by path; empty for the first. */
    @JsonProperty("difference")
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public Map<Metric, Estimate> differences() {
        return estimator.differences(line, paidIn);
    }

    @JsonAnyGetter
    Map<String, Estimate> otherMetrics() {
        Map<String, Estimate> named = new LinkedHashMap<>();
        estimator.estimates(line, paidIn).forEach((metric, estimate) -> named.put(metric.id(), estimate));
        named.remove(Metric.PRESENT_VALUE.id());
        named.remove(Metric.MONEYS_WORTH.id());
        return named;
    }
}
