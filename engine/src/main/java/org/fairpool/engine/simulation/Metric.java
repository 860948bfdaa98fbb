package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import org.fairpool.engine.simulation.records.Sum;

/**
 * What a run measures of a group, mostly over its survivor-years, discounted. The <em>first payment</em> is what a member
 * would get by staying in their joining state and being credited their expected loss, and r is an income over it. The
 * <em>yardstick</em> is the level income of a fair life annuity, the same for every contender, and x is an income over
 * that. Each metric is a smooth function of sums taken path by path, which gives its standard error by the delta method.
 */
public enum Metric {
    /** Survivors' incomes, discounted to joining, per unit paid in. */
    PRESENT_VALUE("presentValue", "present value", true, Sum.INCOME),
    /** The present value plus estates, withdrawals and the final balance. */
    MONEYS_WORTH("moneysWorth", "money's worth", true, Sum.RECEIVED),
    /** The share of member-years in which the rule's credit is below zero. */
    NEGATIVE_CREDIT("negativeCredit", "chance of a negative credit", false, Sum.NEGATIVE_CREDITS, Sum.MEMBER_YEARS),
    /** The standard deviation of r. */
    INCOME_SD("incomeSd", "deviation of income", false, Sum.EXCESS, Sum.SURVIVOR_YEARS, Sum.EXCESS_SQUARED),
    /** P(r &lt; 1). */
    SHORTFALL_CHANCE("shortfallChance", "chance of a shortfall", false, Sum.BELOW, Sum.SURVIVOR_YEARS),
    /** E[max(1 − r, 0)]. */
    EXPECTED_SHORTFALL("expectedShortfall", "expected shortfall", false, Sum.SHORTFALL, Sum.SURVIVOR_YEARS),
    /** The sure r that is worth as much as max(r, floor), under {@link IncomeRisk}. */
    CERTAINTY_EQUIVALENT("certaintyEquivalent", "certainty equivalent", true, Sum.UTILITY, Sum.SURVIVOR_YEARS),
    /** P(r &lt; floor). */
    SHARE_FLOORED("shareFloored", "share floored", false, Sum.FLOORED, Sum.SURVIVOR_YEARS),

    /** The first payment per unit paid in, averaged over members. */
    STARTING_INCOME("startingIncome", "starting income", true, Sum.STARTING_INCOMES, Sum.ENTRANTS),

    /** The sure x that is worth as much as max(x, floor). One who outlives the run buys a fair annuity with their balance. */
    EQUIVALENT_ANNUITY("equivalentAnnuity", "equivalent annuity", true, Sum.LIFETIME_UTILITY, Sum.LIFETIME_YEARS),

    /** The deviation of x from its mean for that kind of entrant, year and state, over the mean x. */
    LUCK("luck", "luck", false, Sum.X_GAPS, Sum.X_YEARS, Sum.X),

    /** The share of survivor-years, from the second and with the state unchanged, in which the income was cut. */
    CUT_CHANCE("cutChance", "chance of a cut", false, Sum.CUTS, Sum.LATER_YEARS),

    /** The share of members whose income is never cut below the first payment. */
    STABLE_SHARE("stableShare", "share with a stable income", true, Sum.STABLE, Sum.ENTRANTS),

    /** The present value of what estates get, per unit paid in. Whether more is better is a matter of taste. */
    TO_ESTATES("toEstates", "value to estates", true, Sum.ESTATES),

    /**
     * The present value, per unit paid in, of what a group is credited beyond its due at the actual chances. The pool's
     * is the mean of its groups' absolute values, so less is better.
     */
    SUBSIDY("subsidy", "subsidy", false, Sum.SUBSIDY);

    private final String id;
    private final String words;
    private final boolean higherIsBetter;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never leaves the package.
    final int[] sums;

    Metric(String id, String words, boolean higherIsBetter, Sum... sums) {
        this.id = id;
        this.words = words;
        this.higherIsBetter = higherIsBetter;
        this.sums = Arrays.stream(sums).mapToInt(Sum::index).toArray();
    }

    /** The name in results and on the command line. */
    @JsonValue
    public String id() {
        return id;
    }

    /** The name in a sentence. */
    public String words() {
        return words;
    }

    /** Whether a member would rather have more of it. */
    public boolean higherIsBetter() {
        return higherIsBetter;
    }

    /** The metric at the means of its {@link #sums}, and its gradient with respect to them; NaN if it has no value. */
    double evaluate(double[] means, double paidIn, IncomeRisk risk, double[] gradient) {
        if (sums.length == 1) {
            gradient[0] = 1 / paidIn;
            return paidIn > 0 ? means[0] / paidIn : Double.NaN;
        }
        double weight = means[1];
        double ratio = means[0] / weight;
        double value = ratio;
        double slope = 1;
        if (this == LUCK) {
            // A gap within rounding of the mean is no luck.
            value = Math.sqrt(Math.max(0, means[0]) * weight) / Math.abs(means[2]);
            value = value < 1e-12 ? 0 : value;
            gradient[0] = value == 0 ? 0 : value / (2 * means[0]);
            gradient[1] = value / (2 * weight);
            gradient[2] = -value / means[2];
            return value;
        }
        if (this == CERTAINTY_EQUIVALENT || this == EQUIVALENT_ANNUITY) {
            value = risk.equivalent(ratio);
            slope = risk.equivalentSlope(ratio);
        } else if (this == INCOME_SD) {
            double square = means[2] / weight;
            double variance = square - ratio * ratio;
            // A variance within rounding of the mean square is that of an income which never moves.
            value = variance <= 1e-13 * square ? 0 : Math.sqrt(variance);
            double half = value == 0 ? 0 : 0.5 / value / weight;
            gradient[0] = -2 * ratio * half;
            gradient[1] = (2 * ratio * ratio - square) * half;
            gradient[2] = half;
            return value;
        }
        gradient[0] = slope / weight;
        gradient[1] = -slope * ratio / weight;
        return value;
    }
}
