package org.fairpool.reports.pool;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.Metric;
import org.jspecify.annotations.Nullable;

/**
 * What {@code solve} aims for.
 *
 * @param atMost whether the metric must be at most the level; otherwise it must be at least that
 * @param group the group whose metric it is, as it first joins; null for the whole pool
 */
public record Target(
        Metric metric,
        boolean atMost,
        double level,
        @Nullable String group) {
    private static final String PLACE = "`for`";
    private static final Pattern FORM = Pattern.compile(
            "([^<>=]+)([<>])=\\s*([-+]?(?:\\d{1,18}\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)\\s*(%?)\\s*");

    /**
     * Reads a target for the whole pool, such as {@code luck<=0.02} or {@code stableShare>=90%}.
     *
     * @throws BadInputException if it is not of that form
     */
    public static Target parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(
                    PLACE,
                    Names.quote(text)
                            + " is not METRIC<=NUMBER or METRIC>=NUMBER; write, say, 'luck<=0.02', in quotes");
        }
        BigDecimal level =
                new BigDecimal(parts.group(3)).movePointLeft(parts.group(4).isEmpty() ? 0 : 2);
        return new Target(
                Metrics.named(parts.group(1).strip(), PLACE), parts.group(2).equals("<"), level.doubleValue(), null);
    }

    /** The same target for one group. */
    public Target of(@Nullable String id) {
        return new Target(metric, atMost, level, id);
    }

    /** By how much an estimate beats the target; below 0 if it misses. */
    double margin(Estimate estimate) {
        return atMost ? level - estimate.mean() : estimate.mean() - level;
    }

    /** The metric's name in a sentence. */
    String words() {
        return group == null ? Metrics.ofPool(metric) : metric.words();
    }

    /** Such as {@code the luck of the pool}. */
    String subject() {
        return "the " + words() + " of " + (group == null ? "the pool" : "group " + group);
    }

    /** Such as {@code at most}. */
    String bound() {
        return atMost ? "at most" : "at least";
    }
}
