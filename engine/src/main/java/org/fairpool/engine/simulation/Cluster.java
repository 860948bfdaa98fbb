package org.fairpool.engine.simulation;

import java.util.function.Predicate;

/** Somewhere to run a race's blocks of paths: this machine's threads, or other machines. */
@FunctionalInterface
public interface Cluster {
    /**
     * Runs {@link Race#block} for the blocks from 0 to {@link Race#blocks()} − 1, in any order, and hands them over in
     * that one, from one thread, until the taker returns false.
     */
    void run(Race race, Predicate<Block> taker);

    /** Up to this many threads of this machine; fewer if the heap has no room for that many. */
    static Cluster threads(int threads) {
        return new Threads(threads);
    }
}
