package org.fairpool.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairpool.rules.Pools.credits;
import static org.fairpool.rules.Pools.withHealthFactors;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairpool.api.Exposure;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every built-in rule on counts of like members. */
class CountsTest {
    private static final Member YOUNG = withHealthFactors(1000, 0.02, 10);
    private static final Member OLD = withHealthFactors(2345.67, 0.48, 40).inClass(1);
    private static final List<Member> DISTINCT = List.of(YOUNG, YOUNG, YOUNG, OLD, OLD);
    private static final int[] END_STATES = {0, 1, 2, 0, 2};
    private static final double[][] COVARIANCE = {{1e-6, 2e-6}, {2e-6, 1e-4}};

    @ParameterizedTest
    @MethodSource("org.fairpool.rules.ReferenceRegisterTest#rules")
    void aCountGetsWhatItsMembersWouldOneByOne(SharingRule rule) {
        int[] counts = {31, 9, 2, 7, 5};
        List<Member> members = new ArrayList<>(DISTINCT);
        List<Integer> states = new ArrayList<>(Arrays.stream(END_STATES).boxed().toList());
        for (int member = 0; member < counts.length; member++) {
            for (int twin = 1; twin < counts[member]; twin++) {
                members.add(DISTINCT.get(member));
                states.add(END_STATES[member]);
            }
        }
        Exposure listed = Exposure.of(members, COVARIANCE).withReserve(300);
        Exposure counted = Exposure.of(DISTINCT, COVARIANCE).counted(counts).withReserve(300);

        double[] oneByOne = credits(
                rule,
                listed,
                Outcome.of(listed, states.stream().mapToInt(state -> state).toArray()));

        assertThat(rule.takesCounts()).isTrue();
        assertThat(credits(rule, counted, Outcome.of(counted, END_STATES)))
                .containsExactly(Arrays.copyOf(oneByOne, counts.length), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("org.fairpool.rules.ReferenceRegisterTest#rules")
    void fiftyMillionMembersTakeFewQuestionsAndTheirMoneyAddsUp(SharingRule rule) {
        Exposure counted =
                Exposure.of(DISTINCT, COVARIANCE).counted(22_000_000, 7_400_000, 600_900, 10_397_000, 9_602_100);
        AtomicInteger questions = new AtomicInteger();
        Exposure watched = (Exposure) Proxy.newProxyInstance(
                Exposure.class.getClassLoader(), new Class<?>[] {Exposure.class}, (proxy, method, arguments) -> {
                    assertThat(questions.incrementAndGet()).isLessThan(1000);
                    return method.invoke(counted, arguments);
                });
        Outcome outcome = Outcome.of(counted, END_STATES);

        double[] credits = credits(rule, watched, outcome);

        double kept = rule.keepsReserve() ? (outcome.total() - counted.expectedTotal()) / 2 : 0;
        assertThat(counted.sum(member -> credits[member]))
                .isCloseTo(outcome.total() - Math.max(kept, 0), withinPercentage(1e-10));
    }
}
