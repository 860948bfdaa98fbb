package org.fairpool.reports.verify;

import java.util.List;
import java.util.Optional;

/** Words the command that shows a counterexample's fault, which only the command line knows how to do. */
@FunctionalInterface
public interface Replay {
    /** For a result that is not saved. */
    Replay NONE = saved -> Optional.empty();

    /**
     * A counterexample among a result's files.
     *
     * @param command {@code explain} for a bias, and {@code settle} for one outcome
     * @param register its path among the files
     * @param covariance the path of its covariances, if death rates are random
     * @param rule the rule's id
     * @param assignments the rule's arguments, each as {@code key=value}
     * @param reserve the grown reserve
     */
    record Saved(
            String command,
            String register,
            Optional<String> covariance,
            String rule,
            List<String> assignments,
            double reserve) {}

    Optional<String> command(Saved saved);
}
