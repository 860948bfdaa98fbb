package org.fairpool.engine.lifetable;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.ReadOptions;

/** Checks what was read for sense, whatever its format and label. The bounds are far outside any human table. */
final class Plausibility {
    private static final int PENSION_AGE = 65;
    private static final int OLD_FROM = 60;
    private static final int OLD_TO = 95;
    private static final int LAST_AGE_JUDGED = 80;
    private static final int FEWEST_RATES = 3;
    private static final double SHORTEST_EXPECTANCY = 2;

    /** A mean death rate in old age is at least this share of the {@link #usualRate}. */
    private static final double LEAST_SHARE_OF_USUAL = 0.04;

    private static final double LARGEST_MEAN_FALL = 0.08;

    private Plausibility() {}

    /** A rough law of mortality, good only for telling powers of ten apart: 1% at 65, and tenfold every 25 years. */
    static double usualRate(int age) {
        return 0.01 * StrictMath.pow(10, (age - PENSION_AGE) / 25.0);
    }

    /** Warns of the first series of ultimate rates that no population could have. */
    static void warnOfRates(String file, Published found, Inputs inputs) {
        Map<Series, NavigableMap<Integer, Double>> all = new LinkedHashMap<>();
        for (Figure figure : found.figures()) {
            if (figure.series().selectAge().isEmpty() && !Double.isNaN(figure.value())) {
                all.computeIfAbsent(figure.series(), key -> new TreeMap<>()).put(figure.age(), figure.value());
            }
        }
        all.entrySet().stream()
                .flatMap(series -> tooShort(series.getValue())
                        .or(() -> falling(series.getValue()))
                        .or(() -> tooLong(series.getValue()))
                        .map(fault -> file + ": the rates" + whose(series.getKey()) + " are not plausible: " + fault
                                + ". Check that they are death rates, and their unit.")
                        .stream())
                .findFirst()
                .ifPresent(inputs::warn);
    }

    private static String whose(Series series) {
        return (series.sex() == null ? "" : " for " + series.sex().id() + "s")
                + (series.year().isEmpty() ? "" : " of " + series.year().getAsInt());
    }

    /** The last rate below 1 is held for ever, so that a table which merely stops early passes. */
    private static Optional<String> tooShort(NavigableMap<Integer, Double> rates) {
        List<Integer> ages = rates.keySet().stream()
                .filter(age -> rates.getOrDefault(age, 1.0) < 1)
                .toList();
        if (ages.size() < FEWEST_RATES || ages.get(0) > LAST_AGE_JUDGED) {
            return Optional.empty();
        }
        int from = Math.max(ages.get(0), Math.min(PENSION_AGE, ages.get(ages.size() - FEWEST_RATES)));
        double alive = 1;
        double years = 0.5;
        double q = 0;
        for (int age = from; age < from + 100; age++) {
            q = ages.contains(age) ? rates.getOrDefault(age, q) : q;
            alive *= 1 - q;
            years += alive;
            if (years >= SHORTEST_EXPECTANCY) {
                return Optional.empty();
            }
        }
        return Optional.of(String.format(Locale.ROOT, "they leave %.2f years to live at %d", years, from));
    }

    private static Optional<String> falling(NavigableMap<Integer, Double> rates) {
        List<Map.Entry<Integer, Double>> old = inOldAge(rates);
        int third = old.size() / 3;
        if (third == 0 || mean(old.subList(old.size() - third, old.size())) >= 0.9 * mean(old.subList(0, third))) {
            return Optional.empty();
        }
        return Optional.of("they fall from age " + old.get(0).getKey() + " to "
                + old.get(old.size() - 1).getKey() + ", where death rates rise");
    }

    private static Optional<String> tooLong(NavigableMap<Integer, Double> rates) {
        List<Map.Entry<Integer, Double>> old = inOldAge(rates);
        double usual = old.stream()
                .mapToDouble(rate -> usualRate(rate.getKey()))
                .average()
                .orElse(0);
        if (old.size() < FEWEST_RATES || mean(old) >= LEAST_SHARE_OF_USUAL * usual) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "they average only %.2g from age %d to %d, which gives an absurd life expectancy",
                mean(old),
                old.get(0).getKey(),
                old.get(old.size() - 1).getKey()));
    }

    /** A rate of 1 only closes a table. */
    private static List<Map.Entry<Integer, Double>> inOldAge(NavigableMap<Integer, Double> rates) {
        return rates.subMap(OLD_FROM, true, OLD_TO, true).entrySet().stream()
                .takeWhile(rate -> rate.getValue() < 1)
                .toList();
    }

    private static double mean(List<Map.Entry<Integer, Double>> rates) {
        return rates.stream().mapToDouble(Map.Entry::getValue).average().orElse(0);
    }

    /** Refuses a scale that only raises mortality, unless the user says so, and warns of others that are odd. */
    static void checkFalls(String file, List<Figure> falls, ReadOptions options, Inputs inputs) {
        DoubleSummaryStatistics all = falls.stream().mapToDouble(Figure::value).summaryStatistics();
        boolean negated = options.negate().orElse(false);
        if (all.getMin() < 0
                && all.getMax() <= 0
                && (negated || options.negate().isEmpty())) {
            throw new BadInputException(
                    file,
                    negated
                            ? "with its signs reversed, the scale only raises mortality; "
                                    + options.give("negate", "false")
                            : "the scale only raises mortality, since none of its figures is positive. If that is meant,"
                                    + " say negate: false. If it gives falls as negative numbers, "
                                    + options.give("negate", "true"));
        }
        if (all.getAverage() < 0
                && all.getMax() > 0
                && (negated || options.negate().isEmpty())) {
            inputs.warn(file + ": the scale raises mortality more than it lowers it. If its signs are the wrong way"
                    + " round, " + options.give("negate", Boolean.toString(!negated)));
        } else if (Math.abs(all.getAverage()) > LARGEST_MEAN_FALL) {
            inputs.warn(String.format(
                            Locale.ROOT,
                            "%s: the scale is not plausible: death rates change by %.0f%% a year on average. If it is"
                                    + " in per cent, ",
                            file,
                            100 * Math.abs(all.getAverage()))
                    + options.give(ReadOptions.UNIT, "per-cent"));
        }
    }
}
