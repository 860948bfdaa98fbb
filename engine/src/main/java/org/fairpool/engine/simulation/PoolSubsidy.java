package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.engine.simulation.records.PathSums;
import org.fairpool.engine.simulation.records.Sum;
import org.jspecify.annotations.Nullable;

/**
 * The pool's subsidy: the mean of its groups' absolute subsidies, weighted by money paid in. Each group's sign is known
 * only at the end, so the error comes from batches of paths, summed with those signs.
 */
final class PoolSubsidy {
    static final int BATCHES = 32;

    /** By batch and line, the sum of the subsidies in money. */
    private final double[][] sums;

    private final double paidIn;
    private int paths;

    PoolSubsidy(int lines, double paidIn) {
        this.sums = new double[BATCHES][lines];
        this.paidIn = paidIn;
    }

    void add(PathSums path) {
        double[] batch = sums[paths++ % BATCHES];
        for (int line = 0; line < batch.length; line++) {
            batch[line] += path.get(line, Sum.SUBSIDY.index());
        }
    }

    /** The same on one path alone. */
    static double on(PathSums path, double paidIn) {
        return IntStream.range(0, path.lines())
                        .mapToDouble(line -> Math.abs(path.get(line, Sum.SUBSIDY.index())))
                        .sum()
                / paidIn;
    }

    /**
     * This subsidy less any rival's. Noise alone raises an absolute value, by 0.8 standard errors where the truth is 0,
     * and the error includes that, so that a fair rule with many groups does not look unfair.
     */
    Estimate less(@Nullable PoolSubsidy rival) {
        double[] batches = new double[BATCHES];
        double raised = addSigned(batches, 1) - (rival == null ? 0 : rival.addSigned(batches, -1));
        double mean = Arrays.stream(batches).sum() / paths;
        return new Estimate(mean / paidIn, StrictMath.hypot(error(batch -> batches[batch], mean), raised) / paidIn);
    }

    /** Adds each batch's signed sums, and returns by how much noise is likely to have raised the absolute means. */
    private double addSigned(double[] batches, int side) {
        double raised = 0;
        for (int line = 0; line < sums[0].length; line++) {
            int own = line;
            double mean = Arrays.stream(sums).mapToDouble(batch -> batch[own]).sum() / paths;
            for (int batch = 0; batch < BATCHES; batch++) {
                batches[batch] += side * Math.signum(mean) * sums[batch][line];
            }
            double error = error(batch -> sums[batch][own], mean);
            // Where the truth is 0 this averages √(2/π) errors, and it vanishes where the sign is sure.
            raised +=
                    error > 0 ? error * 2 / Math.sqrt(Math.PI) * StrictMath.exp(-mean * mean / (2 * error * error)) : 0;
        }
        return raised;
    }

    private double error(IntToDoubleFunction sumOfBatch, double mean) {
        int used = Math.min(paths, BATCHES);
        double squares = 0;
        for (int batch = 0; batch < used; batch++) {
            int size = (paths - batch + BATCHES - 1) / BATCHES;
            double gap = sumOfBatch.applyAsDouble(batch) - size * mean;
            squares += gap * gap / size;
        }
        return used < 2 ? Double.NaN : Math.sqrt(squares / (used - 1) / paths);
    }
}
