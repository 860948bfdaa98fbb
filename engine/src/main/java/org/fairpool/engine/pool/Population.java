package org.fairpool.engine.pool;

import java.util.List;
import java.util.OptionalInt;
import org.fairpool.api.Basis;

/**
 * Who is in a pool and what decides their fates. Scenarios that share one live the same lives. Only Fairpool makes one,
 * and it may gain components.
 *
 * @param model the health model's id
 * @param place where the user chose the model, for messages
 * @param basis the model with its parameters
 * @param start the calendar year of the pool's first year, if the user gave one
 * @param years the length of the run
 * @param groups the members, in the user's order
 * @param shocks unexpected changes in death rates; those that overlap multiply
 * @param pricing the model by which the pool expects and prices: the basis itself, unless the user chose another
 */
public record Population(
        String model,
        String place,
        Basis basis,
        OptionalInt start,
        int years,
        List<Group> groups,
        List<Shock> shocks,
        Basis pricing) {
    /** A population whose pool trusts the right model. */
    public Population(
            String model,
            String place,
            Basis basis,
            OptionalInt start,
            int years,
            List<Group> groups,
            List<Shock> shocks) {
        this(model, place, basis, start, years, groups, shocks, basis);
    }
}
