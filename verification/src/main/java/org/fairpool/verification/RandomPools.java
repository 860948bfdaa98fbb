package org.fairpool.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;

/** Small pools from jqwik. Every choice lists its plainest value first, which is where shrinking leads. */
final class RandomPools {
    private static final int OF_EACH_KIND = 60;
    private static final int GENERATOR_SIZE = 100;

    private RandomPools() {}

    /** jqwik keeps its generators in a store that sessions on different threads would share. */
    static synchronized List<Shrinkable<Pool>> draw(long seed) {
        List<Shrinkable<Pool>> pools = new ArrayList<>();
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Runnable drawing = () -> {
            for (Arbitrary<Pool> kind : kinds()) {
                kind.generator(GENERATOR_SIZE).stream(random)
                        .limit(OF_EACH_KIND)
                        .forEach(pools::add);
            }
        };
        if (JqwikSession.isActive()) {
            drawing.run();
        } else {
            JqwikSession.run(drawing::run);
        }
        return pools;
    }

    private static List<Arbitrary<Pool>> kinds() {
        Arbitrary<Person> whole = people(
                Arbitraries.of(1000.0, 2000.0, 3000.0, 4000.0, 5000.0, 6000.0, 0.0),
                Arbitraries.of(0.5, 0.1, 0.2, 0.9, 0.3, 0.7, 0.05, 0.01, 0.99, 0.0, 1.0));
        Arbitrary<Person> any = people(
                Arbitraries.of(1000.0, 2000.0, 500.0, 1e4, 1e5, 1e6, 1.0, 2750.0, 1234.56, 333_333.33, 0.0),
                Arbitraries.of(0.5, 0.1, 0.2, 0.9, 0.35, 0.04, 0.0137, 1e-3, 0.999, 1e-6, 1 - 1e-6, 0.0, 1.0));
        return List.of(
                pools(whole, 6),
                pools(swinging(whole), 5),
                pools(any, 6),
                pools(frail(any), 4),
                pools(swinging(frail(any)), 4));
    }

    private static Arbitrary<Pool> pools(Arbitrary<Person> people, int most) {
        return people.list().ofMinSize(1).ofMaxSize(most).map(Pool::new);
    }

    private static Arbitrary<Person> people(Arbitrary<Double> balances, Arbitrary<Double> rates) {
        return Combinators.combine(
                        balances,
                        rates,
                        Arbitraries.of(0.0, 1000.0, 2000.0),
                        Arbitraries.of(65, 66, 70, 71, 80, 85, 100, 40),
                        Arbitraries.of(0, 1),
                        Arbitraries.of(0, 1, 2),
                        Arbitraries.of(0, 1, 10))
                .as((balance, q, benefit, age, sex, state, years) ->
                        Person.of(balance + benefit, q).withBenefit(benefit).aged(age, sex, state, years));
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

    private static Arbitrary<Person> frail(Arbitrary<Person> people) {
        return Combinators.combine(people, Arbitraries.of(1.0, 3.0, 1.25, 0.5), Arbitraries.of(0.5, 0.1, 0.01))
                .as((person, factor, ill) ->
                        factor == 1 ? person : person.withHealth(new double[] {1 - ill, ill}, 1, factor));
    }
}
