package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.Basis;

/** One contender's counts and year-by-year figures, taken block by block in path order. */
final class YearTally {
    final Figures total;

    private final Roster roster;
    private final Percentiles[] percentiles;
    private final List<String> statuses = new ArrayList<>();
    private int paths;

    YearTally(Roster roster, int expectedPaths) {
        this.roster = roster;
        this.total = new Figures(roster, 0, 0);
        this.percentiles = new Percentiles[Figures.series(roster)];
        Arrays.setAll(percentiles, series -> new Percentiles(expectedPaths));
        Basis basis = roster.population.basis();
        for (int state = 0; state < roster.stages.death; state++) {
            statuses.add(basis.status(state));
        }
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

    List<YearResult> years(int line) {
        List<YearResult> years = new ArrayList<>();
        for (int year = roster.lines.get(line).joined() + 1; year <= roster.years; year++) {
            years.add(year(line, year));
        }
        return years;
    }

    private YearResult year(int line, int year) {
        int sampled = roster.sampledYear(line, year);
        int from = roster.lineYear(line, year) * Figures.perYear(roster);
        double[] sums = Arrays.copyOfRange(total.yearSums, from, from + Figures.perYear(roster));
        double counted = sums[Figures.PATHS_WITH_SURVIVORS];
        if (counted == 0) {
            return new YearResult(year, 0, null, null, null, Map.of());
        }
        double income = sums[Figures.INCOME] / counted;
        double mortality = sums[Figures.MORTALITY_CREDITS] / counted;
        double morbidity = sums[Figures.MORBIDITY_CREDITS] / counted;
        return new YearResult(
                year,
                sums[Figures.ALIVE] / paths,
                spread(income, 2 * sampled),
                spread(sums[Figures.BALANCE] / counted, 2 * sampled + 1),
                new YearResult.IncomeParts(income - mortality - morbidity, mortality, morbidity),
                byState(sums));
    }

    private Spread spread(double mean, int series) {
        return series >= 0 ? percentiles[series].spread(mean) : new Spread(mean, null, null, null);
    }

    private Map<String, YearResult.InState> byState(double[] sums) {
        Map<String, YearResult.InState> byState = new LinkedHashMap<>(4);
        for (String status : statuses) {
            double survivors = 0;
            double paid = 0;
            for (int state = 0; state < statuses.size(); state++) {
                if (statuses.get(state).equals(status)) {
                    survivors += sums[Figures.BY_STATE + 2 * state];
                    paid += sums[Figures.BY_STATE + 2 * state + 1];
                }
            }
            if (survivors > 0) {
                byState.put(status, new YearResult.InState(survivors / paths, paid / survivors));
            }
        }
        return Collections.unmodifiableMap(byState);
    }
}
