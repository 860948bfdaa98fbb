package org.fairpool.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import net.jqwik.api.sessions.JqwikSession;

/**
 * Draws from jqwik outside a property, so that the command line can. Generators here are made by combining and mapping
 * alone: those shrink without a jqwik session, which has ended by the time that a plugin fails.
 */
final class Draws {
    private static final int GENERATOR_SIZE = 100;

    private Draws() {}

    /** jqwik keeps its generators in a store that sessions on different threads would share. */
    static synchronized <T> List<Shrinkable<T>> of(long seed, int count, Supplier<Arbitrary<T>> arbitrary) {
        List<Shrinkable<T>> drawn = new ArrayList<>();
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Runnable drawing = () -> arbitrary.get().generator(GENERATOR_SIZE).stream(random)
                .limit(count)
                .map(Draws::evaluated)
                .forEach(drawn::add);
        if (JqwikSession.isActive()) {
            drawing.run();
        } else {
            JqwikSession.run(drawing::run);
        }
        return drawn;
    }

    /** jqwik works a combined value out afresh whenever it is asked, and each is asked for by every plugin. */
    private static <T> Shrinkable<T> evaluated(Shrinkable<T> drawn) {
        T value = drawn.value();
        return new Shrinkable<>() {
            @Override
            public T value() {
                return value;
            }

            @Override
            public Stream<Shrinkable<T>> shrink() {
                return drawn.shrink();
            }

            @Override
            public ShrinkingDistance distance() {
                return drawn.distance();
            }
        };
    }

    /** Whole numbers, all as likely, that shrink towards the plainest. */
    static Arbitrary<Integer> between(int least, int most, int plainest) {
        return Arbitraries.integers()
                .between(least, most)
                .shrinkTowards(plainest)
                .withDistribution(RandomDistribution.uniform());
    }

    /** A plain value, or in some tenths of the draws one from a wider domain. It shrinks towards the plain ones. */
    static <T> Arbitrary<T> widened(Arbitrary<T> plain, int tenths, Arbitrary<T> wide) {
        return Combinators.combine(between(0, 9, 0), plain, wide)
                .as((toss, first, second) -> toss < 10 - tenths ? first : second);
    }
}
