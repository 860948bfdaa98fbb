package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/** Small pools from jqwik, over the whole domain. Every choice shrinks towards its plainest value. */
final class RandomPools {
    static final int MOST_LIVING_STATES = 8;
    static final int GREATEST_AGE = 150;
    static final int MOST_MEMBERS = 6;
    static final int MOST_YEARS = 100;

    /** A model with more than the usual most has its members in the last of them, so that outcomes stay few. */
    private static final int MOST_SPARSE_STATES = 40;

    private static @Nullable Drawn latest;

    private final Map<String, List<Double>> columns;

    /** Each member has one of the values of each column. */
    private RandomPools(Map<String, List<Double>> columns) {
        this.columns = columns;
    }

    /**
     * The pools of one seed.
     *
     * @param examined those on which every invariant is judged
     * @param surveyed more, with fewer outcomes, for the invariants that are cheap to judge
     */
    record Drawn(
            long seed,
            Map<String, List<Double>> columns,
            List<Shrinkable<Pool>> examined,
            List<Shrinkable<Pool>> surveyed) {}

    /** Rules that are verified together have the same pools, so the latest are kept. */
    static synchronized Drawn of(long seed, Map<String, List<Double>> columns) {
        if (latest == null
                || latest.seed() != seed
                || !List.copyOf(latest.columns().entrySet()).equals(List.copyOf(columns.entrySet()))) {
            RandomPools pools = new RandomPools(columns);
            latest =
                    new Drawn(seed, new LinkedHashMap<>(columns), pools.draw(seed, 60, 64), pools.draw(~seed, 200, 16));
        }
        return latest;
    }

    /** As many pools of each of five kinds, which take turns, so that any first part of the list has them all. */
    private List<Shrinkable<Pool>> draw(long seed, int ofEachKind, int mostOutcomes) {
        List<Supplier<Arbitrary<Pool>>> kinds = List.of(
                () -> pools(people(wholeUnits()), false),
                () -> pools(swinging(people(wholeUnits())), false),
                () -> pools(people(anyAmounts()), false),
                () -> pools(people(anyAmounts()), true),
                () -> pools(swinging(people(anyAmounts())), true));
        List<List<Shrinkable<Pool>>> drawn = IntStream.range(0, kinds.size())
                .mapToObj(kind -> Draws.of(seed * kinds.size() + kind, ofEachKind, kinds.get(kind)))
                .toList();
        return IntStream.range(0, kinds.size() * ofEachKind)
                .mapToObj(turn -> drawn.get(turn % kinds.size())
                        .get(turn / kinds.size())
                        .map(pool -> trimmed(pool, mostOutcomes)))
                .toList();
    }

    /** Pools of the user's own members. */
    static List<Shrinkable<Pool>> drawFrom(List<Person> members, long seed, int count, int mostOutcomes) {
        return Draws.of(
                seed,
                count,
                () -> inAnyYear(Draws.between(0, members.size() - 1, 0)
                                .map(members::get)
                                .list()
                                .ofMinSize(1)
                                .ofMaxSize(MOST_MEMBERS)
                                .map(Pool::new))
                        .map(pool -> trimmed(pool, mostOutcomes)));
    }

    /** Without its last members, if they make the outcomes too many; but a pair stays a pair. */
    private static Pool trimmed(Pool pool, int mostOutcomes) {
        Pool rest = pool;
        while (rest.size() > 2 && rest.outcomes() > mostOutcomes) {
            rest = rest.with(rest.members().subList(0, rest.size() - 1));
        }
        return rest;
    }

    /** A living end state, before the weights are made into shares and the health factors into losses. */
    private record EndState(double weight, double factor) {}

    /**
     * A member, to be placed in a model with some number of living states. Without end states, only death matters.
     *
     * @param released the share of their balance that a survivor loses on average, as in a couple or a second round
     */
    private record Unplaced(Person person, List<EndState> ends, double released) {
        Person among(int living) {
            int unused = Math.max(0, living - MOST_LIVING_STATES);
            int start = unused + person.fact("state") % living;
            Person placed = person.knowing(Map.of("state", 1.0 * start));
            if (ends.isEmpty()) {
                return placed;
            }
            List<EndState> all = new ArrayList<>(Collections.nCopies(unused, new EndState(0, 1)));
            all.addAll(ends);
            double[] weights =
                    all.stream().limit(living).mapToDouble(EndState::weight).toArray();
            if (Arrays.stream(weights).sum() == 0) {
                weights[start] = 1;
            }
            double sum = Arrays.stream(weights).sum();
            return placed.withHealth(
                            Arrays.stream(weights).map(weight -> weight / sum).toArray(),
                            all.stream().mapToDouble(EndState::factor).toArray())
                    .releasing(released);
        }
    }

    private static Arbitrary<Pool> pools(Arbitrary<Person> people, boolean health) {
        Arbitrary<Integer> several =
                Draws.widened(Draws.between(2, MOST_LIVING_STATES, 2), 2, Draws.between(2, MOST_SPARSE_STATES, 2));
        Arbitrary<Integer> living = health ? several : Draws.widened(Arbitraries.just(1), 4, several);
        Arbitrary<List<EndState>> ends = Combinators.combine(
                        Arbitraries.of(0.0, 1.0, 0.0, 4.0, 0.01), Arbitraries.of(1.0, 3.0, 1.25, 0.5, 10.0))
                .as(EndState::new)
                .list()
                .ofSize(health ? MOST_LIVING_STATES : 0);
        Arbitrary<Double> released = health ? Arbitraries.of(0.0, 0.0, 0.0, 0.5, 0.1, 0.9) : Arbitraries.just(0.0);
        Arbitrary<List<Unplaced>> members = Combinators.combine(people, ends, released)
                .as(Unplaced::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(health ? 4 : MOST_MEMBERS)
                .withSizeDistribution(RandomDistribution.uniform());
        return inAnyYear(Combinators.combine(members, living)
                .as((drawn, states) -> new Pool(
                        drawn.stream().map(member -> member.among(states)).toList())));
    }

    private static Arbitrary<Pool> inAnyYear(Arbitrary<Pool> pools) {
        Arbitrary<PoolYear> years = Combinators.combine(
                        Draws.widened(Draws.between(1, 3, 1), 4, Draws.between(1, MOST_YEARS, 1)),
                        Draws.between(-50, 50, 0),
                        Draws.between(-1, 8, 0))
                .as((year, earned, expected) -> new PoolYear(0, year, earned / 100.0, expected / 100.0));
        Arbitrary<Double> reserves = Draws.widened(
                Arbitraries.of(0.0, 0.01, 0.1, 1.0, 1e-4, -0.01, -1.0),
                5,
                Draws.between(-100, 300, 0).map(share -> share / 1000.0));
        return Combinators.combine(pools, Draws.widened(Arbitraries.just(PoolYear.PLAIN), 8, years), reserves)
                .as((pool, year, reserve) -> pool.in(year).withReserveShare(reserve));
    }

    /** A loss on death and a death benefit. */
    private record Amounts(double atRisk, double benefit) {}

    private static Arbitrary<Amounts> wholeUnits() {
        return Combinators.combine(Draws.between(0, 6, 1), Arbitraries.of(0, 0, 1, 2))
                .as((units, benefit) -> new Amounts(units * Pool.UNIT, benefit * Pool.UNIT));
    }

    private static Arbitrary<Amounts> anyAmounts() {
        Arbitrary<Double> any = Combinators.combine(
                        Draws.between(10_000, 99_999, 10_000),
                        Draws.widened(Draws.between(3, 5, 3), 4, Draws.between(-2, 11, 3)))
                .as((digits, power) -> Wording.rounded(digits * StrictMath.pow(10, power - 4), 5));
        Arbitrary<Double> amounts = Draws.widened(Arbitraries.of(1000.0, 2000.0, 1e4, 1e5, 1e6, 1.0, 0.0), 7, any);
        return Combinators.combine(amounts, Draws.widened(Arbitraries.just(0.0), 3, amounts))
                .as(Amounts::new);
    }

    private static Arbitrary<Double> deathRates() {
        Arbitrary<Double> extreme = Combinators.combine(
                        Draws.between(1, 99, 1), Draws.between(3, 9, 3), Arbitraries.of(false, false, true))
                .as((digits, power, nearOne) -> {
                    double gap = Wording.rounded(digits * StrictMath.pow(10, -power), 2);
                    return nearOne ? 1 - gap : gap;
                });
        return Draws.widened(
                Arbitraries.of(0.5, 0.1, 0.2, 0.9, 0.05, 0.01, 0.0, 1.0),
                7,
                Draws.widened(Draws.between(1, 999, 500).map(thousandths -> thousandths / 1000.0), 3, extreme));
    }

    private Arbitrary<Person> people(Arbitrary<Amounts> amounts) {
        Arbitrary<Person> people = Combinators.combine(
                        amounts,
                        deathRates(),
                        Draws.widened(Draws.between(55, 104, 65), 4, Draws.between(0, GREATEST_AGE, 65)),
                        Draws.between(0, 1, 0),
                        Draws.between(0, MOST_LIVING_STATES - 1, 0),
                        Draws.widened(Arbitraries.of(0, 0, 1, 2), 5, Draws.between(0, 60, 0)))
                .as((money, q, age, sex, state, years) -> new Person(
                                money.atRisk() + money.benefit(),
                                money.atRisk(),
                                q,
                                List.of(),
                                List.of(new Person.Survival(1, 0)),
                                Map.of())
                        .aged(age, sex, state, Math.min(years, age)));
        for (Map.Entry<String, List<Double>> column : columns.entrySet()) {
            people = Combinators.combine(people, Arbitraries.of(column.getValue()))
                    .as((person, value) -> person.knowing(Map.of(column.getKey(), value)));
        }
        return people;
    }

    /** Swings sum to at most 0.9 of the way to 0 or 1, so every scenario allows the same outcomes. */
    private static Arbitrary<Person> swinging(Arbitrary<Person> people) {
        return Combinators.combine(people, Arbitraries.of(0.0, 0.5, -0.5, 0.2), Arbitraries.of(0.0, 0.4, -0.4))
                .as((person, first, second) -> {
                    double room = Math.min(person.q(), 1 - person.q());
                    if (room == 0 || (first == 0 && second == 0)) {
                        return person;
                    }
                    double swing = Wording.rounded(first * room, 6);
                    return second == 0
                            ? person.swinging(swing)
                            : person.swinging(swing, Wording.rounded(second * room, 6));
                });
    }
}
