package org.fairpool.rules.plans;

import java.util.function.IntToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Entrant;
import org.fairpool.api.Outlook;

/**
 * Hieber and Lucas's (2022) backward recursion, for any model. A survivor who ends year t in stage k needs V_k = c_k(t)
 * + α_k·b(t): an account and a payoff. They expect a mortality credit of q times their grown account, and a morbidity
 * credit of Σ p_jk·(V_j − V_k), so
 *
 * <pre>(1 + i)·c_j(t − 1) = (q_j·V_j + Σ p_jk·V_k) / (1 + q_j),</pre>
 *
 * with c = 0 at the closing age. For two states this solves their (C.1); their (3.26) does not.
 */
final class Accounts {
    private final Outlook outlook;
    private final double[][] accounts;
    private final double[][] needs;

    private Accounts(Entrant entrant, IntToDoubleFunction payoff, double[] uplifts, boolean sharesMorbidity) {
        this.outlook = entrant.outlook();
        this.accounts = new double[outlook.years() + 1][outlook.stages()];
        this.needs = new double[outlook.years() + 1][outlook.stages()];
        for (int t = outlook.years(); t > 0; t--) {
            double base = payoff.applyAsDouble(t);
            for (int stage = 0; stage < outlook.stages(); stage++) {
                needs[t][stage] = accounts[t][stage] + uplifts[outlook.state(stage)] * base;
            }
            for (int stage = 0; stage < outlook.stages(); stage++) {
                double q = outlook.probability(t - 1, stage, outlook.death());
                double ofStayer = needs[t][outlook.next(stage, outlook.state(stage))];
                double expected = sharesMorbidity ? q * ofStayer + expectedNeed(t, stage) : ofStayer;
                accounts[t - 1][stage] = expected / ((1 + q) * (1 + entrant.interest(t)));
            }
        }
    }

    /** The accounts for an uplift in each state, where a second round makes up for a change of state. */
    static Accounts withUplifts(Entrant entrant, IntToDoubleFunction payoff, double[] uplifts) {
        return new Accounts(entrant, payoff, uplifts, true);
    }

    /** The accounts of (3.14) and (3.16), for a unit payoff in each of two states, as if nobody changed state. */
    static Accounts stateByState(Entrant entrant, IntToDoubleFunction payoff) {
        return new Accounts(entrant, payoff, new double[] {1, 1}, false);
    }

    private double expectedNeed(int t, int from) {
        double sum = 0;
        for (int end = 0; end < outlook.death(); end++) {
            sum += outlook.probability(t - 1, from, end) * needs[t][outlook.next(from, end)];
        }
        return sum;
    }

    /** c(t): what is left after the payment. */
    double account(int t, int stage) {
        return accounts[t][stage];
    }

    /** V(t): the account and the payoff together; at time 0 there is no payoff. */
    double need(int t, int stage) {
        return t == 0 ? accounts[0][stage] : needs[t][stage];
    }

    /** c(0) in a stage. It is 0 only at the closing age, where there is no payoff left to buy. */
    double premium(int stage) {
        double premium = accounts[0][stage];
        if (outlook.years() > 0 && !(premium > 0 && Double.isFinite(premium))) {
            throw new BadInputException("for someone who joins at age "
                    + outlook.life(0, stage).age() + ", the payoff is worth " + premium
                    + ", so no amount buys it; give a 'payoff' and an 'uplift' that are above 0 and of ordinary size");
        }
        return premium;
    }
}
