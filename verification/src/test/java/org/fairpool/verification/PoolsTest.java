package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Exposure;
import org.junit.jupiter.api.Test;

/** The kit's pools hold the corners that the manual promises, and their outcomes come with the right chances. */
class PoolsTest {
    private static boolean any(Pool pool, Predicate<Person> test) {
        return pool.members().stream().anyMatch(test);
    }

    private static boolean insured(Pool pool) {
        return any(pool, person -> person.lossOnDeath() < person.balance());
    }

    private static boolean opposed(Pool pool) {
        return Stream.of(pool.covariance()).flatMapToDouble(Arrays::stream).anyMatch(entry -> entry < 0);
    }

    private static void assertVaried(List<Pool> pools) {
        assertThat(pools)
                .anyMatch(Pool::onGrid)
                .anyMatch(PoolsTest::insured)
                .anyMatch(Pool::randomRates)
                .anyMatch(pool -> !pool.deathOnly());
        for (Pool pool : pools) {
            for (Person person : Set.copyOf(pool.members())) {
                assertThat(person.lossOnDeath()).isBetween(0.0, person.balance());
                for (int scenario = 0; scenario < 4; scenario++) {
                    assertThat(person.rate(scenario)).isBetween(0.0, 1.0);
                }
            }
        }
    }

    @Test
    void smallPoolsHaveEverySizeCertaintyMagnitudeAndAge() {
        List<Pool> pools = FixedPools.small();
        assertVaried(pools);
        assertThat(pools)
                .anyMatch(PoolsTest::opposed)
                .contains(new Pool(Collections.nCopies(4, Person.of(1000, 0.2))))
                .anyMatch(pool -> pool.size() == 10)
                .anyMatch(pool -> pool.money() == 0)
                .anyMatch(pool -> pool.money() > 1e12)
                .anyMatch(pool -> pool.death() == 3)
                .anyMatch(pool -> any(pool, person -> person.facts().get("age") == 0 && person.balance() == 1000))
                .anyMatch(pool -> any(pool, person -> person.facts().get("age") == 119 && person.balance() == 4000));
    }

    @Test
    void paddedPoolsHaveThreeMembersInDoubtWhoHoldTheMoney() {
        List<Pool> pools = FixedPools.padded();
        assertVaried(pools);
        Pool scattered =
                pools.stream().filter(pool -> pool.size() == 65).findFirst().orElseThrow();
        assertThat(IntStream.range(0, 65)
                        .filter(member -> scattered.members().get(member).q() % 1 != 0))
                .containsExactly(0, 32, 64);
        assertThat(scattered.money()).isEqualTo(6e6 + 62);
    }

    @Test
    void largePoolsHaveNoLargeOrRareRisk() {
        List<Pool> pools = FixedPools.large();
        assertVaried(pools);
        assertThat(pools)
                .anyMatch(PoolsTest::opposed)
                .noneMatch(pool -> any(pool, person -> person.rate(0) < 0.05 || person.balance() > 6000))
                .noneMatch(pool -> any(pool, person -> person.lossOnDeath() < 1000));
    }

    @Test
    void randomPoolsFollowTheSeedAndNoScenarioRulesAnOutcomeOut() {
        List<Pool> pools = RandomPools.of(1, Map.of()).examined().stream()
                .map(Shrinkable::value)
                .toList();
        assertVaried(pools);
        assertThat(pools)
                .hasSize(300)
                .anyMatch(pool -> pool.death() == 8 && !pool.deathOnly())
                .anyMatch(pool -> pool.year().reserve() > 0 && pool.year().number() > 3)
                .anyMatch(PoolsTest::opposed)
                .anyMatch(pool -> pool.scenarios() == 2)
                .anyMatch(pool -> pool.scenarios() == 4);
        assertThat(pools.stream().flatMap(pool -> pool.members().stream()))
                .allMatch(person ->
                        !person.swings().contains(0.0) || person.swings().size() == 2)
                .allMatch(person -> Math.abs(person.survivals().stream()
                                        .mapToDouble(Person.Survival::share)
                                        .sum()
                                - 1)
                        < 1e-12)
                .anyMatch(
                        person -> person.swings().size() == 2 && person.swings().get(0) == 0)
                .filteredOn(person -> !person.swings().isEmpty())
                .allMatch(person -> IntStream.range(0, 4).allMatch(s -> person.rate(s) > 0 && person.rate(s) < 1));
    }

    @Test
    void outcomesAreDrawnAsOftenAsTheirChances() {
        Person frail = Person.of(1000, 0.3).swinging(0.2).withHealth(new double[] {0.5, 0.3, 0.2}, 1, 2, 3);
        Outcomes outcomes = new Outcomes(Pool.of(frail, Person.of(1000, 0.5).swinging(0.4)));
        assertThat(outcomes.all()).hasSize(8);
        // The rates are 0.1 and 0.1, or 0.5 and 0.9.
        assertThat(outcomes.probability(new int[] {1, 3})).isCloseTo(0.3 * (0.09 + 0.45) / 2, within(1e-15));
        SplittableRandom random = new SplittableRandom(1);
        List<int[]> drawn =
                Stream.generate(() -> outcomes.draw(random)).limit(10_000).toList();
        for (int[] outcome : outcomes.all()) {
            long count =
                    drawn.stream().filter(one -> Arrays.equals(one, outcome)).count();
            assertThat(count / 1e4).isCloseTo(outcomes.probability(outcome), within(0.02));
        }
    }

    @Test
    void tenMembersAreSummedAndThreeHundredMayAllDie() {
        Function<Integer, Outcomes> of = size -> new Outcomes(new Pool(Collections.nCopies(size, Person.of(1, 0.2))));
        assertThat(new Pool(Collections.nCopies(10, Person.of(1, 0.2))).enumerable())
                .isTrue();
        assertThat(new Pool(Collections.nCopies(11, Person.of(1, 0.2))).enumerable())
                .isFalse();
        Predicate<int[]> allDie = outcome -> Arrays.stream(outcome).allMatch(state -> state == 1);
        assertThat(of.apply(300).sample(new SplittableRandom(1))).anyMatch(allDie);
        assertThat(of.apply(301).sample(new SplittableRandom(1))).noneMatch(allDie);
    }

    @Test
    void theCensusHasEveryAgeSexAndStateAmongNewcomers() {
        // 151 ages, two sexes and eight states.
        assertThat(new Census(1)
                        .pools(500).stream()
                                .flatMap(pool -> pool.members().stream())
                                .filter(person -> person.fact("yearsInPool") == 0)
                                .map(Person::facts)
                                .distinct())
                .hasSize(151 * 2 * 8);
    }

    @Test
    void aMembersStateIsOneOfThePoolsLivingStates() {
        Exposure pool = Pool.of(Person.of(1000, 0.1).aged(70, 0, 3, 0)).exposure();
        assertThat(pool.states()).isEqualTo(5);
        assertThat(pool.expectedLoss(0)).isEqualTo(100);
    }
}
