package org.fairpool.engine.simulation;

import java.util.stream.Stream;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.money.Schedules;
import org.fairpool.engine.simulation.records.IncomeScale;
import org.fairpool.engine.simulation.roster.Roster;
import org.jspecify.annotations.Nullable;

/**
 * A contender made ready to run: all that is the same on every path.
 *
 * @param scale null in a lone simulation
 */
record Entry(
        String label,
        Scenario scenario,
        Roster roster,
        Schedules schedules,
        @Nullable IncomeScale scale) {
    /** Every rule that shares a round. */
    Stream<SharingRule> rules() {
        return Stream.of(Stream.of(scenario.rule()), scenario.fallbackRule().stream(), schedules.secondRules().stream())
                .flatMap(some -> some);
    }
}
