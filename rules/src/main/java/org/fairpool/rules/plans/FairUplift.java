package org.fairpool.rules.plans;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Account;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;

/**
 * Hieber and Lucas's (2022) section 3.C.1. Someone who becomes dependent at time T keeps their own money, and the higher
 * mortality credits turn it into α(T) times the payoff: equation (3.17). So there is no second round. Someone who joins
 * dependent pays an active entrant's premium, for the uplift α(0) that it buys.
 */
final class FairUplift implements Schedule {
    private static final int ACTIVE = 0;
    private static final int DEPENDENT = 1;

    private final double premium;
    private final double[] upliftByOnset;
    /** Per unit of stake, and in dependency per unit of uplift. */
    private final StageTable accounts;

    FairUplift(Entrant entrant, IntToDoubleFunction payoff) {
        Outlook outlook = entrant.outlook();
        if (outlook.death() != 2 || FixedUplift.canLeave(outlook)[DEPENDENT]) {
            throw new BadInputException("'uplift: fair' needs two living states and no recovery, but the model has "
                    + (outlook.death() == 2 ? "recovery" : outlook.death() + " living states")
                    + "; give 'uplift' as a number, or as one for each state");
        }
        Accounts unit = Accounts.stateByState(entrant, payoff);
        Life life = entrant.life();
        int yearsActive = life.state() == ACTIVE ? life.yearsInState() : 0;
        int yearsDependent = life.state() == DEPENDENT ? life.yearsInState() : 0;
        this.premium = unit.premium(outlook.stage(ACTIVE, yearsActive));
        this.upliftByOnset = new double[outlook.years() + 1];
        for (int onset = 0; onset <= outlook.years(); onset++) {
            double has = unit.need(onset, outlook.stage(ACTIVE, yearsActive + onset));
            double needs = unit.need(onset, outlook.stage(DEPENDENT, onset == 0 ? yearsDependent : 0));
            upliftByOnset[onset] = needs > 0 ? has / needs : 1;
        }
        this.accounts = new StageTable(outlook, (t, stage) -> unit.account(t, stage) / premium);
    }

    @Override
    public double payment(Account survivor) {
        double uplift = survivor.state() == ACTIVE
                ? 1
                : upliftByOnset[Math.max(0, survivor.yearsInPool() - survivor.yearsInState())];
        return Payoff.beyond(survivor.stake() * uplift * accounts.of(survivor), survivor);
    }

    @Override
    public OptionalDouble premium() {
        return OptionalDouble.of(premium);
    }
}
