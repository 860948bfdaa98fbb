package org.fairpool.engine.simulation.records;

/**
 * Each cell's mean x over the paths so far. A path adds to its sum of squared gaps what Welford's update would, so the
 * paths' sums together are exactly the squared gaps from the final means.
 */
public final class Luck {
    private final LuckCells cells;
    private final double[] means;
    private final double[] weights;

    /** No paths yet. */
    public Luck(LuckCells cells) {
        this.cells = cells;
        this.means = new double[Math.toIntExact(cells.count())];
        this.weights = new double[means.length];
    }

    /** Completes the next path's sums. */
    public void complete(PathRecord path) {
        path.luck.forEach((cell, mean, weight) -> {
            double gap = mean - means[cell];
            double share = weight / (weights[cell] + weight);
            path.sums().add(cells.line(cell), Sum.X_GAPS, gap * gap * weights[cell] * share);
            means[cell] += gap * share;
            weights[cell] += weight;
        });
    }
}
