package org.fairpool.engine.pool;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Yearly rates from an economic scenario file. The run's paths take the file's in order. */
final class ReturnPaths implements Returns {
    private final double[][] returns;
    private final double[] means;

    ReturnPaths(List<double[]> paths, int years) {
        this.returns = paths.toArray(double[][]::new);
        this.means = new double[years];
        Arrays.setAll(
                means, year -> paths.stream().mapToDouble(path -> path[year]).sum() / paths.size());
    }

    /** Past the run's end, which only a plan's prices reach, the last year's mean holds on. */
    @Override
    public double expected(int year) {
        return means[Math.min(year, means.length) - 1];
    }

    @Override
    public double draw(int path, int year, RandomGenerator random) {
        return returns[path % returns.length][year - 1];
    }
}
