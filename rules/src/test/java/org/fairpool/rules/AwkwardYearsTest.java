package org.fairpool.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.rules.Pools.credits;
import static org.fairpool.rules.Pools.of;
import static org.fairpool.rules.Pools.pool;
import static org.fairpool.rules.Pools.withHealthFactors;

import java.util.Arrays;
import java.util.List;
import org.fairpool.api.Exposure;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.rules.conditional.ConditionalMean;
import org.fairpool.rules.linear.JointExpectation;
import org.fairpool.rules.linear.Proportional;
import org.fairpool.rules.survivors.AliveOnly;
import org.fairpool.rules.survivors.GroupSelfAnnuitisation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The years on which the papers' formulas break. Expected values are worked by hand. */
class AwkwardYearsTest {
    @ParameterizedTest
    @MethodSource("org.fairpool.rules.ReferenceRegisterTest#withoutReserve")
    void everyOutcomeAddsUpEvenAnImpossibleOne(SharingRule rule) {
        List<Member> members = List.of(
                withHealthFactors(1000, 0, 50),
                withHealthFactors(2500.37, 1, 10),
                withHealthFactors(0, 0.3, 0),
                withHealthFactors(70_000, 0.02, 9000));
        for (int chosen = 1; chosen < 16; chosen++) {
            int bits = chosen;
            Exposure pool = Exposure.of(members.stream()
                    .filter(member -> (bits >> members.indexOf(member) & 1) == 1)
                    .toList());
            for (int code = 0; code < Math.pow(3, pool.size()); code++) {
                int digits = code;
                int[] states = new int[pool.size()];
                Arrays.setAll(states, member -> digits / (int) Math.pow(3, member) % 3);
                Outcome outcome = Outcome.of(pool, states);
                assertThat(Arrays.stream(credits(rule, pool, outcome)).sum()).isCloseTo(outcome.total(), within(1e-8));
            }
        }
    }

    @Test
    void negativeExpectedLossesWeighByTheirSize() {
        Exposure pool = Exposure.of(
                Member.of(100, Loss.byState(of(0, -60, 0), of(0.5, 0.5, 0))),
                Member.of(100, Loss.byState(of(0, 20, 0), of(0.5, 0.5, 0))));
        // Means −30 and 10; the total 20 is 40 above its mean, and is split 3 to 1.
        for (SharingRule rule : List.of(new Proportional(), new JointExpectation())) {
            assertThat(credits(rule, pool, Outcome.of(pool, 0, 1))).containsExactly(of(0, 20), within(1e-12));
        }
    }

    @Test
    void estatesKeepTheirMoneyWhenNoSurvivorHasWeight() {
        Exposure pool = pool(of(100, 300, 0), of(0.1, 0.2, 0.3));
        for (SharingRule rule : List.of(new AliveOnly(), new GroupSelfAnnuitisation())) {
            assertThat(credits(rule, pool, 0, 1)).containsExactly(100, 300, 0);
        }
    }

    @Test
    void oneWhoSurvivesACertainDeathTakesAlmostAll() {
        Exposure pool = pool(of(100, 300, 50), of(1, 0.5, 0.5));
        assertThat(credits(new AliveOnly(), pool, 2)).containsExactly(of(50, 0, 0), within(1e-8));
        assertThat(credits(new GroupSelfAnnuitisation(), pool, 2)).containsExactly(of(350, -300, 0), within(1e-8));
    }

    @Test
    void certainDeathsAreTakenOffTheTotalBeforeTheRestIsConditioned() {
        // Beyond the certain 200, a total of 100 means one of two deaths, at odds of 1/4 to 1.
        Exposure pool = pool(of(100, 100, 100, 100), of(1, 1, 0.2, 0.5));
        assertThat(credits(new ConditionalMean(), pool, 0, 1, 2)).containsExactly(of(100, 100, 20, 80), within(1e-10));
    }
}
