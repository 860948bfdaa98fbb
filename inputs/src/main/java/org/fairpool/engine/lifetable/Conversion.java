package org.fairpool.engine.lifetable;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Units;
import org.jspecify.annotations.Nullable;

/** Turns a plain table's figures into probabilities, and refuses those that cannot be what their header says. */
final class Conversion {
    /** Real central rates pass 1 only among the few who reach the oldest ages. */
    private static final int OLDEST_ORDINARY_AGE = 85;

    private static final double HIGHEST_CENTRAL_RATE = 20;

    private static final double NEAR_ONE = 0.9;

    /** A figure as written, with its place for messages; NaN if it is missing. */
    record Cell(Table.Column column, int row, double value) {}

    private final Measure measure;
    private final Titles titles;
    private final ReadOptions options;
    private final String columns;
    private final List<String> remarks;

    /** A conversion of some columns, which a user would choose by these words. */
    Conversion(Measure measure, Titles titles, ReadOptions options, String columns, List<String> remarks) {
        this.options = options;
        this.columns = columns;
        this.measure = measure;
        this.titles = titles;
        this.remarks = remarks;
    }

    List<Figure> figures(Map<Series, Map<Integer, Cell>> cells) {
        if (measure == Measure.L) {
            cells.values().forEach(Conversion::dropLeadingZeros);
        }
        List<Cell> all = cells.values().stream()
                .flatMap(byAge -> byAge.values().stream())
                .toList();
        int power = powerFromTitle(all);
        List<Figure> figures = new ArrayList<>();
        cells.forEach((series, byAge) -> byAge.forEach((age, cell) -> {
            double value = Double.isNaN(cell.value()) || power == 0
                    ? cell.value()
                    : BigDecimal.valueOf(cell.value()).scaleByPowerOfTen(power).doubleValue();
            if (measure == Measure.FALL ? Math.abs(value) >= 1 : value < 0 || tooHigh(age, value)) {
                throw cell.column().fault(cell.row(), Names.quote(cell.column().text(cell.row())) + why(value, byAge));
            }
            figures.add(new Figure(
                    series,
                    age,
                    switch (measure) {
                        case M -> -StrictMath.expm1(-value) + 0.0;
                        case P -> complement(value);
                        case L ->
                            fromSurvivors(
                                    cell,
                                    byAge.getOrDefault(
                                            age + 1,
                                            cells.getOrDefault(series.ultimate(), Map.of())
                                                    .get(age + 1)));
                        default -> value;
                    }));
        }));
        if (measure == Measure.M) {
            remarks.add("Central rates m are turned into q = 1 − exp(−m).");
        } else if (measure == Measure.P) {
            remarks.add("Chances of surviving p are turned into q = 1 − p.");
        } else if (measure == Measure.Q && power == 0) {
            cells.values().forEach(this::refuseSurvival);
        } else if (measure == Measure.L) {
            remarks.add(
                    "Survivors l are turned into q = 1 − l(x + 1) / l(x), which leaves the last age without a rate.");
        }
        return figures;
    }

    /** A cohort's survivors may be written as 0 at the ages before its table begins. */
    private static void dropLeadingZeros(Map<Integer, Cell> byAge) {
        new TreeSet<>(byAge.keySet())
                .stream()
                        .takeWhile(
                                age -> !(Objects.requireNonNull(byAge.get(age)).value() > 0))
                        .forEach(byAge::remove);
    }

    /** Whether figures above 1 never rise with age, after any that are 0 or missing. */
    static boolean areLikeSurvivors(Map<Integer, Cell> byAge) {
        double[] given = new TreeMap<>(byAge)
                .values().stream()
                        .mapToDouble(Cell::value)
                        .filter(value -> !Double.isNaN(value))
                        .dropWhile(value -> value == 0)
                        .toArray();
        return given.length > 2
                && given[0] > 1
                && given[given.length - 1] < given[0]
                && IntStream.range(1, given.length).allMatch(i -> given[i] <= given[i - 1]);
    }

    private String giveAs(Measure other) {
        return options.giveColumns(Map.of(other.field(), columns));
    }

    private static double complement(double chance) {
        return Double.isNaN(chance)
                ? chance
                : BigDecimal.ONE.subtract(BigDecimal.valueOf(chance)).doubleValue();
    }

    /** Chances of surviving, and survivors out of 1, are from 0 to 1 too, but they start near 1 and fall. */
    private void refuseSurvival(Map<Integer, Cell> byAge) {
        List<Cell> given = new TreeMap<>(byAge)
                .values().stream().filter(cell -> !Double.isNaN(cell.value())).toList();
        if (given.size() < 3 || Collections.min(byAge.keySet()) > OLDEST_ORDINARY_AGE) {
            return;
        }
        Cell first = given.get(0);
        double last = given.get(given.size() - 1).value();
        if (first.value() > NEAR_ONE && given.get(1).value() > NEAR_ONE && last < first.value()) {
            throw first.column()
                    .fault(
                            first.row(),
                            "the figures start near 1 and fall with age, unlike death rates. "
                                    + (first.value() == 1
                                            ? "If they are survivors, " + giveAs(Measure.L)
                                            : "If they are chances of surviving a year, " + giveAs(Measure.P)));
        }
    }

    /** A title's unit is believed only where the figures make no sense without it. */
    private int powerFromTitle(List<Cell> all) {
        boolean needed = measure != Measure.L
                && options.unit().isEmpty()
                && titles.power() != 0
                && all.stream().anyMatch(cell -> cell.value() > 1)
                && all.stream().allMatch(cell -> Units.power(cell.column().header()) == 0);
        if (needed) {
            remarks.add("The rates are per "
                    + BigDecimal.ONE.scaleByPowerOfTen(-titles.power()).toPlainString() + ", as the title says.");
        }
        return needed ? titles.power() : 0;
    }

    private boolean tooHigh(int age, double value) {
        return switch (measure) {
            case Q, P -> value > 1;
            case M -> titles.publisher().isEmpty() && value > (age <= OLDEST_ORDINARY_AGE ? 1 : HIGHEST_CENTRAL_RATE);
            default -> false;
        };
    }

    private String why(double value, Map<Integer, Cell> byAge) {
        if (measure == Measure.FALL) {
            return " is not a yearly fall, which is a share such as 0.015. If the scale is in per cent, "
                    + options.give(ReadOptions.UNIT, "per-cent");
        }
        if (value < 0) {
            return " is negative, so it is no rate and no number of lives";
        }
        double most = byAge.values().stream()
                .mapToDouble(Cell::value)
                .filter(v -> !Double.isNaN(v))
                .max()
                .orElse(0);
        String cause = measure == Measure.M ? " is too high for a central death rate; " : " is not a probability; ";
        if (areLikeSurvivors(byAge)) {
            return cause + "the figures fall with age like survivors. If that is what they are, " + giveAs(Measure.L);
        }
        if (measure == Measure.Q
                && Collections.max(byAge.keySet()) > OLDEST_ORDINARY_AGE
                && byAge.entrySet().stream()
                        .noneMatch(entry -> entry.getValue().value()
                                > (entry.getKey() <= OLDEST_ORDINARY_AGE ? 0.5 : HIGHEST_CENTRAL_RATE))
                && Collections.min(byAge.keySet()) <= OLDEST_ORDINARY_AGE) {
            return cause + "central rates may pass 1 at the oldest ages. If these are such, " + giveAs(Measure.M);
        }
        if (options.unit().isPresent()) {
            return cause + "check the unit that was given, and that the figures are rates";
        }
        String unit = most > 1000 ? "per-100000" : likeliestUnit(byAge, most);
        return cause
                + (most > 1000
                        ? "the figures may be counts of deaths or of people, which are no rates, or rates per 100,000"
                        : most > 100
                                ? "the table is likely per mille or per 100,000"
                                : "the table is likely in per cent or per mille")
                + ". If the rates are " + unit + ", " + options.give(ReadOptions.UNIT, unit);
    }

    private static String likeliestUnit(Map<Integer, Cell> byAge, double most) {
        double excess = excess(byAge);
        return excess > 4 ? "per-100000" : excess > 2.5 || most > 100 ? "per-mille" : "per-cent";
    }

    /** By how many powers of ten the middle age's figure is above the usual rate. */
    private static double excess(Map<Integer, Cell> byAge) {
        List<Map.Entry<Integer, Cell>> given = new TreeMap<>(byAge)
                .entrySet().stream()
                        .filter(entry -> entry.getValue().value() > 0)
                        .toList();
        if (given.isEmpty()) {
            return 0;
        }
        Map.Entry<Integer, Cell> middle = given.get(given.size() / 2);
        return StrictMath.log10(middle.getValue().value() / Plausibility.usualRate(middle.getKey()));
    }

    /** What to say if a title's unit was not believed, since no figure is above 1, though they are high enough for it. */
    Optional<String> doubtOfUnit(Map<Series, Map<Integer, Cell>> cells) {
        boolean doubtful = (measure == Measure.Q || measure == Measure.M)
                && options.unit().isEmpty()
                && titles.power() <= -3
                && cells.values().stream()
                        .allMatch(byAge -> excess(byAge) > -titles.power() - 1
                                && byAge.values().stream().noneMatch(cell -> cell.value() > 1));
        return doubtful
                ? Optional.of("the title names a unit, but no figure is above 1, so they are read as they stand. If the"
                        + " unit is theirs, "
                        + options.give(ReadOptions.UNIT, titles.power() == -3 ? "per-mille" : "per-100000"))
                : Optional.empty();
    }

    private double fromSurvivors(Cell now, @Nullable Cell next) {
        if (next == null || now.value() == 0) {
            return Double.NaN;
        }
        if (next.value() > now.value()) {
            throw rise(next);
        }
        return (now.value() - next.value()) / now.value();
    }

    private BadInputException rise(Cell cell) {
        return cell.column()
                .fault(
                        cell.row(),
                        "there are more survivors than at the age before. If the column holds rates, "
                                + giveAs(Measure.Q));
    }
}
