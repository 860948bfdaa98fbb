package org.fairpool.rules;

import org.fairpool.api.Exposure;

/** Questions for rules whose theory knows only losses on death. */
public final class DeathRisk {
    /** A survivor's mean loss below this share of their money is rounding. */
    private static final double ROUNDING = 1e-10;

    private DeathRisk() {}

    /** Whether no loss on death is negative, and each member's losses as a survivor average 0. */
    public static boolean isAllThatIsExpected(Exposure pool) {
        for (int member = 0, distinct = pool.distinct(); member < distinct; member++) {
            double amount = pool.lossOnDeath(member);
            double asSurvivor = pool.expectedLoss(member) - amount * pool.deathProbability(member);
            if (amount < 0 || Math.abs(asSurvivor) > ROUNDING * Math.max(amount, pool.balance(member))) {
                return false;
            }
        }
        return true;
    }

    /** Whether anyone may lose money by dying. */
    public static boolean isPresent(Exposure pool) {
        for (int member = 0, distinct = pool.distinct(); member < distinct; member++) {
            if (pool.lossOnDeath(member) * pool.deathProbability(member) > 0) {
                return true;
            }
        }
        return false;
    }
}
