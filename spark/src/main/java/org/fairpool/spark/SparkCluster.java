package org.fairpool.spark;

import com.google.common.collect.MapMaker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.engine.simulation.Block;
import org.fairpool.engine.simulation.Cluster;
import org.fairpool.engine.simulation.Race;

/**
 * Runs each block as a Spark task. A block depends only on its number, so Spark may run it again after losing an
 * executor. Tasks go out in waves, a few at a time, so that the driver's memory does not grow with the paths.
 */
final class SparkCluster implements Cluster {
    private static final int WAVES_AHEAD = 3;

    /** On an executor, the race of each shipment, for as long as Spark keeps that very array. */
    private static final Map<byte[], Race> PREPARED = new MapMaker().weakKeys().makeMap();

    private final JavaSparkContext spark;
    private final Shipment shipment;

    SparkCluster(JavaSparkContext spark, Shipment shipment) {
        this.spark = spark;
        this.shipment = shipment;
    }

    @Override
    public void run(Race race, Predicate<Block> taker) {
        Broadcast<byte[]> shipped = spark.broadcast(JavaBytes.of(shipment));
        Deque<Future<List<byte[]>>> waves = new ArrayDeque<>();
        try {
            int sent = 0;
            int taken = 0;
            while (taken < race.blocks()) {
                while (sent < race.blocks() && waves.size() < WAVES_AHEAD) {
                    // Executors come and go, so the size is asked each time.
                    int end = Math.min(race.blocks(), sent + spark.defaultParallelism());
                    waves.add(send(shipped, sent, end, race.keepsEachPath()));
                    sent = end;
                }
                for (byte[] block : await(waves.remove())) {
                    if (!taker.test(block.length > 0 ? JavaBytes.read(block, Block.class) : explain(race, taken))) {
                        return;
                    }
                    taken++;
                }
            }
        } finally {
            waves.forEach(wave -> wave.cancel(true));
            shipped.unpersist();
        }
    }

    private Future<List<byte[]>> send(Broadcast<byte[]> shipped, int from, int to, boolean eachPath) {
        return spark.parallelize(IntStream.range(from, to).boxed().toList(), to - from)
                .map(index -> block(shipped.value(), index, eachPath))
                .collectAsync();
    }

    /** On an executor. Empty if a plugin or the input is at fault, which another try would not mend. */
    private static byte[] block(byte[] shipment, int index, boolean eachPath) {
        // Spark empties this folder when the executor ends.
        Race race = PREPARED.computeIfAbsent(shipment, bytes -> {
            Race prepared = JavaBytes.read(bytes, Shipment.class).race(Path.of(SparkFiles.getRootDirectory()));
            return eachPath ? prepared.keepingEachPath() : prepared;
        });
        try {
            return JavaBytes.of(race.block(index));
        } catch (PluginException | BadInputException fault) {
            return new byte[0];
        }
    }

    /** Runs a failed block on the driver, to throw what a local run would. */
    private static Block explain(Race race, int index) {
        race.block(index);
        throw new BadInputException(
                "Spark",
                "a plugin failed on an executor and not on the driver; it must depend on nothing but its jar and what it is handed");
    }

    private static <T> T await(Future<T> wave) {
        try {
            return wave.get();
        } catch (ExecutionException failure) {
            String reason =
                    String.valueOf(failure.getCause()).lines().findFirst().orElse("");
            throw new UncheckedIOException(new IOException("Spark gave up: " + reason, failure));
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        }
    }
}
