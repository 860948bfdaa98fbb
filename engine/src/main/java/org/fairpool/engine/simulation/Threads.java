package org.fairpool.engine.simulation;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;

/** Runs blocks on this machine, only a few ahead of the one that is awaited, so that memory does not grow with paths. */
final class Threads implements Cluster {
    private final int threads;

    Threads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("a run needs at least one thread, not " + threads);
        }
        this.threads = threads;
    }

    @Override
    public void run(Race race, Predicate<Block> taker) {
        int count = Math.min(threads, Math.min(race.blocks(), race.mostThreads()));
        if (count > 1) {
            runInParallel(race, taker, count);
            return;
        }
        int block = 0;
        while (block < race.blocks() && taker.test(race.block(block))) {
            block++;
        }
    }

    private static Block await(Future<Block> block) throws ExecutionException, InterruptedException {
        // A finished future does not look at the flag.
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        return block.get();
    }

    private static void runInParallel(Race race, Predicate<Block> taker, int count) {
        ExecutorService pool = Executors.newFixedThreadPool(
                count,
                new ThreadFactoryBuilder()
                        .setNameFormat("paths-%d")
                        .setDaemon(true)
                        .build());
        try {
            Deque<Future<Block>> ahead = new ArrayDeque<>();
            int next = 0;
            do {
                while (next < race.blocks() && ahead.size() < Footprint.BLOCKS_PER_THREAD * count) {
                    int block = next++;
                    ahead.add(pool.submit(() -> race.block(block)));
                }
            } while (!ahead.isEmpty() && taker.test(await(ahead.remove())));
        } catch (ExecutionException failure) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(failure.getCause(), failure));
            throw new IllegalStateException(failure);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } finally {
            pool.shutdownNow();
        }
    }
}
