package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Arguments;
import org.fairpool.api.Entrant;
import org.fairpool.api.Exposure;
import org.fairpool.api.Life;
import org.fairpool.api.Outcome;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.verification.PaymentHistory.Fortune;
import org.junit.jupiter.api.Test;

/** The kit's own sums, against closed forms. */
class ArithmeticTest {
    @Test
    void outcomesHaveTheProbabilitiesOfTheMixture() {
        Pool pool = Pool.of(Person.of(1, 0.5).swinging(0.4), Person.of(1, 0.2).swinging(-0.1, 0.05), Person.of(1, 1));
        Outcomes outcomes = new Outcomes(pool);
        assertThat(outcomes.all())
                .containsExactly(new int[] {0, 0, 1}, new int[] {1, 0, 1}, new int[] {0, 1, 1}, new int[] {1, 1, 1});
        assertThat(outcomes.probability(new int[] {1, 1, 1})).isCloseTo(0.5 * 0.2 - 0.04, within(1e-15));
        Exposure exposure = pool.exposure();
        assertThat(exposure.deathRateCovariance(0, 1)).isCloseTo(-0.04, within(1e-15));
        assertThat(exposure.deathRateCovariance(1, 1)).isCloseTo(0.0125, within(1e-15));
        assertThat(exposure.deathRateCovariance(1, 2)).isZero();
    }

    @Test
    void aSampleHasTwinsOfEqualTotalAndRunsFromNoDeathsToAll() {
        Pool pool = FixedPools.mixed(64, person -> person);
        Exposure exposure = pool.exposure();
        List<int[]> sample = new Outcomes(pool).sample(new SplittableRandom(1));
        assertThat(sample).hasSize(12 + 33);
        assertThat(sample.get(1)).isNotEqualTo(sample.get(0));
        assertThat(Outcome.of(exposure, sample.get(1)).total())
                .isEqualTo(Outcome.of(exposure, sample.get(0)).total());
        assertThat(sample.subList(12, 45).stream()
                        .map(states -> Arrays.stream(states).sum()))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(0, 32).mapToObj(rung -> 2 * rung).toList());
    }

    @Test
    void fixedPoolsAreAsLargeAndAsPlainAsTheirChecksNeed() {
        assertThat(FixedPools.small()).allMatch(Pool::enumerable);
        assertThat(FixedPools.padded()).allMatch(Pool::enumerable);
        assertThat(FixedPools.large()).noneMatch(Pool::enumerable);
        assertThat(FixedPools.padded(15).members().stream().filter(person -> person.q() == 1))
                .hasSize(2);
        assertThat(FixedPools.mixed(60, person -> person).members().get(59).toString())
                .isEqualTo("balance 6000, q 0.5, age 100, female, yearsInPool 29");
        assertThat(Pool.of(Person.of(12_000, 0.1)).onGrid()).isTrue();
        assertThat(Pool.of(Person.of(13_000, 0.1)).onGrid()).isFalse();
        assertThat(Pool.of(Person.of(1500, 0.1)).onGrid()).isFalse();
    }

    @Test
    void aTallyGivesTheMomentsAndTheMargin() {
        SampleMean sample = new SampleMean();
        DoubleStream.of(1, 2, 3, 10).forEach(sample::add);
        assertThat(sample.mean()).isEqualTo(4);
        assertThat(sample.variance()).isCloseTo(50.0 / 3, within(1e-12));
        assertThat(sample.reach()).isEqualTo(6);
        assertThat(sample.margin(3, 16, 2)).isEqualTo(3 * 2 + 10 * 2 / 4.0);
        sample.add(-26);
        assertThat(sample.reach()).isEqualTo(24);
    }

    @Test
    void answersMayDifferOnlyByRounding() {
        assertThat(ConcurrentCalls.difference(new double[] {1e6, 0}, new double[] {1e6, 1e-7}))
                .isEqualTo(-1);
        assertThat(ConcurrentCalls.difference(new double[] {1e6, 0}, new double[] {1e6, 1e-5}))
                .isEqualTo(1);
        assertThat(ConcurrentCalls.difference(new double[] {1}, new double[] {Double.NaN}))
                .isZero();
        assertThat(ConcurrentCalls.difference(new double[] {1}, new double[] {1, 2}))
                .isEqualTo(1);
    }

    @Test
    void theSmallModelsAreModelsWithTheirStatedFeatures() {
        for (SmallModel.Kind kind : SmallModel.Kind.values()) {
            SmallModel model = new SmallModel(kind, 150);
            assertThat(Verifier.seeded(1).verify(Stubs.model(() -> model)).passed())
                    .isTrue();
        }
        Outlook care = Outlook.of(SmallModel.CARE, Life.of(75, Sex.MALE, 0));
        double force = 0.012 * Math.exp(0.9);
        assertThat(care.probability(0, 0, 1))
                .isCloseTo(Math.exp(-force) * (0.01 + 0.002 * 75 * 75 / 110), within(1e-15));
        assertThat(care.probability(0, care.stage(1, 0), 1)).isCloseTo(Math.exp(-3 * force), within(1e-15));
        assertThat(care.probability(0, care.stage(1, 0), 0)).isZero();
        assertThat(Outlook.of(SmallModel.RECOVERY, Life.of(75, Sex.MALE, 3)).probability(0, 3, 0))
                .isCloseTo(0.03 * Math.exp(-4 * force), within(1e-15));
    }

    @Test
    void aMemberEarnsInterestAndTheExpectedCreditsOfBothRounds() {
        Entrant entrant = Entrant.of(SmallModel.CARE, Life.of(107, Sex.MALE, 0), t -> 0.03);
        Outlook outlook = entrant.outlook();
        Schedule schedule = SpecimenPlans.insuring(0.5, null).schedule(Arguments.none(), entrant);
        PaymentHistory[] lives = OneCheck.get(caller -> Stream.of(Fortune.EXPECTED, Fortune.EVENTFUL)
                .map(fortune -> new PaymentHistory(
                        new TimedSchedule(caller, schedule),
                        entrant,
                        PlanCase.Benefits.NONE,
                        new int[] {1, 1, 1},
                        100,
                        fortune))
                .toArray(PaymentHistory[]::new));
        double first = 103 * (1 + outlook.probability(0, 0, 2)) + 50 * (1 - outlook.probability(0, 0, 1));
        double second = 2 * first / 3 * 1.03 * (1 + outlook.probability(1, outlook.stage(1, 0), 2));
        assertThat(lives[0].paid(0)).isCloseTo(first / 3, within(1e-12));
        assertThat(lives[0].paid(1)).isCloseTo(second / 2, within(1e-12));
        assertThat(lives[0].last().yearsInState()).isEqualTo(2);
        assertThat(lives[0].last().lastPayment()).isEqualTo(lives[0].paid(2));
        assertThat(lives[1].paid(1)).isCloseTo(-0.1 * 0.7 * second, within(1e-12));
        assertThat(lives[1].last().stake()).isEqualTo(75);
    }
}
