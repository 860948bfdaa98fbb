package org.fairpool.engine.settlement;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Loss;
import org.fairpool.api.SharingRule;

/**
 * By what share a member's weight in the total changes when one statistic of their cohort's death rate rises, and the
 * other two stay: Zhou et al. (2024), Table 2. The weight is a linear rule's slope, and under any other a survivor's
 * share of the total, over outcomes that are held fixed. A cohort is a class of the covariance
 * or, where rates are known, those with the same chance of dying. NaN where the weight is 0 or there is no covariance.
 *
 * @param mean for a mean that is 1% higher
 * @param variance for a variance that is 1% higher
 * @param correlation for correlations with all other cohorts that are 0.01 higher
 */
public record Sensitivity(double mean, double variance, double correlation) {
    private static final double STEP = 0.01;
    private static final int MOST_COHORTS = 200;

    /** The outcomes stay the same while the rule is told of other rates, so few are needed. */
    private static final int MOST_DRAWS = 1000;

    /**
     * The sensitivities of some members, by member.
     *
     * @throws BadInputException if they are of more than 200 cohorts, or as {@link Explanation#of} does
     */
    public static Map<Integer, Sensitivity> of(SharingRound round, SharingRule rule, long seed, int... members) {
        Exposure pool = round.exposure();
        RandomRates rates = round.rates();
        boolean random = rates.areRandom();
        IntToDoubleFunction cohortOf = random ? rates::classOf : pool::deathProbability;
        Map<Double, List<Integer>> cohorts = IntStream.of(members)
                .boxed()
                .collect(Collectors.groupingBy(cohortOf::applyAsDouble, LinkedHashMap::new, Collectors.toList()));
        if (cohorts.size() > MOST_COHORTS) {
            throw new BadInputException(
                    "`sensitivities`",
                    "the members are of " + cohorts.size() + " cohorts, and the limit is " + MOST_COHORTS
                            + "; choose some with `member`");
        }
        Explanation base = told(round, round, rule, seed);
        Map<Integer, Sensitivity> found = new LinkedHashMap<>();
        cohorts.forEach((cohort, ofCohort) -> {
            Loss[] raised = new Loss[round.size()];
            Arrays.setAll(raised, member -> {
                double factor = cohortOf.applyAsDouble(member) == cohort ? 1 + STEP : 1;
                return round.losses().withDeathChance(member, Math.min(1, factor * pool.deathProbability(member)));
            });
            IntToDoubleFunction mean =
                    change(base, told(round, round.with(new Losses.ByState(raised), rates), rule, seed));
            IntToDoubleFunction variance = member -> Double.NaN;
            IntToDoubleFunction correlation = variance;
            if (random) {
                int riskClass = cohort.intValue();
                variance = change(
                        base,
                        told(round, round.with(round.losses(), rates.changed(riskClass, 1 + STEP, 0)), rule, seed));
                correlation = change(
                        base, told(round, round.with(round.losses(), rates.changed(riskClass, 1, STEP)), rule, seed));
            }
            for (int member : ofCohort) {
                found.put(
                        member,
                        new Sensitivity(
                                mean.applyAsDouble(member),
                                variance.applyAsDouble(member),
                                correlation.applyAsDouble(member)));
            }
        });
        return found;
    }

    /** The round's own outcomes, shared by a rule that is told of other rates. */
    private static Explanation told(SharingRound round, SharingRound other, SharingRule rule, long seed) {
        int draws = Math.min(MOST_DRAWS, Explanation.defaultDraws(round.size()));
        return new Explanation(round, new CheckedRule(rule, other), draws, seed);
    }

    private static IntToDoubleFunction change(Explanation before, Explanation after) {
        return member -> {
            double weight = before.weight(member);
            return weight == 0 ? Double.NaN : (after.weight(member) - weight) / Math.abs(weight);
        };
    }
}
