package org.fairpool.engine.lifetable;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.PlainTable.Cell;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.Units;
import org.jspecify.annotations.Nullable;

/** Turns a plain table's figures into probabilities, and refuses those that cannot be what their header says. */
final class Conversion {
    /** Real central rates pass 1 only among the few who reach the oldest ages. */
    private static final int OLDEST_ORDINARY_AGE = 85;

    private static final double HIGHEST_CENTRAL_RATE = 20;

    private static final double NEAR_ONE = 0.9;

    private final Measure measure;
    private final Titles titles;
    private final List<String> remarks;

    Conversion(Measure measure, Titles titles, List<String> remarks) {
        this.measure = measure;
        this.titles = titles;
        this.remarks = remarks;
    }

    List<Figure> figures(Map<Series, Map<Integer, Cell>> cells) {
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
                        case L -> fromSurvivors(cell, byAge.get(age + 1));
                        default -> value;
                    }));
        }));
        if (measure == Measure.M) {
            remarks.add("Central rates m are turned into q = 1 − exp(−m).");
        } else if (measure == Measure.P) {
            remarks.add("Chances of surviving p are turned into q = 1 − p.");
        } else if (measure == Measure.Q && power == 0) {
            cells.values().forEach(Conversion::refuseSurvival);
        } else if (measure == Measure.L) {
            remarks.add(
                    "Survivors l are turned into q = 1 − l(x + 1) / l(x), which leaves the last age without a rate.");
        }
        return figures;
    }

    private static double complement(double chance) {
        return Double.isNaN(chance)
                ? chance
                : BigDecimal.ONE.subtract(BigDecimal.valueOf(chance)).doubleValue();
    }

    /** Chances of surviving, and survivors out of 1, are from 0 to 1 too, but they start near 1 and fall. */
    private static void refuseSurvival(Map<Integer, Cell> byAge) {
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
                            "the figures start near 1 and fall with age, unlike death rates; head the column px for"
                                    + " chances of surviving a year, or lx for survivors");
        }
    }

    /** A title's unit is believed only where the figures make no sense without it. */
    private int powerFromTitle(List<Cell> all) {
        boolean needed = measure != Measure.L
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
            return " is not a yearly fall; give a share such as 0.015, or end the header with (%) if that is the unit";
        }
        if (value < 0) {
            return " is negative; give 0 or more";
        }
        double most = byAge.values().stream()
                .mapToDouble(Cell::value)
                .filter(v -> !Double.isNaN(v))
                .max()
                .orElse(0);
        boolean falling = byAge.size() > 2
                && byAge.entrySet().stream().allMatch(entry -> {
                    Cell next = byAge.get(entry.getKey() + 1);
                    return next == null || !(next.value() > entry.getValue().value());
                });
        String cause = measure == Measure.M ? " is too high for a central death rate; " : " is not a probability; ";
        if (falling) {
            return cause + "the figures fall with age like survivors, so head the column lx if that is what they are";
        }
        if (most > 1000) {
            return cause + "give rates from 0 to 1, or end the header with their unit, such as (per 100000)";
        }
        return cause
                + (most > 100
                        ? "the table is likely per mille, so end the header with (per 1000)"
                        : "the table is likely in per cent or per mille, so end the header with (%) or (per 1000)")
                + (measure == Measure.Q && most <= HIGHEST_CENTRAL_RATE ? ", or head it m for central rates" : "");
    }

    private static double fromSurvivors(Cell now, @Nullable Cell next) {
        if (next == null || now.value() == 0) {
            return Double.NaN;
        }
        if (next.value() > now.value()) {
            throw rise(next);
        }
        return (now.value() - next.value()) / now.value();
    }

    private static BadInputException rise(Cell cell) {
        return cell.column()
                .fault(
                        cell.row(),
                        "there are more survivors than at the age before; correct it, or head the column q if it holds rates");
    }
}
