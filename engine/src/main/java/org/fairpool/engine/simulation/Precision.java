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
    private final Tally tally;

    Precision(double target, Tally tally) {
        this.target = target;
        this.tally = tally;
    }

    /** Whether more paths are needed, and could be enough. */
    boolean wantsMore(int mostPaths) {
        if (tally.paths() < FEWEST_PATHS) {
            return true;
        }
        boolean hopeless = mostPaths == Limits.PATHS && tally.paths() >= PILOT_PATHS && needed() > 2.0 * Limits.PATHS;
        return tally.largestError() > target && !hopeless;
    }

    private double needed() {
        double ratio = tally.largestError() / target;
        return tally.paths() * ratio * ratio;
    }

    /** What to tell the user if the run ended without it. */
    Optional<String> shortfall() {
        if (tally.largestError() <= target) {
            return Optional.empty();
        }
        String missed =
                String.format(Locale.ROOT, "The precision %s was not reached in %,d paths", target, tally.paths());
        return Optional.of(
                tally.paths() < 2
                        ? missed + "."
                        : String.format(
                                Locale.ROOT,
                                "%s: the largest standard error is %.2g, so it would take about %,.0f.",
                                missed,
                                tally.largestError(),
                                needed()));
    }
}
