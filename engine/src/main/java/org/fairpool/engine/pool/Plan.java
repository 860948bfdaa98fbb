package org.fairpool.engine.pool;

import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.engine.plugin.Configured;

/**
 * A decumulation plan with the user's arguments.
 *
 * @param plugin the plan
 * @param arguments the values of its parameters
 * @param place where the user chose it, for messages
 */
public record Plan(DecumulationPlan plugin, Arguments arguments, String place) {
    /** A plan as the catalog configured it. */
    public static Plan of(Configured<DecumulationPlan> plan) {
        return new Plan(plan.value(), plan.arguments(), plan.config().place());
    }
}
