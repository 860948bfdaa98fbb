package org.fairpool.rules.plans;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Account;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;

/**
 * Hieber and Lucas's (2022) section 3.C.2: an uplift fixed in advance for each state. A survivor is paid whatever
 * exceeds the account of their new state, after a second round in which they release V_j − V_k.
 */
final class FixedUplift implements Schedule {
    private final int years;
    private final double premium;
    private final boolean[] canLeave;
    private final boolean amongAll;
    // Both per unit of stake.
    private final StageTable accounts;
    private final StageTable needs;

    /** @param amongAll whether those whose state cannot change take part in the second round too */
    FixedUplift(Entrant entrant, IntToDoubleFunction payoff, double[] uplifts, boolean amongAll) {
        Outlook outlook = entrant.outlook();
        Accounts unit = Accounts.withUplifts(entrant, payoff, uplifts);
        this.years = outlook.years();
        this.premium = unit.premium(
                outlook.stage(entrant.life().state(), entrant.life().yearsInState()));
        this.canLeave = canLeave(outlook);
        this.amongAll = amongAll;
        this.accounts = new StageTable(outlook, (t, stage) -> unit.account(t, stage) / premium);
        this.needs = new StageTable(outlook, (t, stage) -> unit.need(t, stage) / premium);
    }

    /** For each living state, whether it ever leads to another. */
    static boolean[] canLeave(Outlook outlook) {
        boolean[] leaves = new boolean[outlook.death()];
        for (int t = 0; t < outlook.years(); t++) {
            for (int stage = 0; stage < outlook.stages(); stage++) {
                int state = outlook.state(stage);
                for (int end = 0; end < outlook.death(); end++) {
                    leaves[state] |= end != state && outlook.probability(t, stage, end) > 0;
                }
            }
        }
        return leaves;
    }

    @Override
    public double payment(Account survivor) {
        return Payoff.beyond(survivor.stake() * accounts.of(survivor), survivor);
    }

    @Override
    public boolean secondRound(Life atStart, int yearsInPool, double[] lossByEndState) {
        int state = atStart.state();
        if (yearsInPool > years || !canLeave[state]) {
            return amongAll && yearsInPool <= years;
        }
        double ofStayer = needs.at(yearsInPool, state, atStart.yearsInState() + 1);
        for (int end = 0; end < canLeave.length; end++) {
            if (end != state) {
                lossByEndState[end] = ofStayer - needs.at(yearsInPool, end, 0);
            }
        }
        return true;
    }

    @Override
    public OptionalDouble premium() {
        return OptionalDouble.of(premium);
    }
}
