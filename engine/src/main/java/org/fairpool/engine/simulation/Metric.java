package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonValue;

/**
 * What a run measures of a group. The last five describe r, a survivor's income over the first payment that they would
 * get by staying in their joining state and being credited their expected loss, over the group's survivor-years,
 * discounted. Each is a smooth function of sums taken path by path, which gives its standard error by the delta method.
 */
public enum Metric {
    /** Survivors' incomes, discounted to joining, per unit paid in. */
    PRESENT_VALUE("presentValue", "present value", true, Sums.INCOME),
    /** The present value plus estates, withdrawals and the final balance. */
    MONEYS_WORTH("moneysWorth", "money's worth", true, Sums.RECEIVED),
    /** The share of member-years in which the rule's credit is below zero. */
    NEGATIVE_CREDIT("negativeCredit", "chance of a negative credit", false, Sums.NEGATIVE_CREDITS, Sums.MEMBER_YEARS),
    /** The standard deviation of r. */
    INCOME_SD("incomeSd", "deviation of income", false, Sums.EXCESS, Sums.SURVIVOR_YEARS, Sums.EXCESS_SQUARED),
    /** P(r &lt; 1). */
    SHORTFALL_CHANCE("shortfallChance", "chance of a shortfall", false, Sums.BELOW, Sums.SURVIVOR_YEARS),
    /** E[max(1 − r, 0)]. */
    EXPECTED_SHORTFALL("expectedShortfall", "expected shortfall", false, Sums.SHORTFALL, Sums.SURVIVOR_YEARS),
    /** The sure r that is worth as much as max(r, floor), under {@link IncomeRisk}. */
    CERTAINTY_EQUIVALENT("certaintyEquivalent", "certainty equivalent", true, Sums.UTILITY, Sums.SURVIVOR_YEARS),
    /** P(r &lt; floor). */
    SHARE_FLOORED("shareFloored", "share floored", false, Sums.FLOORED, Sums.SURVIVOR_YEARS);

    private final String id;
    private final String words;
    private final boolean higherIsBetter;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never leaves the package.
    final int[] sums;

    Metric(String id, String words, boolean higherIsBetter, int... sums) {
        this.id = id;
        this.words = words;
        this.higherIsBetter = higherIsBetter;
        this.sums = sums;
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
        if (this == CERTAINTY_EQUIVALENT) {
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
