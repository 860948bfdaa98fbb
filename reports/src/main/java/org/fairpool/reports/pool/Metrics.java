package org.fairpool.reports.pool;

import java.util.Arrays;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.simulation.Metric;

/** The metrics as users name them. */
public final class Metrics {
    /** How to read a whole pool's subsidy. */
    public static final String POOL_SUBSIDY =
            "The mean absolute subsidy is the size of what groups gain or lose by unfair credits."
                    + " It counts a loss like a gain, so 0 is best; noise raises it.";

    private Metrics() {}

    /** Their names, as in results. */
    public static List<String> ids() {
        return Arrays.stream(Metric.values()).map(Metric::id).toList();
    }

    /** The name in a sentence of a whole pool's metric. Its subsidy has no sign, unlike a group's. */
    public static String ofPool(Metric metric) {
        return metric == Metric.SUBSIDY ? "mean absolute subsidy" : metric.words();
    }

    /**
     * The metric of this name, in any case and with or without hyphens.
     *
     * @throws BadInputException at the place, if there is none
     */
    public static Metric named(String name, String place) {
        String plain = name.replaceAll("[-_' ]", "");
        return Arrays.stream(Metric.values())
                .filter(metric -> metric.id().equalsIgnoreCase(plain))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        place, "there is no metric " + Names.quote(name) + "; " + Names.advice(name, ids())));
    }
}
