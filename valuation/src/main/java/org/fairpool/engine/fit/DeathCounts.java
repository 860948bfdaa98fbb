package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * Deaths and central exposures, for single ages and years with no gap. Immutable.
 *
 * <pre>
 * DeathCounts counts = DeathCounts.of(table, null, new DeathCounts.Choice(new Span(55, 89), null, "male"));
 * </pre>
 */
public final class DeathCounts {
    /** From this age, even a national population has cells with nobody in them, or with a freak rate. */
    static final int SPARSE_AGE = 100;

    private static final int FEWEST = 3;

    private final CountColumn deathColumn;
    private final Span ages;
    private final Span years;
    private final List<String> notes = new ArrayList<>();

    /** By age and year, each from 0. A cell that is left out has no deaths and no exposure. */
    final double[][] deaths;

    final double[][] exposures;

    /**
     * What to take from the tables; null takes all that they have.
     *
     * @param sex male, female or total. Where the tables do not tell the sexes apart, it says whose counts they are.
     */
    public record Choice(
            @Nullable Span ages,
            @Nullable Span years,
            @Nullable String sex) {
        /** The whole table. */
        public static final Choice ALL = new Choice(null, null, null);
    }

    private DeathCounts(CountColumn deathColumn, CountColumn exposureColumn, Choice choice) {
        this.deathColumn = deathColumn;
        this.years = choice.years() == null ? deathColumn.years() : choice.years();
        Span given = deathColumn.ages(years);
        Span asked = choice.ages() == null ? given : choice.ages();
        for (CountColumn column : List.of(deathColumn, exposureColumn)) {
            Span own = column.ages(years);
            if (!own.contains(asked.first()) || !own.contains(asked.last())) {
                throw new BadInputException(
                        column.table().name(),
                        "the ages are " + own + ", not " + asked + "; choose among them with `ages`");
            }
        }
        requireEnough(years.size(), "years, since the variance of the steps needs two of them");
        int last = lastAge(asked, exposureColumn);
        requireEnough(last - asked.first() + 1, "ages");
        this.ages = new Span(asked.first(), last);
        this.deaths = new double[ages.size()][years.size()];
        this.exposures = new double[ages.size()][years.size()];
        readCells(exposureColumn);
        if (sum(deaths) >= sum(exposures)) {
            throw new BadInputException(
                    name(),
                    "there are as many deaths as years of exposure, or more; check that the two are not swapped");
        }
    }

    /**
     * Reads a table of year, age, deaths and exposure, or a table of each.
     *
     * @param exposures null if the first table has them
     * @throws BadInputException for deaths with no exposure, a gap, or fewer than three years or ages
     */
    public static DeathCounts of(Table deaths, @Nullable Table exposures, Choice choice) {
        String sex = choice.sex();
        if (sex != null && !CountColumn.SEXES.contains(sex)) {
            throw new BadInputException("`sex`", Names.quote(sex) + " will not do; give male, female or total");
        }
        if (exposures == null && deaths.find("deaths").isEmpty() && CountColumn.hasColumnsBySex(deaths)) {
            throw new BadInputException(
                    deaths.name(), "there are deaths but no exposures; give their file with `exposures`");
        }
        return new DeathCounts(
                column(deaths, sex, "deaths", "dx", "dths"),
                column(exposures == null ? deaths : exposures, sex, "exposure", "exposures", "central exposure"),
                choice);
    }

    private static CountColumn column(Table table, @Nullable String sex, String header, String... synonyms) {
        boolean bySex = table.find(header, synonyms).isEmpty() && CountColumn.hasColumnsBySex(table);
        return new CountColumn(table, bySex ? Optional.empty() : Optional.of(table.column(header, synonyms)), sex);
    }

    private void requireEnough(int count, String what) {
        if (count < FEWEST) {
            throw new BadInputException(
                    name(), "a trend needs at least three " + what + "; the counts have " + Math.max(count, 0));
        }
    }

    /** The last age that is single and has anyone in it. */
    private int lastAge(Span asked, CountColumn exposureColumn) {
        int last = Math.min(asked.last(), deathColumn.openAge() - 1);
        if (last < asked.last()) {
            notes.add("The open age " + deathColumn.openAge() + "+ is left out, since it is no single age.");
        }
        int single = last;
        while (last >= asked.first() && isEmpty(last, exposureColumn)) {
            last--;
        }
        if (last < single) {
            notes.add("The ages above " + last + " are empty in every year, and are left out.");
        }
        return last;
    }

    private boolean isEmpty(int age, CountColumn exposureColumn) {
        for (int year = years.first(); year <= years.last(); year++) {
            if (exposureColumn.count(age, year) > 0 || deathColumn.count(age, year) > 0) {
                return false;
            }
        }
        return true;
    }

    private void readCells(CountColumn exposureColumn) {
        int empty = 0;
        int youngestEmpty = ages.last();
        for (int t = 0; t < years.size(); t++) {
            int year = years.first() + t;
            boolean olderSeen = false;
            for (int x = ages.size() - 1; x >= 0; x--) {
                int age = ages.first() + x;
                double died = deathColumn.count(age, year);
                double exposure = exposureColumn.count(age, year);
                if (died > 0 && !(exposure > 0)) {
                    throw exposureColumn.fault(
                            age,
                            year,
                            "has " + Panel.plain(died) + " deaths but no exposure; give it, or choose other `ages`");
                }
                if (died >= 0 && exposure > 0) {
                    deaths[x][t] = died;
                    exposures[x][t] = exposure;
                    olderSeen = true;
                } else if (x < 2 || (olderSeen && age < SPARSE_AGE)) {
                    throw (exposure > 0 ? deathColumn : exposureColumn)
                            .fault(
                                    age,
                                    year,
                                    "is empty, a gap that is not at the oldest ages; fill it in, or choose other"
                                            + " `ages` or `years`");
                } else {
                    empty++;
                    youngestEmpty = Math.min(youngestEmpty, age);
                }
            }
        }
        if (empty > 0) {
            notes.add(empty + (empty == 1 ? " empty cell is" : " empty cells are") + " left out, from age "
                    + youngestEmpty + ".");
        }
    }

    private static double sum(double[][] cells) {
        return Arrays.stream(cells).flatMapToDouble(Arrays::stream).sum();
    }

    /** The name of the file of deaths. */
    public String name() {
        return deathColumn.table().name();
    }

    /** The ages that are fitted. */
    public Span ages() {
        return ages;
    }

    /** The calendar years that are fitted. */
    public Span years() {
        return years;
    }

    /** Male, female or total, if it is known. */
    public Optional<String> sex() {
        return deathColumn.sex();
    }

    /** What was left out. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** A fault in the cell of an age and a year, each counted from 0. */
    BadInputException fault(int x, int t, String cause) {
        return deathColumn.fault(ages.first() + x, years.first() + t, cause);
    }
}
