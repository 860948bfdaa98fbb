package org.fairpool.engine.fit;

import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;
import org.jspecify.annotations.Nullable;

/** One sex's deaths or exposures in a table, by year and age. The sexes may be in rows, or side by side. */
final class CountColumn {
    static final List<String> SEXES = List.of("male", "female", "total");
    private static final int LAST_YEAR = 9999;

    private final Table table;
    private final Table.Column counts;
    private final NavigableMap<Integer, NavigableMap<Integer, Integer>> rows = new TreeMap<>();
    private @Nullable String sex;
    private int openAge = Integer.MAX_VALUE;

    /**
     * Indexes the rows.
     *
     * @param counts the column, or empty if each sex has its own, as in the Human Mortality Database
     * @param chosen one of {@link #SEXES}, or null if the table has only one
     */
    CountColumn(Table table, Optional<Table.Column> counts, @Nullable String chosen) {
        this.table = table;
        this.sex = chosen;
        this.counts = counts.orElseGet(() -> {
            if (chosen == null) {
                throw bothSexes(table);
            }
            return table.column(chosen, chosen + "s");
        });
        Table.Column years = table.column("year");
        Table.Column ages = table.column("age");
        Optional<Table.Column> sexes = table.find("sex");
        for (int row = 0; row < table.rows(); row++) {
            if (sexes.isEmpty() || isOfSex(sexes.get(), row, chosen != null)) {
                add(years, ages, row);
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException(
                    table.name(), "there are no rows" + (chosen == null ? "" : " for `sex: " + chosen + "`"));
        }
    }

    static boolean hasColumnsBySex(Table table) {
        return SEXES.stream().anyMatch(sex -> table.find(sex, sex + "s").isPresent());
    }

    private static BadInputException bothSexes(Table table) {
        return new BadInputException(
                table.name(), "the counts are by sex; choose with `sex: male`, `sex: female` or `sex: total`");
    }

    private boolean isOfSex(Table.Column sexes, int row, boolean chosen) {
        String own = sexes.text(row).toLowerCase(Locale.ROOT).matches("t|total|both|all")
                ? "total"
                : sexes.sex(row).id();
        if (sex == null) {
            sex = own;
        } else if (!chosen && !own.equals(sex)) {
            throw bothSexes(table);
        }
        return own.equals(sex);
    }

    private void add(Table.Column years, Table.Column ages, int row) {
        int year = years.integer(row);
        if (year < 0 || year > LAST_YEAR) {
            throw years.fault(row, year + " is not a calendar year; give one such as 2020");
        }
        String text = ages.text(row);
        if (text.matches("\\d+\\s*[-–]\\s*\\d+")) {
            throw ages.fault(row, Names.quote(text) + " is a group of ages; give a row for each single age");
        }
        boolean open = text.matches("\\d{1,3}\\+");
        int age = open ? Integer.parseInt(text.replace("+", "")) : ages.integer(row);
        if (age < 0 || age > DeathRate.MAX_AGE) {
            throw ages.fault(row, age + " is not an age; give one from 0 to " + DeathRate.MAX_AGE);
        }
        openAge = open ? Math.min(openAge, age) : openAge;
        Integer other = rows.computeIfAbsent(year, unused -> new TreeMap<>()).put(age, row);
        if (other != null) {
            throw new BadInputException(
                    table.place(row),
                    "age " + age + " in " + year + " is also at " + table.place(other)
                            + "; keep one, or choose a population with `where`");
        }
    }

    Table table() {
        return table;
    }

    Optional<String> sex() {
        return Optional.ofNullable(sex);
    }

    /** The least age that is written as in 110+, or a very large number if there is none. */
    int openAge() {
        return openAge;
    }

    Span years() {
        return new Span(rows.firstKey(), rows.lastKey());
    }

    /** The ages in some years, which must all be there. */
    Span ages(Span years) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (int year = years.first(); year <= years.last(); year++) {
            NavigableMap<Integer, Integer> ages = rows.get(year);
            if (ages == null) {
                throw new BadInputException(
                        table.name(),
                        "there is no row for " + year
                                + (years().contains(year) ? ", a gap in the years " : ", which is outside the years ")
                                + years() + "; add it, or choose others with `years`");
            }
            first = Math.min(first, ages.firstKey());
            last = Math.max(last, ages.lastKey());
        }
        return new Span(first, last);
    }

    /** The count, or NaN if it is blank or its year's rows stop at a younger age. */
    double count(int age, int year) {
        Integer row = row(age, year);
        if (row == null && rows.getOrDefault(year, new TreeMap<>()).higherKey(age) != null) {
            throw new BadInputException(
                    table.name(),
                    "there is no row for age " + age + " in " + year
                            + ", a gap in the ages; add it, or choose others with `ages` or `years`");
        }
        if (row == null || counts.isBlank(row)) {
            return Double.NaN;
        }
        double count = counts.number(row);
        if (count < 0) {
            throw counts.fault(row, Names.quote(counts.text(row)) + " is negative; give 0 or more");
        }
        return count;
    }

    private @Nullable Integer row(int age, int year) {
        NavigableMap<Integer, Integer> ages = rows.get(year);
        return ages == null ? null : ages.get(age);
    }

    BadInputException fault(int age, int year, String cause) {
        Integer row = row(age, year);
        return new BadInputException(
                row == null ? table.name() : table.place(row), "age " + age + " in " + year + " " + cause);
    }
}
