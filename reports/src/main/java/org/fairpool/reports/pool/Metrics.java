package org.fairpool.reports.pool;

import java.util.Arrays;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.simulation.Metric;

/** The metrics as users name them. */
public final class Metrics {
    private Metrics() {}

    /** Their names, as in results. */
    public static List<String> ids() {
        return Arrays.stream(Metric.values()).map(Metric::id).toList();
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
