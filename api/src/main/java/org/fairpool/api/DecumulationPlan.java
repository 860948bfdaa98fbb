package org.fairpool.api;

import java.util.Optional;

/**
 * A way of paying survivors an income out of their balances. It makes a {@link Schedule} for each kind of entrant.
 * Plugins implement this interface.
 */
public interface DecumulationPlan extends Plugin {
    /**
     * The payments of everyone who joins as this entrant, whatever they pay in. Called before the first payment,
     * and the result serves every path, so do the heavy work here.
     *
     * @throws BadInputException if the arguments do not suit the entrant or the model
     */
    Schedule schedule(Arguments arguments, Entrant entrant);

    /** The rule that shares the losses of {@link Schedule#secondRound}, already configured, if the plan has any. */
    default Optional<SharingRule> secondRule(Arguments arguments) {
        return Optional.empty();
    }

    /** Whether the plan promises to leave nothing in the account at the closing age. Verification holds it to that. */
    default boolean spendsAccount() {
        return false;
    }
}
