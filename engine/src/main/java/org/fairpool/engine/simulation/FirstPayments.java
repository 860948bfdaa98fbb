package org.fairpool.engine.simulation;

import org.fairpool.api.Life;
import org.fairpool.api.Loss;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;

/**
 * The yardstick of income risk: the first payment that a group's member would get by staying in their joining state,
 * earning the expected return and being credited their expected loss at the best estimate, in both rounds.
 */
final class FirstPayments {
    private FirstPayments() {}

    /** The payment of each group; 0 for one that joins at the closing age. */
    static double[] of(Scenario scenario, Roster roster, Contracts contracts) {
        double[] payments = new double[roster.groups.size()];
        for (int index = 0; index < payments.length; index++) {
            Group group = roster.groups.get(index);
            if (group.life().age() < roster.population.basis().closingAge()) {
                Contracts.Kind kind = contracts.kinds.get(contracts.kindOf[index]);
                double balance = balance(scenario, roster, index, kind);
                payments[index] =
                        Culprit.during(() -> "for the group '" + group.id() + "'", () -> pay(group, kind, balance));
            }
        }
        return payments;
    }

    private static double balance(Scenario scenario, Roster roster, int index, Contracts.Kind kind) {
        Group group = roster.groups.get(index);
        Life life = group.life();
        int year = group.joined() + 1;
        double growth =
                1 + group.terms().fixedReturn().orElse(scenario.returns().expected(year));
        double grown = group.balance() * (1 - scenario.fee()) * growth;
        double[] chances =
                kind.firstChances().stream().mapToDouble(Double::doubleValue).toArray();
        double[] losses = new double[chances.length];
        HealthFactors.losses(roster.profiles.get(roster.profileOf[index]), year, chances, losses);
        double balance = grown * (1 + gainOfStaying(life.state(), chances, losses));
        Life asModelled = roster.stages.life(life, roster.stages.stage(life.state(), life.yearsInState()));
        if (kind.secondRound(asModelled, 1, losses)) {
            balance += group.balance() * gainOfStaying(life.state(), chances, losses);
        }
        return balance;
    }

    private static double gainOfStaying(int state, double[] chances, double[] losses) {
        return Loss.byState(losses, chances).mean() - losses[state];
    }

    private static double pay(Group group, Contracts.Kind kind, double balance) {
        int[] since = {group.joined() - group.life().yearsInState()};
        AccountCursor account = new AccountCursor(since, new double[1], new double[kind.slots()], kind.slots());
        account.enter(group.joined(), group.life().age(), group.joined() + 1, group.balance(), kind.slots());
        account.state = group.life().state();
        account.balance = balance;
        return Math.min(balance, kind.plan().call(() -> kind.schedule().payment(account)));
    }
}
