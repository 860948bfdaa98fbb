package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The pools that every rule meets under every seed. Random pools would find some of these corners too rarely. */
final class FixedPools {
    static final int THOUSANDS = 2100;

    /** The sizes of real schemes. The square of the last is too large for an int. */
    static final List<Integer> SCHEMES = List.of(12_000, 50_000);

    private static final double[] TWO_STATES = {0.8, 0.2};
    private static final double[] THREE_STATES = {0.5, 0.3, 0.2};
    private static final double[] RATES = {0.1, 0.2, 0.3, 0.4, 0.5};

    /** Sizes between those of the other pools, several just past a power of two, where blocks and grids end. */
    private static final int[] BETWEEN = {12, 17, 25, 50, 65, 100, 513};

    private FixedPools() {}

    /** Pools of up to ten, the plainest first, since the first that fails is the one that is shown. */
    static List<Pool> small() {
        List<Pool> pools = new ArrayList<>();
        pools.add(Pool.of(Person.of(1000, 0.1), Person.of(6000, 0.9)));
        pools.add(Pool.of(Person.of(1000, 0.9), Person.of(6000, 0.1)));
        pools.add(Pool.of(Person.of(1000, 0.5), Person.of(1000, 0.1)));
        pools.add(Pool.of(Person.of(1000, 0.5), Person.of(1000, 0.9)));
        pools.add(Pool.of(Person.of(1000, 0.1), Person.of(2000, 0.2), Person.of(3000, 0.5)));
        pools.add(Pool.of(Person.of(2000, 0.5), Person.of(2000, 0.5), Person.of(3000, 0.5)));
        for (int size = 1; size <= 4; size++) {
            pools.add(new Pool(Collections.nCopies(size, Person.of(1000, 0.2))));
        }
        pools.addAll(certainties());
        pools.addAll(magnitudes());
        pools.addAll(benefitsAndFacts());
        pools.addAll(randomRates());
        pools.addAll(health());
        for (int size = 7; size <= 10; size++) {
            pools.add(mixed(size, UnaryOperator.identity()));
        }
        return pools;
    }

    private static List<Pool> certainties() {
        List<Pool> pools = new ArrayList<>();
        for (double q : new double[] {0, 1, 1e-3, 0.999, 1e-9, 1 - 1e-9}) {
            pools.add(Pool.of(Person.of(1000, q)));
            pools.add(Pool.of(Person.of(1000, q), Person.of(2000, q)));
            pools.add(Pool.of(Person.of(1000, q), Person.of(2000, 0.5)));
            pools.add(Pool.of(Person.of(3000, 0.2), Person.of(2000, 0.5), Person.of(1000, q)));
        }
        pools.add(Pool.of(Person.of(1000, 0), Person.of(2000, 1)));
        pools.add(Pool.of(Person.of(0, 0.5), Person.of(0, 0.1)));
        pools.add(Pool.of(Person.of(0, 0.5), Person.of(1000, 0.1), Person.of(2000, 0.5)));
        return pools;
    }

    private static List<Pool> magnitudes() {
        return List.of(
                Pool.of(Person.of(1, 0.5), Person.of(1e6, 0.1)),
                Pool.of(Person.of(1e9, 0.01), Person.of(1000, 0.5), Person.of(1000, 0.2)),
                Pool.of(Person.of(0.01, 0.3), Person.of(0.07, 0.1), Person.of(0.02, 0.2)),
                Pool.of(Person.of(1e12, 0.3), Person.of(7e12, 0.1), Person.of(2e12, 0.2)),
                Pool.of(Person.of(1234.56, 0.0137), Person.of(98765.43, 0.00638), Person.of(555.55, 0.38578)));
    }

    private static List<Pool> benefitsAndFacts() {
        Person insured = Person.of(1000, 0.5).withBenefit(1000);
        return List.of(
                Pool.of(Person.of(3000, 0.2).withBenefit(1000), Person.of(2000, 0.5)),
                Pool.of(
                        Person.of(3000, 0.2).withBenefit(2000),
                        Person.of(6000, 0.5).withBenefit(1000),
                        insured),
                Pool.of(insured, insured),
                ofAges(0, 18, 25, 35),
                ofAges(45, 50, 55, 75),
                ofAges(97, 95, 110, 119),
                Pool.of(
                        Person.of(1000, 0.1).aged(60, 0, 0, 0),
                        Person.of(2000, 0.4).aged(90, 1, 1, 20),
                        Person.of(3000, 0.2).aged(61, 1, 0, 1),
                        Person.of(4000, 0.5).aged(91, 0, 1, 5),
                        Person.of(5000, 0.9).aged(105, 1, 2, 40)));
    }

    private static Pool ofAges(int... ages) {
        return new Pool(IntStream.range(0, ages.length)
                .mapToObj(member ->
                        Person.of(Pool.UNIT * (1 + member), RATES[member]).aged(ages[member], 0, 0, 0))
                .toList());
    }

    private static List<Pool> randomRates() {
        Person even = Person.of(1000, 0.5).swinging(0.4);
        return List.of(
                Pool.of(even, Person.of(2000, 0.2).swinging(0.1)),
                Pool.of(even, Person.of(6000, 0.5).swinging(-0.4)),
                Pool.of(even, Person.of(1000, 0.2)),
                Pool.of(even),
                Pool.of(even, even, even),
                Pool.of(even, Person.of(1000, 0.5).swinging(-0.4), Person.of(2000, 0), Person.of(3000, 1)),
                Pool.of(
                        Person.of(1000, 0.3).swinging(0.1, 0.1),
                        Person.of(3000, 0.5).swinging(-0.1, 0.3).withBenefit(1000),
                        Person.of(3000, 0.2).swinging(0.1, -0.05)));
    }

    private static List<Pool> health() {
        UnaryOperator<Person> frail = person -> person.withHealth(TWO_STATES, 1, 3);
        return List.of(
                Pool.of(Person.of(1400, 0.1), Person.of(2800, 0.5)).map(frail),
                Pool.of(Person.of(1400, 0.1)).map(frail),
                Pool.of(Person.of(1400, 0.2), Person.of(1400, 0.2), Person.of(1400, 0.2))
                        .map(frail),
                Pool.of(Person.of(1400, 0), Person.of(2800, 0)).map(frail),
                Pool.of(Person.of(1400, 0), Person.of(2800, 1), Person.of(0, 0.5))
                        .map(frail),
                Pool.of(Person.of(1.4, 0.1), Person.of(1.4e6, 0.01)).map(frail),
                Pool.of(
                                Person.of(1400, 0.5).withBenefit(1400),
                                Person.of(2800, 0.2).withBenefit(800))
                        .map(frail),
                Pool.of(Person.of(1400, 0.5).swinging(0.4), Person.of(2800, 0.2).swinging(-0.1))
                        .map(frail),
                Pool.of(frail.apply(Person.of(1400, 0.1)), Person.of(1000, 0), Person.of(2000, 0.3)),
                mixed(3, person -> person.withHealth(THREE_STATES, 1, 2, 4)));
    }

    /** Large pools in which few fates are in doubt, so that every outcome can still be summed. */
    static List<Pool> padded() {
        UnaryOperator<Person> rich = person -> person.scaled(1000);
        List<Pool> pools = new ArrayList<>(List.of(
                padded(150, Pool.UNIT, UnaryOperator.identity()),
                padded(THOUSANDS),
                padded(THOUSANDS).map(person -> person.q() == 1 ? person.withRate(0) : person),
                padded(300, 1, person -> rich.apply(person.withBenefit(500).withHealth(TWO_STATES, 1, 2))),
                padded(1100, 1, person -> swinging(rich.apply(person)))));
        Arrays.stream(BETWEEN).mapToObj(FixedPools::scattered).forEach(pools::add);

        return pools;
    }

    /** A padded pool whose members in doubt are the first, the middle one and the last. */
    private static Pool scattered(int size) {
        List<Person> members = new ArrayList<>(padded(size).members());
        Collections.swap(members, 1, size / 2);
        Collections.swap(members, 2, size - 1);
        return new Pool(members);
    }

    /** The few in doubt hold nearly all the money, so a small bias among them still shows. */
    static Pool padded(int size) {
        return padded(size, 1, person -> person.scaled(1000));
    }

    private static Pool padded(int size, double padding, UnaryOperator<Person> change) {
        List<Person> members = new ArrayList<>(mixed(3, change).members());
        Person lives = Person.of(padding, 0);
        Person dies = Person.of(padding, 1);
        while (members.size() < size) {
            members.add(members.size() % 7 == 0 ? dies : lives);
        }
        return new Pool(members);
    }

    /** Pools with too many outcomes to sum. No risk in them is large or rare, which the statistical test needs. */
    static List<Pool> large() {
        UnaryOperator<Person> frail = person -> person.withHealth(TWO_STATES, 1, 2);
        UnaryOperator<Person> insured = person -> person.withBenefit(person.balance() > 3000 ? 2000 : 0);
        return List.of(
                mixed(32, UnaryOperator.identity()),
                mixed(20, insured),
                mixed(64, UnaryOperator.identity()),
                mixed(256, UnaryOperator.identity()),
                new Pool(Collections.nCopies(120, Person.of(1000, 0.2))),
                mixed(256, person -> swinging(insured.apply(person))),
                mixed(256, frail),
                mixed(THOUSANDS, insured),
                mixed(1100, person -> swinging(frail.apply(person))));
    }

    private static Person swinging(Person person) {
        return person.swinging(person.q() < 0.35 ? person.q() / 4 : -person.q() / 4);
    }

    /** Thirty kinds of member in turn, with 1 to 6 units and q from 0.1 to 0.5. */
    static Pool mixed(int size, UnaryOperator<Person> change) {
        List<Person> kinds = IntStream.range(0, Math.min(size, 30))
                .mapToObj(kind -> {
                    Person person = change.apply(Person.of(Pool.UNIT * (1 + kind % 6), RATES[kind % 5]));
                    return person.aged(
                            60 + 10 * (kind % 5),
                            kind % 2,
                            kind / 2 % person.survivals().size(),
                            kind);
                })
                .toList();
        return new Pool(IntStream.range(0, size)
                .mapToObj(member -> kinds.get(member % 30))
                .toList());
    }
}
