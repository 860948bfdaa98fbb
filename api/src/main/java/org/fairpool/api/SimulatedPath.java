package org.fairpool.api;

import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/** The path for which a {@link Basis} is asked to draw a future. Fairpool makes these, and tests may. */
public final class SimulatedPath {
    private final int number;
    private final OptionalInt start;
    private final RandomGenerator random;

    private SimulatedPath(int number, OptionalInt start, RandomGenerator random) {
        this.number = number;
        this.start = start;
        this.random = random;
    }

    /** A path with its number, its first calendar year if the user gave one, and its generator. */
    public static SimulatedPath of(int number, OptionalInt start, RandomGenerator random) {
        return new SimulatedPath(number, start, random);
    }

    /** The path's number in its run, from 0. */
    public int number() {
        return number;
    }

    /** The calendar year of the path's first year. Throws as {@link Life#year()} does. */
    public int start() {
        return start.orElseThrow(Life::undated);
    }

    /** The only source of randomness that a model may use. It depends on the seed and the path's number alone. */
    public RandomGenerator random() {
        return random;
    }
}
