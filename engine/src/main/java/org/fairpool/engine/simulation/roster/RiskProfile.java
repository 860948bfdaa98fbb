package org.fairpool.engine.simulation.roster;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * All that decides a member's chances and loss per unit of balance, but for their stage, a single life's own
 * mortality, and amounts promised to their estate.
 *
 * @param cohort the number of their cohort
 * @param coupleMortality the factor on both death rates of a couple; 1 for a single life
 * @param deathBenefitShare the share of the grown balance that an estate keeps
 * @param healthFactors as in the group's terms
 * @param follows as in the group's terms
 */
public record RiskProfile(
        int cohort,
        double coupleMortality,
        double deathBenefitShare,
        List<List<Double>> healthFactors,
        Optional<NavigableMap<Integer, Integer>> follows) {}
