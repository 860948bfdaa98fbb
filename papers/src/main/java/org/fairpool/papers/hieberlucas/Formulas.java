package org.fairpool.papers.hieberlucas;

import org.fairpool.api.Entrant;
import org.fairpool.api.Outlook;

/**
 * The paper's formulas for a payoff of 1, as printed. They share no code with the plans, which they are there to check.
 * Arrays are by time, and have no withdrawal at time 0.
 */
final class Formulas {
    static final int ACTIVE = 0;
    static final int DEPENDENT = 1;
    private static final int DEAD = 2;

    private final Entrant entrant;
    private final Outlook outlook;
    private final int last;

    /** For an active entrant on a care table. */
    Formulas(Entrant entrant) {
        this.entrant = entrant;
        this.outlook = entrant.outlook();
        this.last = outlook.years();
    }

    /** (2.4) and (3.25): the account at a time is the value of the later withdrawals. */
    double account(double[] withdrawals, int t) {
        double account = 0;
        for (int u = last; u > t; u--) {
            account = (account + withdrawals[u]) / (1 + entrant.interest(u));
        }
        return account;
    }

    /** (A.1), which accumulates the later withdrawals where it should discount them. */
    double accountA1(double[] withdrawals, int t) {
        double account = 0;
        for (int u = last; u > t; u--) {
            account = (account + withdrawals[u]) * (1 + entrant.interest(u));
        }
        return account;
    }

    /** (2.12) and (3.14): an active member's withdrawals. */
    double[] withdrawals314() {
        double[] withdrawals = new double[last + 1];
        for (int t = last; t > 0; t--) {
            double q = active(t, DEAD);
            withdrawals[t] = (1 - q * account(withdrawals, t)) / (1 + q);
        }
        return withdrawals;
    }

    /** (3.16) and (3.25): the account at the onset of dependency, per unit of uplift. */
    double dependentAccount(int onset) {
        double[] withdrawals = new double[last + 1];
        for (int t = last; t > onset; t--) {
            double q = outlook.probability(t - 1, outlook.stage(DEPENDENT, t - onset - 1), DEAD);
            withdrawals[t] = (1 - q * account(withdrawals, t)) / (1 + q);
        }
        return account(withdrawals, onset);
    }

    /** (3.17): the fair uplift. */
    double uplift317(int onset) {
        return (account(withdrawals314(), onset) + 1) / (dependentAccount(onset) + 1);
    }

    /** (3.26) as printed, which does not solve (C.1): an active member's withdrawals under an uplift fixed in advance. */
    double[] withdrawals326(double uplift) {
        double[] withdrawals = new double[last + 1];
        withdrawals[last] = 1 / (1 + active(last, DEAD));
        for (int t = last - 1; t > 0; t--) {
            double q = active(t, DEAD);
            double p = active(t, DEPENDENT);
            double account = account(withdrawals, t);
            withdrawals[t] =
                    (p * (1 - uplift) - q * account + uplift + p * (account + uplift * dependentAccount(t))) / (1 + q);
        }
        return withdrawals;
    }

    /** (C.1): the average payoff in a year that an active member's withdrawals give. */
    double payoffC1(double[] withdrawals, double uplift, int t) {
        double account = account(withdrawals, t);
        return withdrawals[t]
                + active(t, DEAD) * (account + withdrawals[t])
                + active(t, DEPENDENT) * (account - uplift * dependentAccount(t) + 1 - uplift);
    }

    /** (3.5): the premium of the insured life-care annuity. */
    double annuity35(double uplift) {
        double[][] chances = outlook.occupancy(outlook.stage(ACTIVE, 0));
        double premium = 0;
        for (int t = last; t > 0; t--) {
            for (int stage = 0; stage < outlook.stages(); stage++) {
                premium += chances[t][stage] * (outlook.state(stage) == ACTIVE ? 1 : uplift);
            }
            premium /= 1 + entrant.interest(t);
        }
        return premium;
    }

    private double active(int t, int endState) {
        return outlook.probability(t - 1, outlook.stage(ACTIVE, t - 1), endState);
    }
}
