package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fairpool.api.Arguments;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each invariant on a pool small enough to work out on paper. */
class RuleCheckTest {
    private static final Pool TWO = Pool.of(Person.of(1000, 0.1), Person.of(2000, 0.5));
    private static final Pool THREE = Pool.of(Person.of(1000, 0.1), Person.of(2000, 0.5), Person.of(3000, 0.5));
    private static final Pool EQUALS = Pool.of(Person.of(1000, 0.5), Person.of(1000, 0.5));
    private static final Pool ONE_SAFE = Pool.of(Person.of(1000, 0), Person.of(2000, 0.5));

    private static String fault(Invariant invariant, SharingRule rule, Pool pool) {
        return OneCheck.fault(OneCheck.trial(rule, pool, RuleCheck.of(invariant).fault()));
    }

    private static List<String> notJudgedOn(Pool pool) {
        return Stream.of(Invariant.values())
                .map(RuleCheck::of)
                .filter(check -> !check.applies().test(pool))
                .map(RuleCheck::id)
                .toList();
    }

    @Test
    void eachInvariantIsJudgedOnThePoolsThatSuitIt() {
        assertThat(notJudgedOn(TWO)).containsExactly("fair-systematic");
        assertThat(notJudgedOn(TWO.map(person -> person.swinging(0.05)))).containsExactly("fair", "risk-reducing");
        assertThat(notJudgedOn(new Pool(Collections.nCopies(11, Person.of(1000, 0.5)))))
                .containsExactly("fair", "fair-systematic", "risk-reducing");
        assertThat(notJudgedOn(Pool.of(Person.of(1234, 0.5))))
                .containsExactly(
                        "fair-systematic", "non-negative", "aggregate", "monotone", "risk-reducing", "survivors-only");
    }

    @ParameterizedTest
    @EnumSource(names = "SURVIVORS_ONLY", mode = EnumSource.Mode.EXCLUDE)
    void equalPartsAmongEqualsKeepEverythingElse(Invariant invariant) {
        assertThat(fault(invariant, OneCheck.EQUAL_PARTS, EQUALS)).isEqualTo("holds");
    }

    @Test
    void aLeakCountsFromABillionthOfThePoolsMoney() {
        Function<Double, SharingRule> leaking =
                leak -> OneCheck.crediting((pool, outcome, member) -> outcome.loss(member) + leak / 2);
        assertThat(fault(Invariant.SELF_SUSTAINING, leaking.apply(2.9e-6), TWO)).isEqualTo("holds");
        assertThat(fault(Invariant.SELF_SUSTAINING, leaking.apply(3.1e-6), TWO))
                .isEqualTo("the credits do not sum to the total loss: due 0, got 0.0000031");
    }

    @Test
    void aBiasIsGivenAsAShareOfTheExpectedLoss() {
        assertThat(fault(Invariant.FAIR, OneCheck.EQUAL_PARTS, TWO))
                .isEqualTo("the expected credit of member 1 is 450% above their expected loss: due 100, got 550");
        assertThat(fault(Invariant.FAIR, OneCheck.EQUAL_PARTS, TWO.select(1, 0)))
                .contains("is 45% below their expected loss: due 1000, got 550");
        assertThat(fault(Invariant.FAIR, OneCheck.EQUAL_PARTS, ONE_SAFE)).contains("member 1 is above their");
    }

    @Test
    void oneWhoCannotDieOrHasNothingIsNotAtRisk() {
        assertThat(fault(Invariant.NO_RISK_NO_SHARE, OneCheck.EQUAL_PARTS, ONE_SAFE))
                .isEqualTo("member 1 can lose nothing but has a credit: due 0, got 1000");
        Pool penniless = Pool.of(Person.of(1000, 0.5), Person.of(0, 0.5));
        assertThat(fault(Invariant.NO_RISK_NO_SHARE, OneCheck.EQUAL_PARTS, penniless))
                .startsWith("member 2 can lose nothing");
        assertThat(fault(Invariant.NO_RISK_NO_SHARE, OneCheck.OWN_LOSS, penniless))
                .isEqualTo("holds");
    }

    @Test
    void aCreditIsNegativeOnlyBeyondRounding() {
        assertThat(fault(Invariant.NON_NEGATIVE, OneCheck.crediting((pool, outcome, member) -> -1e-6), TWO))
                .isEqualTo("holds");
        assertThat(fault(Invariant.NON_NEGATIVE, OneCheck.crediting((pool, outcome, member) -> -member), TWO))
                .isEqualTo("the credit of member 2 is negative: due 0, got -1");
    }

    @Test
    void riskIsReducedByAFairCreditWithinTheRangeOfTheLoss() {
        Function<Pool, String> fault = pool -> fault(Invariant.RISK_REDUCING, OneCheck.EQUAL_PARTS, pool);
        assertThat(fault.apply(TWO))
                .isEqualTo("the credit of member 1 is above the most that they could lose alone: due 1000, got 1500");
        assertThat(fault.apply(ONE_SAFE)).endsWith("above the most that they could lose alone: due 0, got 1000");
        assertThat(fault.apply(Pool.of(Person.of(1000, 1), Person.of(1000, 0.5))))
                .endsWith("below the least that they could lose alone: due 1000, got 500");
        assertThat(fault.apply(Pool.of(Person.of(1000, 0.1), Person.of(1000, 0.5))))
                .endsWith("expected loss: due 100, got 300");
    }

    @Test
    void theDeadMayKeepMoneyOnlyWhenNoSurvivorWasAtRisk() {
        assertThat(fault(Invariant.SURVIVORS_ONLY, OneCheck.OWN_LOSS, TWO))
                .isEqualTo("member 1 dies but has a credit: due 0, got 1000");
        assertThat(fault(Invariant.SURVIVORS_ONLY, OneCheck.OWN_LOSS, ONE_SAFE)).isEqualTo("holds");
        SharingRule toTheOther = OneCheck.crediting((pool, outcome, member) -> outcome.loss(1 - member));
        assertThat(fault(Invariant.SURVIVORS_ONLY, toTheOther, TWO)).isEqualTo("holds");
    }

    @Test
    void aFavouredPlaceShowsInASwapOrARotation() {
        Function<Integer, SharingRule> favouring =
                place -> OneCheck.crediting((pool, outcome, member) -> member == place ? outcome.total() : 0);
        assertThat(fault(Invariant.SYMMETRIC, favouring.apply(0), THREE))
                .isEqualTo(
                        "the credit of member 2 does not follow when members 1 and 2 change places: due 0, got 1000");
        assertThat(fault(Invariant.SYMMETRIC, favouring.apply(2), THREE))
                .isEqualTo("the credit of member 3 does not follow when member 1 is listed last: due 1000, got 0");
        assertThat(fault(Invariant.SYMMETRIC, favouring.apply(0), TWO.select(0)))
                .isEqualTo("holds");
        assertThat(fault(Invariant.SYMMETRIC, OneCheck.OWN_LOSS, THREE)).isEqualTo("holds");
    }

    @Test
    void aFixedAmountShowsInALargerCurrencyAndRoundingInASmallerOne() {
        assertThat(fault(Invariant.SCALE_FREE, OneCheck.crediting((pool, outcome, member) -> 1), TWO))
                .endsWith("member 1 does not follow when all amounts are multiplied by 1000: due 1000, got 1");
        SharingRule whole = OneCheck.crediting((pool, outcome, member) -> Math.floor(outcome.loss(member)));
        assertThat(fault(Invariant.SCALE_FREE, whole, TWO)).endsWith("by 0.0009765625: due 0.9765625, got 0");
    }

    @Test
    void outcomesAreComparedByTheirTotals() {
        assertThat(fault(Invariant.AGGREGATE, OneCheck.OWN_LOSS, TWO)).isEqualTo("holds");
        assertThat(fault(Invariant.AGGREGATE, OneCheck.OWN_LOSS, THREE))
                .isEqualTo("at a total of 3000 the credit of member 1 differs from that at a total of 3000 from the"
                        + " death of member 1 and 2: due 1000, got 0");
        assertThat(fault(Invariant.MONOTONE, OneCheck.OWN_LOSS, TWO))
                .isEqualTo("at a total of 2000 the credit of member 1 is less than that at a total of 1000 from the"
                        + " death of member 1: due 1000, got 0");
        assertThat(fault(Invariant.MONOTONE, OneCheck.crediting((pool, outcome, member) -> -outcome.total()), TWO))
                .endsWith("at a total of 0 from 0 deaths: due 0, got -1000");
    }

    @Test
    void anAuthorsInvariantSeesEveryOutcomeAndFailsByFalsehoodOrByThrowing() {
        Function<Predicate<Trial>, String> fault = holds -> OneCheck.fault(OneCheck.trial(
                OneCheck.OWN_LOSS, TWO, RuleCheck.own("mine", holds).fault()));
        assertThat(fault.apply(trial -> trial.outcomes() == 4 && trial.probability(1) == 0.05))
                .isEqualTo("holds");
        assertThat(fault.apply(trial -> false)).isEqualTo("it is false of this pool");
        assertThat(fault.apply(trial -> trial.credit(4, 0) > 0)).contains("IndexOutOfBounds");

        assertThat(RuleCheck.own("mine", trial -> true).applies())
                .accepts(TWO)
                .rejects(new Pool(Collections.nCopies(11, Person.of(1, 0.5))));
    }

    @Test
    void samplingFindsABiasButNoneInAFairRule() {
        Function<Trial, String> sampled = trial -> OneCheck.fault(SampledFairness.fault(trial, 1, share -> {}));
        Pool pool = Pool.of(Person.of(1000, 0.4), Person.of(1000, 0.6));
        assertThat(OneCheck.trial(OneCheck.OWN_LOSS, pool, sampled)).isEqualTo("holds");
        assertThat(OneCheck.trial(OneCheck.EQUAL_PARTS, pool, sampled))
                .matches("the mean credit of member 1 is .*% above their expected loss: due 400, got (49|50)\\d.*");
    }

    @Test
    void equalPartsAreAsUnfairAtEverySize() {
        // Expected losses of 100 and 900, so the first half get five times their due.
        SharingRule rule = ((Stubs.Rule) OneCheck.EQUAL_PARTS).only(pool -> pool.size() <= 8);
        for (boolean randomRates : List.of(false, true)) {
            List<Bias> biases = measure(rule, randomRates);
            assertThat(biases).extracting(Bias::members).containsExactly(2, 8);
            assertThat(biases).allSatisfy(bias -> assertThat(bias.share()).isCloseTo(4, within(1e-12)));
        }
    }

    @Test
    void randomRatesMoveTogetherInTheStandardPool() {
        // The second member is paid if both die: a chance of 0.03, and the covariance 0.05 × 0.15 more.
        SharingRule rule = OneCheck.crediting(
                        (pool, outcome, member) -> member == 0 ? outcome.loss(0) : outcome.total() == 4000 ? 30_000 : 0)
                .only(pool -> pool.size() == 2);
        assertThat(measure(rule, false)).containsExactly(new Bias(2, 0));
        assertThat(measure(rule, true).get(0).share()).isCloseTo(0.25, within(1e-12));
    }

    private static List<Bias> measure(SharingRule rule, boolean randomRates) {
        return OneCheck.get(caller ->
                BiasBySize.measure(new ConfiguredRule(caller, rule, Arguments.none()), pool -> pool, randomRates));
    }

    @Test
    void aBiasFadesAtThePowerOfItsLastTwoSizes() {
        Function<Double, String> after = share -> BiasBySize.describe(List.of(new Bias(2, 0.4), new Bias(8, share)));
        assertThat(after.apply(0.2))
                .isEqualTo("In a standard pool the bias is 40% with 2, 20% with 8 members, falling by then as 1/n^0.5");
        assertThat(after.apply(0.39)).endsWith("it does not fade");
        assertThat(after.apply(0.0)).endsWith("it vanishes");
        assertThat(BiasBySize.describe(List.of(new Bias(2, 0.4)))).endsWith("40% with 2 members");
        assertThat(BiasBySize.describe(List.of(new Bias(2, 0)))).contains("miss this fault");
    }

    @Test
    void samplingSaysWhatBiasItWouldShow() {
        // Six standard errors of 2,000 tosses of a coin, and ten unseen values, over the mean.
        double[] shown = new double[1];
        OneCheck.trial(OneCheck.OWN_LOSS, EQUALS, trial -> SampledFairness.fault(trial, 1, share -> shown[0] = share));
        assertThat(shown[0]).isCloseTo(6 / Math.sqrt(2000) + 10.0 / 2000, within(0.001));
    }
}
