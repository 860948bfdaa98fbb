package org.fairpool.engine.simulation;

import java.util.Arrays;

/** One contender's counts and year-by-year figures, taken block by block in path order. */
final class YearTally {
    final Figures total;

    private final Roster roster;
    private final Percentiles[] percentiles;

    private int paths;

    YearTally(Roster roster, int expectedPaths) {
        this.roster = roster;
        this.total = new Figures(roster, 0, 0);
        this.percentiles = new Percentiles[Figures.series(roster)];
        Arrays.setAll(percentiles, series -> new Percentiles(expectedPaths));
    }

    void add(Figures block) {
        total.add(block);
        paths += block.samples.length;
        for (int series = 0; series < percentiles.length; series++) {
            for (double[] sample : block.samples) {
                if (!Double.isNaN(sample[series])) {
                    percentiles[series].add(sample[series]);
                }
            }
        }
    }

    YearResults results() {
        double[] found = new double[YearResults.PERCENTILES * percentiles.length];
        for (int series = 0; series < percentiles.length; series++) {
            percentiles[series].write(found, YearResults.PERCENTILES * series);
        }
        return new YearResults(roster, total.yearSums, found, paths);
    }
}
