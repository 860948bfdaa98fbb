package org.fairpool.rules.plans;

import org.fairpool.api.BadInputException;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;

/** For the plans that are defined for one life alone. */
final class SingleLives {
    private SingleLives() {}

    /** Refuses a couple. */
    static void require(DecumulationPlan plan, Entrant entrant) {
        if (entrant.isCouple()) {
            throw new BadInputException(
                    "'" + plan.id() + "' cannot take a couple; use the plan 'annuity' for those with a spouse");
        }
    }
}
