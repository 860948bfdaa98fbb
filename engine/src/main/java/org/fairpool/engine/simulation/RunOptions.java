package org.fairpool.engine.simulation;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.fairpool.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** How to run a race. Only the precision, by deciding the number of paths, can change a figure. Immutable. */
public final class RunOptions {
    final Cluster cluster;
    final OptionalDouble precision;
    final IntConsumer progress;
    final @Nullable Consumer<PathResult> eachPath;

    private RunOptions(
            Cluster cluster, OptionalDouble precision, IntConsumer progress, @Nullable Consumer<PathResult> eachPath) {
        this.eachPath = eachPath;
        this.cluster = cluster;
        this.precision = precision;
        this.progress = progress;
    }

    /** All the scenario's paths, on all cores. */
    public static RunOptions defaults() {
        return new RunOptions(
                Cluster.threads(Runtime.getRuntime().availableProcessors()), OptionalDouble.empty(), paths -> {}, null);
    }

    /** On this many threads. */
    public RunOptions threads(int threads) {
        return on(Cluster.threads(threads));
    }

    /** On a cluster. */
    public RunOptions on(Cluster other) {
        return new RunOptions(other, precision, progress, eachPath);
    }

    /**
     * Stopping at the end of the first block by which every group's present value, or in a race its paired difference,
     * has at most this standard error. The scenario's paths are then the most that are run.
     */
    public RunOptions precision(double standardError) {
        if (!(standardError > 0 && standardError < Double.POSITIVE_INFINITY)) {
            throw new BadInputException(
                    "`precision`", standardError + " will not do; give a number above 0, such as 0.001");
        }
        return new RunOptions(cluster, OptionalDouble.of(standardError), progress, eachPath);
    }

    /** Telling a listener how many paths are done, after each block. */
    public RunOptions progress(IntConsumer listener) {
        return new RunOptions(cluster, precision, listener, eachPath);
    }

    /**
     * Handing a listener each path under each contender, in that order and from one thread. Nothing of a path is kept
     * afterwards. A lone simulation then measures every {@link Metric}, under {@link IncomeRisk#USUAL}.
     */
    public RunOptions eachPath(Consumer<PathResult> listener) {
        return new RunOptions(cluster, precision, progress, listener);
    }
}
