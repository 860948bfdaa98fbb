package org.fairpool.engine.lifecycle;

import java.util.Set;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.api.Life;

/**
 * One person's problem. {@link RetireeFile} reads one and checks every value's range.
 *
 * @param life the person at the start
 * @param untilAge the age at which what is left is bequeathed; the last step starts one step before it
 */
public record Retiree(
        Basis basis,
        Life life,
        int untilAge,
        Means means,
        Market market,
        Preferences preferences,
        Offers offers,
        Method method) {

    /**
     * What the retiree has and must pay. Amounts other than wealth are a year's worth.
     *
     * @param pension by state, level
     * @param careCost by state, at the start; 0 in states left out
     * @param inflation of care costs alone, compounded continuously
     * @param consumptionFloor the least consumption; cash below it is topped up
     */
    public record Means(double wealth, ByState pension, ByState careCost, double inflation, double consumptionFloor) {}

    /** A risk-free rate, and the drift and volatility of a geometric Brownian motion, all compounded continuously. */
    public record Market(double riskFree, double mean, double volatility) {}

    /**
     * A year's consumption c is worth u(c) = c^(1−γ)/(1 − γ), or ln c at γ = 1, and a bequest B is worth η·u(φ + B/η).
     *
     * @param discount the yearly factor on later utility
     * @param riskAversion γ
     * @param bequestStrength η, in years; 0 for no bequest motive
     * @param bequestShift φ, a year's worth
     */
    public record Preferences(double discount, double riskAversion, double bequestStrength, double bequestShift) {}

    /**
     * What can be bought at the start. A price is its fair value times one plus its loading; a pool has none.
     *
     * @param healthyOnly whether care cover is sold only to those in the model's first state
     */
    public record Offers(Set<Offer> products, double annuityLoading, double careLoading, boolean healthyOnly) {
        /** Copies the products. */
        public Offers {
            products = Set.copyOf(products);
        }
    }

    /**
     * How finely the problem is solved.
     *
     * @param grid the number of wealth nodes
     * @param lives how many lives a result simulates
     * @param seed of those lives
     */
    public record Method(int stepsPerYear, int grid, int lives, long seed) {}

    /** This retiree at another age, of another sex or in another state. */
    public Retiree as(Life other) {
        return new Retiree(basis, other, untilAge, means, market, preferences, offers, method);
    }

    /** The years planned for: to {@link #untilAge}, or to the end of the model's closing year if that comes first. */
    public int years() {
        return Math.min(untilAge, basis.closingAge() + 1) - life.age();
    }
}
