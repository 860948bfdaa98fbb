package org.fairpool.engine.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairpool.engine.simulation.records.YearSums;
import org.fairpool.engine.simulation.records.YearTally;
import org.fairpool.engine.simulation.roster.Roster;

/** One contender's finished yearly figures. They stay in arrays until asked for, as objects take five times the room. */
final class YearResults {
    private final Roster roster;
    private final YearTally tally;
    private final List<String> stateNames;

    YearResults(Roster roster, YearTally tally) {
        this.roster = roster;
        this.tally = tally;
        this.stateNames = YearSums.stateNames(roster);
    }

    List<YearResult> of(int line) {
        if (!roster.keptYears().has(line)) {
            return List.of();
        }
        return IntStream.rangeClosed(roster.lines().get(line).joined() + 1, roster.years())
                .mapToObj(year -> year(line, year))
                .toList();
    }

    List<ReserveYear> reserve() {
        return IntStream.rangeClosed(1, tally.reserveYears())
                .mapToObj(year -> new ReserveYear(
                        year,
                        tally.meanReserve(year),
                        tally.reservePercentile(year, 0),
                        tally.reservePercentile(year, 1),
                        tally.reservePercentile(year, 2),
                        tally.meanNominalReserve(year)))
                .toList();
    }

    private YearResult year(int line, int year) {
        int number = roster.keptYears().number(line, year);
        int sampled = roster.keptYears().sampledNumber(line, year);
        YearSums.Means means = tally.sums().means(number);
        if (means.survivors() == 0) {
            return new YearResult(year, 0, null, null, null, Map.of(), null);
        }
        double income = means.income();
        // A lone member's income per unit is their income over a stake that is the same on every path.
        Spread member = roster.lines().get(line).count() > 1
                ? spread(means.memberIncome(), sampled, YearTally.Series.MEMBER_INCOME, 1)
                : spread(
                        means.memberIncome(),
                        sampled,
                        YearTally.Series.INCOME,
                        income == 0 ? 0 : means.memberIncome() / income);
        return new YearResult(
                year,
                means.survivors() / tally.paths(),
                spread(income, sampled, YearTally.Series.INCOME, 1),
                spread(means.balance(), sampled, YearTally.Series.BALANCE, 1),
                new YearResult.IncomeParts(
                        income - means.mortalityCredits() - means.morbidityCredits(),
                        means.mortalityCredits(),
                        means.morbidityCredits()),
                byState(number),
                Double.isNaN(means.memberIncome()) ? null : member);
    }

    private Spread spread(double mean, int sampled, YearTally.Series series, double factor) {
        return sampled < 0
                ? new Spread(mean, null, null, null)
                : new Spread(
                        mean,
                        factor * tally.percentile(sampled, series, 0),
                        factor * tally.percentile(sampled, series, 1),
                        factor * tally.percentile(sampled, series, 2));
    }

    private Map<String, YearResult.InState> byState(int number) {
        Map<String, YearResult.InState> byState = new LinkedHashMap<>(4);
        for (String name : stateNames) {
            double survivors = 0;
            double paid = 0;
            for (int state = 0; state < stateNames.size(); state++) {
                if (stateNames.get(state).equals(name)) {
                    survivors += tally.sums().survivors(number, state);
                    paid += tally.sums().income(number, state);
                }
            }
            if (survivors > 0) {
                byState.put(name, new YearResult.InState(survivors / tally.paths(), paid / survivors));
            }
        }
        return Collections.unmodifiableMap(byState);
    }
}
