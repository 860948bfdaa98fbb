package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.plugin.PluginException;

/**
 * One real year's credits, rounded so that they sum exactly to the total. Amounts are in the register's currency, at
 * the end of the year. Immutable.
 *
 * <pre>
 * Settlement year = Settlement.of(Register.of(members), rule, 2);
 * BigDecimal credit = year.credit(0);
 * </pre>
 */
public final class Settlement {
    /** The most decimals that credits may be rounded to. */
    public static final int MOST_DECIMALS = 12;

    /** An imbalance below this share of the pool's money is the arithmetic of doubles, and not worth a word. */
    private static final double NOISE = 1e-12;

    private final Register register;
    private final Outcome outcome;
    private final int deaths;
    private final BigDecimal released;
    private final BigDecimal total;
    private final double imbalance;
    private final RoundedCredits credits;

    private Settlement(Register register, SharingRule rule, int decimals) {
        this.register = register;
        this.outcome = register.outcome();
        double[] exact = new double[register.size()];
        this.imbalance = new CheckedRule(rule, register).share(outcome, exact);
        BigDecimal sum = BigDecimal.ZERO;
        int dead = 0;
        for (int member = 0; member < exact.length; member++) {
            if (outcome.died(member)) {
                sum = sum.add(register.lossOnDeath(member));
                dead++;
            }
        }
        this.deaths = dead;
        this.released = sum;
        this.total = sum.setScale(decimals, RoundingMode.HALF_EVEN);
        this.credits = new RoundedCredits(exact, total);
    }

    /**
     * Settles the year that a register's {@code died} column records.
     *
     * @param decimals from 0 to {@link #MOST_DECIMALS}; 2 for cents
     * @throws BadInputException if the register does not say who died, or the rule declines the pool
     * @throws PluginException if the rule throws, leaks money, or gives a credit that is not a number
     */
    public static Settlement of(Register register, SharingRule rule, int decimals) {
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw new BadInputException(
                    "credits cannot be rounded to " + decimals + " decimals; give a number from 0 to " + MOST_DECIMALS);
        }
        return new Settlement(register, rule, decimals);
    }

    /** The register that was settled. */
    public Register register() {
        return register;
    }

    /** What the dead released, rounded half to even if it has more decimals than the credits. */
    public BigDecimal total() {
        return total;
    }

    /** The number who died. */
    public int deaths() {
        return deaths;
    }

    /** Whether the member died in the year. */
    public boolean died(int member) {
        return outcome.died(member);
    }

    /** What the member released: 0 for a survivor. */
    public BigDecimal loss(int member) {
        BigDecimal loss = died(member) ? register.lossOnDeath(member) : BigDecimal.ZERO;
        return loss.setScale(Math.max(loss.scale(), total.scale()), RoundingMode.UNNECESSARY);
    }

    /** The member's part of the total. */
    public BigDecimal credit(int member) {
        return credits.get(member);
    }

    /** The balance after sharing; for the dead, what the estate gets. It keeps any further decimals of the register. */
    public BigDecimal balance(int member) {
        return (died(member) ? register.deathBenefit(member) : register.balance(member)).add(credit(member));
    }

    /** What an administrator should look into before paying. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(register.warnings());
        if (released.compareTo(total) != 0) {
            warnings.add("The dead released " + released.toPlainString() + ", which is shared as "
                    + total.toPlainString() + ", since the register has more decimals than the credits.");
        }
        Exposure pool = register.exposure();
        double missed = imbalance * pool.sum(pool::balance);
        if (imbalance > NOISE && missed > total.ulp().doubleValue() / 2) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The rule's credits miss the total by %.3g, under a billionth of the pool's money; rounding has"
                            + " spread that over the members.",
                    missed));
        }
        register.who(member -> pool.deathProbability(member) == (died(member) ? 0 : 1))
                .ifPresent(who -> warnings.add("The register gave no chance to the fate of " + who
                        + ": a death with q = 0, or survival with q = 1."));
        register.who(member -> credit(member).signum() < 0)
                .ifPresent(who -> warnings.add("The rule gives a negative credit to " + who + "."));
        register.who(member -> credit(member).signum() < 0 && balance(member).signum() < 0)
                .ifPresent(who -> warnings.add(
                        "The balance after sharing is negative, and so owed to the pool, for " + who + "."));
        return warnings;
    }
}
