package org.fairpool.models.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;

/** The ages, sexes and years for which a table has matrices, and which of them a life is given. */
final class Cells {
    private static final int ANY_YEAR = 0;
    private static final int ANY_AGE = -1;

    /** Whom one matrix is for. An empty sex stands for either. */
    record Cell(int age, Optional<Sex> sex, int year) {
        @Override
        public String toString() {
            return (age == ANY_AGE ? "every age" : "age " + age)
                    + sex.map(only -> ", " + only.id()).orElse("")
                    + (year == ANY_YEAR ? "" : ", in " + year);
        }
    }

    private final String file;
    private final List<Cell> byRow;
    private final List<Optional<Sex>> sexes;
    private final NavigableSet<Integer> years = new TreeSet<>();
    private final NavigableSet<Integer> ages = new TreeSet<>();
    private final boolean cohort;
    private final boolean ageless;

    Cells(Table table) {
        this.file = table.name();
        Optional<Table.Column> age = table.find("age");
        this.ageless = age.isEmpty();
        Optional<Table.Column> sex = table.find("sex");
        Optional<Table.Column> year = table.find("year");
        List<Cell> written = IntStream.range(0, table.rows())
                .mapToObj(row -> new Cell(
                        age.map(column -> age(column, row)).orElse(ANY_AGE),
                        sex.map(column -> column.sex(row)),
                        year.map(column -> column.integer(row)).orElse(ANY_YEAR)))
                .toList();
        written.forEach(cell -> ages.add(cell.age()));
        this.cohort = year.isPresent()
                && ages.size() > 1
                && written.stream()
                                .mapToInt(cell -> cell.year() - cell.age())
                                .distinct()
                                .count()
                        == 1;
        this.byRow = cohort
                ? written.stream()
                        .map(cell -> new Cell(cell.age(), cell.sex(), ANY_YEAR))
                        .toList()
                : written;
        this.sexes = byRow.stream().map(Cell::sex).distinct().toList();
        byRow.forEach(cell -> years.add(cell.year()));
    }

    private static int age(Table.Column ages, int row) {
        int age = ages.integer(row);
        if (age < 0 || age >= DeathRate.MAX_AGE) {
            throw ages.fault(row, age + " is not an age; give one from 0 to " + (DeathRate.MAX_AGE - 1));
        }
        return age;
    }

    int firstAge() {
        return ageless ? 0 : ages.first();
    }

    int lastAge() {
        return ageless ? DeathRate.MAX_AGE - 1 : ages.last();
    }

    boolean isOldest(Cell cell) {
        return cell.age() == ages.last();
    }

    /** Every cell that must have a matrix. */
    List<Cell> all() {
        List<Cell> all = new ArrayList<>();
        for (int year : years) {
            for (Optional<Sex> sex : sexes) {
                IntStream.rangeClosed(ages.first(), ages.last()).forEach(age -> all.add(new Cell(age, sex, year)));
            }
            if (all.size() > byRow.size()) {
                // One of these has no row, which is all that the caller needs to find.
                break;
            }
        }
        return all;
    }

    Cell of(int row) {
        return byRow.get(row);
    }

    Cell of(Life life) {
        Integer year = years.size() == 1 ? years.first() : years.floor(life.year());
        if (year == null || life.age() < firstAge()) {
            throw new BadInputException(
                    file,
                    "there is no matrix for " + life + "; they begin at age " + firstAge()
                            + (years.size() == 1 ? "" : " and in " + years.first()));
        }
        return new Cell(
                ageless ? ANY_AGE : life.age(), sexes.size() == 1 ? sexes.get(0) : Optional.of(life.sex()), year);
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (sexes.size() == 1) {
            sexes.get(0).ifPresent(sex -> notes.add("Everyone has the " + sex.id() + " matrices."));
        }
        if (ageless) {
            notes.add("There is no column 'age', so the same matrix holds at every age.");
        }
        if (cohort) {
            notes.add("The matrices follow one year of birth, and apply by age to everyone.");
        } else if (years.size() > 1) {
            notes.add("The matrices follow the calendar from " + years.first() + ", and stay as in " + years.last()
                    + " after it.");
        }
        return notes;
    }
}
