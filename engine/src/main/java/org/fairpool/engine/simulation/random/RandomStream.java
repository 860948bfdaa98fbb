package org.fairpool.engine.simulation.random;

import java.util.random.RandomGenerator;

/**
 * Keyed random numbers: SplitMix64 (Steele, Lea and Flood, 2014), whose output function also turns a key and a counter
 * into a draw with no state. It is written out, normal draws included, because the JDK's generators may change their
 * digits between releases.
 */
public final class RandomStream implements RandomGenerator {
    /** What a path draws; each has a stream of its own. */
    public enum Purpose {
        HEALTH(1),
        SYSTEMATIC(2),
        RETURNS(3);

        private final int number;

        Purpose(int number) {
            this.number = number;
        }

        /** The key of this stream on a path. */
        public long key(long seed, int path) {
            return child(child(child(0, seed), path), number);
        }
    }

    private static final long STEP = 0x9e3779b97f4a7c15L;

    private long state;

    /** The stream that has a key. */
    public RandomStream(long key) {
        this.state = key;
    }

    /** Becomes the stream that has a key. */
    public void restart(long key) {
        state = key;
    }

    /** A key for a numbered part of whatever has the parent key. */
    public static long child(long parent, long number) {
        return mix(parent + STEP * (number + 1));
    }

    /** A key for a name. */
    public static long keyOf(String name) {
        long key = 0;
        for (int i = 0; i < name.length(); i++) {
            key = child(key, name.charAt(i));
        }
        return key;
    }

    /** 64 random bits from any number. */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    @Override
    public long nextLong() {
        state += STEP;
        return mix(state);
    }

    /** By Box and Muller's transform, which takes two uniform draws each time. */
    @Override
    public double nextGaussian() {
        double radius = Math.sqrt(-2 * StrictMath.log(1 - nextDouble()));
        return radius * StrictMath.cos(2 * Math.PI * nextDouble());
    }

    @Override
    public double nextGaussian(double mean, double deviation) {
        return mean + deviation * nextGaussian();
    }

    @Override
    public double nextExponential() {
        return -StrictMath.log(1 - nextDouble());
    }
}
