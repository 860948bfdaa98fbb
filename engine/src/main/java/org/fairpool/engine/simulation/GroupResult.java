package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.fairpool.engine.simulation.roster.ReportLine;

/** How one group fared, over all paths. */
public final class GroupResult extends Measures {
    private final ReportLine line;
    private final int number;
    private final YearResults years;

    GroupResult(ReportLine line, int number, Estimator estimator, YearResults years) {
        super(estimator, number, line.paidIn());
        this.line = line;
        this.number = number;
        this.years = years;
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

    /** Each year from the one after joining to the last; none if they were {@link RaceRequest#keepingYearsOf not kept}. */
    @JsonProperty
    public List<YearResult> years() {
        return years.of(number);
    }
}
