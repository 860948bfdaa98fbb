package org.fairpool.engine.table;

import java.time.LocalDate;
import java.time.Period;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.jspecify.annotations.Nullable;

/** Each row's age last birthday, from a column of ages or of dates of birth. Immutable. */
public final class Ages {
    private final Table.Column column;
    private final @Nullable LocalDate valuation;

    private Ages(Table.Column column, @Nullable LocalDate valuation) {
        this.column = column;
        this.valuation = valuation;
    }

    /**
     * The table's ages; empty if it has neither column. Ages with a fraction bring one warning for the whole table.
     *
     * @param valuation the day on which dates of birth become ages, if the user gave one
     * @param howToDate how the user would give that day, such as {@code give 'start'}
     * @throws BadInputException if the table has only dates of birth and there is no such day
     */
    public static Optional<Ages> find(Table table, @Nullable LocalDate valuation, String howToDate, Inputs inputs) {
        boolean birthsChosen = Tables.isChosen(table, "date of birth") && !Tables.isChosen(table, "age");
        Optional<Table.Column> ages = birthsChosen ? Optional.empty() : table.find("age");
        if (ages.isPresent()) {
            warnOfFractions(table, ages.get(), inputs);
            return Optional.of(new Ages(ages.get(), null));
        }
        return table.find("date of birth").map(births -> {
            if (valuation == null) {
                throw new BadInputException(
                        table.name(), "there are dates of birth but no day on which to reckon the ages; " + howToDate);
            }
            inputs.note(table.name() + ": ages are last birthday on " + valuation + ".");
            return new Ages(births, valuation);
        });
    }

    private static void warnOfFractions(Table table, Table.Column ages, Inputs inputs) {
        OptionalInt first = IntStream.range(0, table.rows())
                .filter(row -> Numerals.isNumber(ages.text(row)) && ages.number(row) % 1 != 0)
                .findFirst();
        first.ifPresent(row -> inputs.warn(table.place(row) + ": ages are taken as age last birthday, so "
                + ages.text(row) + " is " + (int) ages.number(row)));
    }

    /** Whether the ages are reckoned from dates of birth. */
    public boolean fromBirth() {
        return valuation != null;
    }

    /** The column that the ages come from. */
    public Table.Column column() {
        return column;
    }

    /**
     * A row's age last birthday. One born on 29 February has a birthday on 1 March in other years.
     *
     * @throws BadInputException if the cell is blank or gives no possible age
     */
    public int age(int row) {
        if (valuation != null && column.date(row).isAfter(valuation)) {
            throw column.fault(
                    row,
                    "'" + column.text(row) + "' is after " + valuation
                            + ", when ages are reckoned; give an earlier date");
        }
        double age = valuation == null
                ? column.number(row)
                : Period.between(column.date(row), valuation).getYears();
        if (age < 0 || age >= DeathRate.MAX_AGE + 1) {
            throw column.fault(
                    row, "'" + column.text(row) + "' gives no age from 0 to " + DeathRate.MAX_AGE + "; correct it");
        }
        return (int) age;
    }
}
