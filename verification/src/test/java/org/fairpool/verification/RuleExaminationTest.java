package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;
import org.junit.jupiter.api.Test;

/** Every stage of an examination is run. Each rule here serves only the pools of one stage, and is wrong there. */
class RuleExaminationTest {
    private static final Stubs.Rule EQUAL_PARTS = (Stubs.Rule) OneCheck.EQUAL_PARTS;

    private static Report verify(SharingRule rule) {
        // With less patience, a slow machine would leave out the largest pool.
        return Verifier.seeded(1).withPatience(Duration.ofMinutes(1)).verify(rule);
    }

    /** The fixed pool of 1,000, 2,000 and 3,000, and whatever the kit makes of it. */
    private static boolean three(Exposure pool) {
        return pool.size() == 3 && pool.states() == 2 && pool.sum(pool::deathProbability) > 0.79 && pool.age(0) == 65;
    }

    @Test
    void aLargePoolIsSampledAndTheBiasIsThenMeasured() {
        Finding fair = verify(EQUAL_PARTS.only(pool -> pool.size() == 32)).finding("fair");
        assertThat(fair.broken()).isTrue();
        assertThat(fair.method()).isEqualTo("statistics");
        assertThat(fair.fading()).extracting(Bias::members).containsExactly(32);
        assertThat(fair.detail()).endsWith("400% with 32 members");
    }

    @Test
    void aBiasIsNotMeasuredInARuleThatFavoursAPlace() {
        Report report = verify(OneCheck.crediting((pool, outcome, member) -> member == 0 ? outcome.total() : 0)
                .only(pool -> pool.size() == 9 || (pool.size() == 1 && pool.deathRateCovariance(0, 0) > 0.15))
                .claiming(Invariant.FAIR));
        assertThat(report.finding("fair").detail()).endsWith("only for symmetric rules");
        assertThat(report.finding("symmetric").claimed()).isFalse();
        assertThat(report.finding("sound").claimed()).isTrue();
    }

    @Test
    void aPoolOfThousandsIsTriedForALeak() {
        Report report = verify(OneCheck.crediting((pool, outcome, member) -> pool.size() > 9 ? 0 : outcome.loss(member))
                .only(pool -> pool.size() == 9 || pool.size() == 12_000));
        assertThat(report.finding("self-sustaining").explanation()).endsWith("12000 members in all");
    }

    @Test
    void aFaultInAPaddedPoolIsShrunk() {
        Report report = verify(Stubs.rule(pool -> null).only(pool -> pool.size() == 17 || pool.size() == 16));
        assertThat(report.finding("sound").explanation())
                .startsWith("prepare() returned null")
                .endsWith("16 members in all");
    }

    @Test
    void stateThatBuildsUpShowsWhenTheFirstPoolsAreTriedAgain() {
        AtomicInteger large = new AtomicInteger();
        Report report = verify(
                OneCheck.crediting((pool, outcome, member) -> large.get()).only(pool -> {
                    if (pool.size() == 513) {
                        large.set(1);
                    }
                    return pool.size() == 7;
                }));
        assertThat(report.finding("sound").detail()).contains("after the rule has served other pools");
    }

    @Test
    void aReusedExposureAndAnInterruptingThreadAreTriedOnAPoolOfThree() {
        Map<Exposure, Double> cache = new ConcurrentHashMap<>();
        Stubs.Rule caching =
                OneCheck.crediting((pool, outcome, member) -> cache.computeIfAbsent(pool, Exposure::expectedTotal));
        assertThat(verify(caching.only(RuleExaminationTest::three))
                        .finding("sound")
                        .detail())
                .contains("reuses an Exposure");

        double[] scratch = new double[1];
        Stubs.Rule scratching = OneCheck.crediting((pool, outcome, member) -> {
            scratch[0] = outcome.total();
            return outcome.loss(member) + scratch[0];
        });
        assertThat(verify(scratching.only(RuleExaminationTest::three))
                        .finding("sound")
                        .detail())
                .contains("when threads call it at once");
    }

    @Test
    void threadsRaceOnALargePool() {
        AtomicReference<Thread> first = new AtomicReference<>();
        Stubs.Rule rule = OneCheck.crediting((pool, outcome, member) -> {
            first.compareAndSet(null, Thread.currentThread());
            return Thread.currentThread().equals(first.get()) ? 0 : 1;
        });
        assertThat(verify(rule.only(pool -> pool.size() == 120))
                        .finding("sound")
                        .detail())
                .contains("when threads call it at once");
    }

    @Test
    void anImpossibleOutcomeIsOnlyAWarning() {
        Report report = verify(OneCheck.crediting(
                        (pool, outcome, member) -> outcome.died(0) && pool.deathProbability(0) == 0 ? Double.NaN : 0)
                .only(pool -> pool.size() == 2 && pool.deathProbability(1) == 1));
        assertThat(report.finding("sound").verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(report.finding("sound").detail()).contains("declined: not for me. Beware");
    }

    @Test
    void anAuthorsFactsAndInvariantReachThePools() {
        Set<Double> salaries = new HashSet<>();
        Report report = Verifier.seeded(7)
                .withFact("salary", 10, 20)
                .withInvariant("few", trial -> {
                    IntStream.range(0, 9)
                            .forEach(member -> salaries.add(trial.exposure().fact("salary", member)));
                    return false;
                })
                .verify(EQUAL_PARTS.only(pool -> pool.size() == 9).claiming());
        assertThat(salaries).containsExactlyInAnyOrder(10.0, 20.0);
        assertThat(report.findings())
                .filteredOn(Finding::broken)
                .extracting(Finding::invariant)
                .containsExactly("few");
        assertThat(report).returns(7L, Report::seed).returns("stub", Report::id);
    }

    @Test
    void aClaimIsJudgedOnlyUnderTheArgumentsThatMakeIt() {
        Parameter<Boolean> equal = Parameter.flag("equal", "Equal parts").withDefault(true);
        SharingRule rule = Stubs.configurable(
                List.of(equal),
                arguments -> (arguments.get(equal)
                                ? EQUAL_PARTS.claiming()
                                : Stubs.rule(Stubs::ownLoss).claiming(Invariant.FAIR))
                        .only(pool -> pool.size() == 7));
        Report report = verify(rule);
        assertThat(report.finding("fair")).returns(true, Finding::claimed).returns(Verdict.HOLDS, Finding::verdict);
        assertThat(report.finding("aggregate").explanation()).contains("with equal=false");
        assertThat(Verifier.seeded(1)
                        .fixing(Arguments.none().with(equal, true))
                        .verify(rule)
                        .finding("fair")
                        .verdict())
                .isEqualTo(Verdict.FAILS);
    }
}
