package org.fairpool.engine.simulation.money;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fairpool.api.Entrant;
import org.fairpool.api.Outlook;
import org.fairpool.api.Survivor;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.GroupTerms;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.roster.Cohort;
import org.fairpool.engine.simulation.roster.PluginCaller;
import org.fairpool.engine.simulation.roster.Roster;

/**
 * The first payment that a group's member would get by staying in their joining state, earning the expected return and
 * being credited their expected loss at the best estimate, in both rounds.
 */
public final class FirstPayments {
    private FirstPayments() {}

    /** The payment of each group, in the prices of its joining; NaN for one that joins at the closing age. */
    public static double[] of(Scenario scenario, Roster roster, Schedules schedules) {
        return IntStream.range(0, roster.groups().size())
                .mapToDouble(index -> {
                    Group group = roster.groups().get(index);
                    Schedules.Kind kind = schedules.kindOf[index];
                    return kind.entrant().outlook().years() == 0
                            ? Double.NaN
                            : PluginCaller.during(
                                    () -> "for the group '" + group.id() + "'",
                                    () -> kind.plan()
                                            .call(() -> payment(scenario, group, roster.cohortOf(index), kind)));
                })
                .toArray();
    }

    private static double payment(Scenario scenario, Group group, Cohort cohort, Schedules.Kind kind) {
        GroupTerms terms = group.terms();
        int first = group.joined() + 1;
        Entrant entrant = kind.entrant();
        Survivor member = Survivor.joining(entrant, kind.schedule(), group.balance())
                .withBenefits(terms.moneyBack() ? group.balance() : 0, terms.deathBenefit(), terms.deathBenefitShare());
        Outlook outlook = entrant.outlook();
        double[] chances = new double[outlook.death() + 1];
        Arrays.setAll(
                chances, end -> outlook.probability(0, outlook.stage(member.state(), member.yearsInState()), end));
        double growth = (1 - scenario.fee())
                * (1 + terms.fixedReturn().orElse(scenario.returns().expected(first)));
        Survivor.Year year =
                member.year(group.balance() * growth, chances, cohort.healthFactors(terms.healthFactorsIn(first)));
        return year.survive(member.state(), year.expectedBalance(member.state()))
                        .lastPayment()
                / (1 + entrant.inflation(1));
    }
}
