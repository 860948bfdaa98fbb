package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.plugin.PluginException;

/**
 * One real year's credits, rounded so that they sum exactly to the total, less what a reserve takes. Amounts are in the register's currency, at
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

    private final Register register;
    private final Outcome outcome;
    private final int deaths;
    private final BigDecimal released;
    private final BigDecimal total;
    private final Credits credits;

    private Settlement(Register register, SharingRule rule, int decimals) {
        this.register = register;
        this.outcome = register.outcome();
        BigDecimal sum = BigDecimal.ZERO;
        int dead = 0;
        for (int member = 0; member < register.size(); member++) {
            if (outcome.died(member)) {
                sum = sum.add(register.lossOnDeath(member));
                dead++;
            }
        }
        this.deaths = dead;
        this.released = sum;
        this.total = sum.setScale(decimals, RoundingMode.HALF_EVEN);
        this.credits = new Credits(register.round(), rule, outcome, total);
    }

    /**
     * Settles the year that a register's {@code died} column records.
     *
     * @param decimals from 0 to {@link #MOST_DECIMALS}; 2 for cents
     * @throws BadInputException if the register does not say who died, or the rule declines the pool
     * @throws PluginException if the rule throws, leaks money, or gives a credit that is not a number
     */
    public static Settlement of(Register register, SharingRule rule, int decimals) {
        checkDecimals(decimals);
        return new Settlement(register, rule, decimals);
    }

    static void checkDecimals(int decimals) {
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw new BadInputException(
                    "`decimals`",
                    "credits cannot be rounded to " + decimals + " decimals; give a number from 0 to " + MOST_DECIMALS);
        }
    }

    /** The credits as a whole, with what became of the reserve. */
    public Credits credits() {
        return credits;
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
        return credits.of(member);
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
        warnings.addAll(credits.warnings());
        Exposure pool = register.exposure();
        register.round()
                .who(member -> pool.deathProbability(member) == (died(member) ? 0 : 1))
                .ifPresent(who -> warnings.add("The register gave no chance to the fate of " + who
                        + ": a death with q = 0, or survival with q = 1."));
        register.round()
                .who(member -> credit(member).signum() < 0 && balance(member).signum() < 0)
                .ifPresent(who -> warnings.add(
                        "The balance after sharing is negative, and so owed to the pool, for " + who + "."));
        return warnings;
    }
}
