package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One contender's finished yearly figures. They stay in arrays until asked for, as objects take five times the room. */
final class YearResults {
    /** The number of percentiles of a series. */
    static final int PERCENTILES = 3;

    private final Roster roster;
    private final double[] yearSums;
    private final double[] percentiles;
    private final int paths;
    private final List<String> statuses;

    YearResults(Roster roster, double[] yearSums, double[] percentiles, int paths) {
        this.roster = roster;
        this.yearSums = yearSums;
        this.percentiles = percentiles;
        this.paths = paths;
        this.statuses = IntStream.range(0, roster.stages.death)
                .mapToObj(roster.population.basis()::status)
                .toList();
    }

    List<YearResult> of(int line) {
        if (!roster.keptYears.has(line)) {
            return List.of();
        }
        return IntStream.rangeClosed(roster.lines.get(line).joined() + 1, roster.years)
                .mapToObj(year -> year(line, year))
                .toList();
    }

    private YearResult year(int line, int year) {
        int sampled = roster.keptYears.sampledNumber(line, year);
        int from = roster.keptYears.number(line, year) * Figures.perYear(roster);
        double[] sums = Arrays.copyOfRange(yearSums, from, from + Figures.perYear(roster));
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
        int at = series * PERCENTILES;
        return series >= 0
                ? new Spread(mean, percentiles[at], percentiles[at + 1], percentiles[at + 2])
                : new Spread(mean, null, null, null);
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
