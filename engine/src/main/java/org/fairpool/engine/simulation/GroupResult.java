package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;

/** How one group fared, over all paths. */
public final class GroupResult extends Measures {
    private final Roster.Line line;
    private final List<YearResult> years;

    GroupResult(
            Roster.Line line,
            Map<Metric, Estimate> estimates,
            Map<Metric, Estimate> differences,
            List<YearResult> years) {
        super(estimates, differences);
        this.line = line;
        this.years = List.copyOf(years);
    }

    /** The group's name. */
    @JsonProperty
    public String id() {
        return line.id();
    }

    /** The time at which it joined. */
    @JsonProperty
    public int joined() {
        return line.joined();
    }

    /** The number who joined. */
    @JsonProperty
    public long count() {
        return line.count();
    }

    /** What they paid in, together. */
    @JsonProperty
    public double paidIn() {
        return line.paidIn();
    }

    /** Each year from the one after joining to the last. */
    @JsonProperty
    public List<YearResult> years() {
        return years;
    }
}
