package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Life;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.pool.Scenario;
import org.jspecify.annotations.Nullable;

/** What holds for the whole pool in the year being settled: its dates, its return and its reserve. */
final class SchemeYear {
    static final String YEAR = "year";
    static final String FIRST_DAY = "yearStart";
    static final String POOL_YEAR = "poolYear";
    static final String RESERVE = "poolReserve";

    final @Nullable LocalDate firstDay;
    /** The pool's year, from 1. */
    final int number;

    final int decimals;
    /** Whether the register's balances are still to grow. */
    final boolean grows;

    final double poolReturn;
    final double expectedReturn;
    private final Table table;
    private final Scenario scenario;
    private final YearFacts facts;

    SchemeYear(Table table, Scenario scenario, YearFacts facts, Inputs inputs) {
        Settlement.checkDecimals(facts.decimals());
        this.table = table;
        this.scenario = scenario;
        this.facts = facts;
        this.decimals = facts.decimals();
        OptionalInt start = scenario.population().start();
        this.firstDay = firstDay(start);
        this.number = common(POOL_YEAR, SchemeYear::whole)
                .orElse(
                        firstDay != null && start.isPresent()
                                ? Math.max(1, firstDay.getYear() - start.getAsInt() + 1)
                                : 1);
        this.expectedReturn = scenario.returns().expected(number);
        Double given = facts.poolReturn();
        if (given != null && !(given >= -1 && given <= 1)) {
            throw new BadInputException("`return`", given + " will not do; give a rate from -1 to 1, as 0.03 for 3%");
        }
        this.grows = given != null;
        this.poolReturn = given == null ? expectedReturn : given;
        if (!grows) {
            inputs.note("Without `return`, the balances are taken to hold the year's growth and fee already.");
        }
    }

    private @Nullable LocalDate firstDay(OptionalInt start) {
        Optional<Integer> year = common(YEAR, SchemeYear::whole);
        Optional<LocalDate> day = common(FIRST_DAY, Column::date);
        LocalDate given = facts.firstDay();
        if (day.isPresent() && year.isPresent() && day.get().getYear() != year.get()) {
            throw new BadInputException(
                    table.name(), "'year' is " + year.get() + " and 'yearStart' is " + day.get() + "; make them agree");
        }
        if (given != null && (!day.orElse(given).equals(given) || year.orElse(given.getYear()) != given.getYear())) {
            throw new BadInputException(
                    "`start`",
                    table.name() + " is for the year that starts "
                            + day.map(first -> "on " + first).orElseGet(() -> "in " + year.orElseThrow()) + ", not on "
                            + given + "; leave the option out, or name that year's register");
        }
        return Optional.ofNullable(given)
                .or(() -> day)
                .or(() ->
                        year.or(() -> start.stream().boxed().findFirst()).map(calendar -> LocalDate.of(calendar, 1, 1)))
                .orElse(null);
    }

    private static int whole(Column column, int row) {
        int value = column.integer(row);
        if (value < 1 || value > 9000) {
            throw column.fault(row, Names.quote(column.text(row)) + " is not a year; give one from 1 to 9000");
        }
        return value;
    }

    /** The value that all the filled cells of a column have. The rows of new members may leave it blank. */
    private <T> Optional<T> common(String header, BiFunction<Column, Integer, T> reader) {
        Optional<Column> found = table.find(header);
        T common = null;
        for (int row = 0; found.isPresent() && row < table.rows(); row++) {
            Column column = found.get();
            if (!column.isBlank(row)) {
                T value = reader.apply(column, row);
                if (common != null && !common.equals(value)) {
                    throw column.fault(
                            row,
                            value + " differs from " + common + " above, and the column is read as the whole pool's '"
                                    + header + "'; make them agree, or rename the column");
                }
                common = value;
            }
        }
        return Optional.ofNullable(common);
    }

    /** The reserve at the start of the year, and grown. */
    record Reserve(BigDecimal opening, BigDecimal grown) {}

    Reserve reserve(boolean isKept, Inputs inputs) {
        Optional<Double> carried = common(RESERVE, Column::number);
        Double given = facts.reserve();
        double opening = given != null ? given : carried.orElse(scenario.reserve());
        if (!isKept && (given != null || opening != 0)) {
            throw new BadInputException(
                    given != null
                            ? "`reserve`"
                            : carried.isPresent()
                                    ? table.name()
                                    : scenario.document().get("reserve").place(),
                    "there is a reserve, but the rule keeps none; choose a rule that does, or leave the reserve out");
        }
        if (isKept && given == null && carried.isEmpty() && number > 1) {
            inputs.warn("This is the pool's year " + number + " and the register carries no '" + RESERVE
                    + "', so the scenario's opening reserve is taken; give the real one with `reserve`.");
        }
        if (given == null && !grows && opening != 0) {
            inputs.warn(
                    "The reserve of " + money(opening).toPlainString()
                            + " is taken as already grown, like the balances; if it is not, give the grown one with `reserve`.");
        }
        return new Reserve(money(opening), money(given == null && grows ? opening * (1 + poolReturn) : opening));
    }

    BigDecimal money(double amount) {
        return Register.decimal(amount).setScale(decimals, RoundingMode.HALF_EVEN);
    }

    /** A life in the calendar year being settled, if that is known. */
    Life dated(Life life) {
        return firstDay == null ? life : life.inYear(firstDay.getYear());
    }

    /** The year's first day, without which a cell's date means nothing. */
    LocalDate firstDayFor(Column dates, int row) {
        if (firstDay == null) {
            throw dates.fault(row, "there is a date but no year; give the scenario a 'start', or give `start: YEAR`");
        }
        return firstDay;
    }

    /** The part of the year from the start of a day in it to its end. */
    static double partFrom(LocalDate day, LocalDate firstDay) {
        LocalDate next = firstDay.plusYears(1);
        return (double) ChronoUnit.DAYS.between(day, next) / ChronoUnit.DAYS.between(firstDay, next);
    }
}
