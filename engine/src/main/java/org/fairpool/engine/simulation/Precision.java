package org.fairpool.engine.simulation;

import java.util.Locale;
import java.util.Optional;
import org.fairpool.engine.input.Limits;

/** Decides when a run has the standard error that was asked for. */
final class Precision {
    /** A standard error from fewer paths than this is too rough to stop on. */
    private static final int FEWEST_PATHS = 30;
    /** After this many, it is good enough to tell that a target is hopeless. */
    private static final int PILOT_PATHS = 200;

    private final double target;
    private final Statistics statistics;

    Precision(double target, Statistics statistics) {
        this.target = target;
        this.statistics = statistics;
    }

    /** Whether more paths are needed, and could be enough. */
    boolean wantsMore(int mostPaths) {
        if (statistics.paths() < FEWEST_PATHS) {
            return true;
        }
        boolean hopeless =
                mostPaths == Limits.PATHS && statistics.paths() >= PILOT_PATHS && needed() > 2.0 * Limits.PATHS;
        return statistics.largestError() > target && !hopeless;
    }

    private double needed() {
        double ratio = statistics.largestError() / target;
        return statistics.paths() * ratio * ratio;
    }

    /** What to tell the user if the run ended without it. */
    Optional<String> shortfall() {
        if (statistics.largestError() <= target) {
            return Optional.empty();
        }
        String missed =
                String.format(Locale.ROOT, "The precision %s was not reached in %,d paths", target, statistics.paths());
        return Optional.of(
                statistics.paths() < 2
                        ? missed + "."
                        : String.format(
                                Locale.ROOT,
                                "%s: the largest standard error is %.2g, so it would take about %,.0f.",
                                missed,
                                statistics.largestError(),
                                needed()));
    }
}
