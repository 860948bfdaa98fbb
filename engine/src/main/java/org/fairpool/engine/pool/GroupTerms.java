package org.fairpool.engine.pool;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a group's members have agreed to, and how their lives depart from the model. Years are the pool's. Only Fairpool
 * makes one, and it may gain components.
 *
 * @param fixedReturn the group's own yearly return, if it does not share the pool's
 * @param plan the group's own plan, if it does not use the pool's
 * @param mortality a factor on actual death rates, which the pool does not expect
 * @param deathBenefitShare the share of the grown balance that an estate keeps
 * @param healthFactors by year, the last for all later years, the growth in each living state; empty for none
 * @param withdrawals by year, the share withdrawn of what is left after the payment
 * @param follows by year, the state in which the members end it and stay; empty if their fate is drawn
 * @param spouse the second life, if the members are couples
 * @param moneyBack whether an estate gets what was paid in less the payments so far
 * @param deathBenefit an amount that an estate gets
 */
public record GroupTerms(
        OptionalDouble fixedReturn,
        Optional<Plan> plan,
        double mortality,
        double deathBenefitShare,
        List<List<Double>> healthFactors,
        Map<Integer, Double> withdrawals,
        Optional<NavigableMap<Integer, Integer>> follows,
        Optional<Spouse> spouse,
        boolean moneyBack,
        double deathBenefit) {
    /** The terms of single lives whose estates get no refund or fixed amount. */
    public GroupTerms(
            OptionalDouble fixedReturn,
            Optional<Plan> plan,
            double mortality,
            double deathBenefitShare,
            List<List<Double>> healthFactors,
            Map<Integer, Double> withdrawals,
            Optional<NavigableMap<Integer, Integer>> follows) {
        this(
                fixedReturn,
                plan,
                mortality,
                deathBenefitShare,
                healthFactors,
                withdrawals,
                follows,
                Optional.empty(),
                false,
                0);
    }

    /** The health factors of a year of the pool, by living state; empty for none. */
    public List<Double> healthFactorsIn(int year) {
        return healthFactors.isEmpty() ? List.of() : healthFactors.get(Math.min(year, healthFactors.size()) - 1);
    }
}
