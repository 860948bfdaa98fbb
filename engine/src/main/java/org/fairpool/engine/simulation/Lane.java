package org.fairpool.engine.simulation;

import org.fairpool.engine.pool.Scenario;
import org.jspecify.annotations.Nullable;

/** A contender made ready to run: all that is the same on every path. Immutable. */
final class Lane {
    final String label;
    final Scenario scenario;
    final Roster roster;
    final Contracts contracts;
    final @Nullable IncomeRisk risk;
    /** By group; empty unless income risk is measured. */
    final double[] firstPayments;
    /** By time of joining and year: the value then of 1 paid at the end of that year. */
    final double[][] discounts;

    Lane(Contender contender, Roster roster, Contracts contracts, @Nullable IncomeRisk risk) {
        this.label = contender.label();
        this.scenario = contender.scenario();
        this.roster = roster;
        this.contracts = contracts;
        this.risk = risk;
        this.firstPayments = risk == null ? new double[0] : FirstPayments.of(scenario, roster, contracts);
        this.discounts = new double[roster.years][roster.years + 1];
        for (int joined = 0; joined < roster.years; joined++) {
            discounts[joined][joined] = 1;
            for (int year = joined + 1; year <= roster.years; year++) {
                discounts[joined][year] =
                        discounts[joined][year - 1] / (1 + scenario.interest().in(year));
            }
        }
    }
}
