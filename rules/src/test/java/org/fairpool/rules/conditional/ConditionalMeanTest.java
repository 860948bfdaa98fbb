package org.fairpool.rules.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairpool.rules.Pools.credits;
import static org.fairpool.rules.Pools.of;
import static org.fairpool.rules.Pools.pool;
import static org.fairpool.rules.Pools.withHealthFactors;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.rules.linear.DeterministicRegression;
import org.fairpool.rules.linear.Proportional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionalMeanTest {
    private static final SharingRule RULE = new ConditionalMean();

    private static SharingRule withUnit(double unit) {
        return RULE.with(Arguments.none().with(ConditionalMean.UNIT, unit));
    }

    private static void assertProportional(Exposure pool, Outcome outcome) {
        assertThat(credits(RULE, pool, outcome)).containsExactly(credits(new Proportional(), pool, outcome));
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "60, 80", "200, 220"})
    void agreesWithExactConvolutionInATwoGroupPool(int smallDead, int largeDead) {
        double[] amounts = new double[1000];
        double[] q = new double[1000];
        Arrays.setAll(amounts, member -> member < 600 ? 20_000 : 50_000);
        Arrays.setAll(q, member -> member < 600 ? 0.1 : 0.2);
        int[] dead = IntStream.range(600 - smallDead, 600 + largeDead).toArray();

        double[] credits = credits(RULE, pool(amounts, q), dead);

        double[] exact = LogConvolution.chances(
                List.of(new Kind(2, Math.log(0.1 / 0.9), 600), new Kind(5, Math.log(0.2 / 0.8), 400)),
                2 * smallDead + 5 * largeDead);
        assertThat(credits[0]).isCloseTo(20_000 * exact[0], withinPercentage(1e-8));
        assertThat(credits[999]).isCloseTo(50_000 * exact[1], withinPercentage(1e-8));
    }

    @Test
    void isTheMeanOverAllOutcomesWithTheSameTotal() {
        double[] amounts = of(300, 100, 100, 200, 500, 300, 400, 200, 0);
        double[] q = of(0.1, 0.3, 0.3, 0.9, 0.02, 0.5, 1, 0, 0.4);
        Exposure pool = pool(amounts, q);
        double[] chanceOfTotal = new double[22];
        double[][] lossWithTotal = new double[22][q.length];
        List<int[]> outcomes = IntStream.range(0, 1 << q.length)
                .mapToObj(bits -> IntStream.range(0, q.length)
                        .filter(member -> (bits >> member & 1) == 1)
                        .toArray())
                .toList();
        for (int[] dead : outcomes) {
            Outcome outcome = Outcome.ofDeaths(pool, dead);
            double chance = 1;
            for (int member = 0; member < q.length; member++) {
                chance *= outcome.died(member) ? q[member] : 1 - q[member];
            }
            chanceOfTotal[(int) outcome.total() / 100] += chance;
            for (int member : dead) {
                lossWithTotal[(int) outcome.total() / 100][member] += chance * amounts[member];
            }
        }
        Allocation allocation = RULE.prepare(pool);
        double[] credits = new double[q.length];
        for (int[] dead : outcomes) {
            Outcome outcome = Outcome.ofDeaths(pool, dead);
            int total = (int) outcome.total() / 100;
            allocation.share(outcome, credits);
            double[] expected = chanceOfTotal[total] == 0
                    ? credits(new Proportional(), pool, outcome)
                    : Arrays.stream(lossWithTotal[total])
                            .map(loss -> loss / chanceOfTotal[total])
                            .toArray();
            assertThat(credits).containsExactly(expected, within(1e-10));
        }
    }

    @Test
    void sharesRemaindersByRemainderTimesQ() {
        // One unit was lost, at odds of 1 to 4 and 1 to 1. The remainders 50, 20 and 30 weigh 10, 10 and 3.
        Exposure pool = pool(of(150, 120, 30), of(0.2, 0.5, 0.1));
        assertThat(credits(withUnit(100), pool, 0))
                .containsExactly(of(20 + 500 / 23.0, 80 + 500 / 23.0, 150 / 23.0), within(1e-12));
        assertThat(credits(withUnit(100), pool, 2))
                .containsExactly(of(300 / 23.0, 300 / 23.0, 90 / 23.0), within(1e-12));
    }

    @Test
    void aRemainderThatNobodyCouldLoseMakesTheTotalImpossible() {
        Exposure pool = pool(of(100, 200, 130), of(0.2, 0.4, 0));
        assertThat(credits(withUnit(100), pool, 2)).containsExactly(of(26, 104, 0), within(1e-12));
    }

    @Test
    void survivorsLossesFollowTheDeathCreditsOrElseTheExpectedLosses() {
        Exposure pool = Exposure.of(
                withHealthFactors(100, 0.2, 4), withHealthFactors(100, 0.5, 2), withHealthFactors(300, 0.1, 10));
        assertThat(credits(RULE, pool, Outcome.of(pool, 2, 0, 1)))
                .containsExactly(of(0.2 * 72, 0.8 * 72, 0), within(1e-12));
        assertThat(credits(RULE, pool, Outcome.of(pool, 0, 0, 1)))
                .containsExactly(of(0.2 * -24, 0.5 * -24, 0.3 * -24), within(1e-12));
    }

    @Test
    void isProportionalWhereDeathIsNotTheWholeExpectedLoss() {
        Member plain = Member.of(200, 0.3);
        Member secondRound = Member.of(100, Loss.byState(of(0, -40, 0), of(0.7, 0.2, 0.1)));
        Member biased = Member.of(100, Loss.byState(of(1e-5, 0, 100), of(0.7, 0.2, 0.1)));
        Member insured = Member.of(100, Loss.byState(of(0, 0, -100), of(0.7, 0.2, 0.1)));
        for (Member member : List.of(secondRound, biased, insured)) {
            Exposure pool = Exposure.of(member, plain);
            assertProportional(pool, Outcome.of(pool, 1, 2));
            assertThat(RULE.prepare(pool).fellBack()).isTrue();
        }
        assertThat(RULE.prepare(Exposure.of(plain, plain)).fellBack()).isFalse();
        Exposure immortal = Exposure.of(withHealthFactors(100, 0, 4), withHealthFactors(200, 0, 2));
        assertProportional(immortal, Outcome.of(immortal, 1, 0));
    }

    @Test
    void theDefaultUnitIsAModestCommonDivisorOrATwentiethOfTheMean() {
        double[] q = of(0.1, 0.1, 0.1);
        assertThat(Units.choose(pool(of(6 * 1.03, 10 * 1.03, 15 * 1.03), q))).isCloseTo(1.03, within(1e-14));
        assertThat(Units.choose(pool(of(7, 1000, 0), q))).isEqualTo(1);
        assertThat(Units.choose(pool(of(19, 1001, 0), q))).isEqualTo(25.5);
        assertThat(Units.choose(pool(of(1e200, 3e200, 0), q))).isCloseTo(1e200, withinPercentage(1e-12));
    }

    @Test
    void aUnitTooFineIsDeclinedWithOneThatWouldDo() {
        Exposure pool = pool(of(300_000, 400_000), of(0.1, 0.2));
        assertThat(withUnit(0.01).objection(pool).orElseThrow()).contains("unit of 0.01 ", "'unit' of 0.3 or more");
        assertThatThrownBy(() -> withUnit(0.01).prepare(pool)).isInstanceOf(BadInputException.class);
        assertThat(withUnit(0.25).objection(pool)).isEmpty();
        assertThat(RULE.objection(pool)).isEmpty();
    }

    @Test
    void aFixedUnitClaimsLess() {
        assertThat(RULE.parameters()).containsExactly(ConditionalMean.UNIT);
        assertThat(RULE.with(Arguments.none()).claims()).isEqualTo(RULE.claims());
        assertThat(withUnit(1).claims())
                .contains(Invariant.FAIR)
                .doesNotContain(Invariant.SCALE_FREE, Invariant.AGGREGATE, Invariant.RISK_REDUCING);
    }

    @Test
    void aLargePoolOfDifferentMembersIsCloseToItsLinearLimit() {
        Random random = new Random(2);
        double[] amounts = random.doubles(20_000, 50_000, 900_000).toArray();
        double[] q = random.doubles(20_000, 0.005, 0.2).toArray();
        Exposure pool = pool(amounts, q);
        int[] dead = IntStream.range(0, q.length)
                .filter(member -> random.nextDouble() < q[member])
                .toArray();

        double[] credits = credits(RULE, pool, dead);

        double[] linear = credits(new DeterministicRegression(), pool, dead);
        assertThat(IntStream.range(0, q.length).mapToDouble(member -> credits[member] / linear[member]))
                .allMatch(ratio -> Math.abs(ratio - 1) < 0.01);
    }
}
