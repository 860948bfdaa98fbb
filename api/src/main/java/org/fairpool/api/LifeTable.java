package org.fairpool.api;

import static org.fairpool.api.DeathRate.NONE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One-year death rates, as published and not closed: by age and, where the table has them, by sex, calendar year and
 * age at selection. Immutable.
 *
 * <p>A table with both sexes gives each life its own rates, and any other gives everyone the same. A table with several
 * years gives a life those of its calendar year, or else of the latest year before it. A cohort table gives a life
 * those of its year of birth, which is its calendar year less its age; if it has only one, everyone has its rates.
 */
public final class LifeTable {
    private static final Comparator<DeathRate> ORDER = Comparator.<DeathRate>comparingInt(
                    rate -> rate.sex().map(Sex::ordinal).orElse(NONE))
            .thenComparingInt(rate -> rate.key().year())
            .thenComparingInt(rate -> rate.selectAge().orElse(Integer.MAX_VALUE))
            .thenComparingInt(DeathRate::age);

    /** From this age, a cohort's rates may stop because nobody is left. */
    private static final int EXTINCT_FROM = 100;

    private final String name;
    private final String source;
    private final List<String> remarks;
    private final List<DeathRate> entries;
    private final Map<DeathRate.Key, Double> rates = new HashMap<>();
    private final Map<DeathRate.Key, Integer> closingAges = new HashMap<>();
    private final List<Sex> sexes;
    private final List<Integer> years;
    private final boolean byBirthYear;
    private final List<Integer> birthYears;
    private final int firstAge;
    private final int lastAge;
    private final int selectPeriod;

    private LifeTable(
            String name, String source, List<String> remarks, Collection<DeathRate> listed, boolean byBirthYear) {
        this.byBirthYear = byBirthYear;
        this.name = name;
        this.source = source;
        this.remarks = List.copyOf(remarks);
        this.entries = listed.stream().sorted(ORDER).toList();
        for (DeathRate entry : entries) {
            if (rates.put(entry.key(), entry.q()) != null) {
                throw new BadInputException("there are two rates for " + entry + "; keep one");
            }
        }
        List<DeathRate> known = rates();
        List<DeathRate> ultimate =
                known.stream().filter(rate -> rate.selectAge().isEmpty()).toList();
        if (ultimate.isEmpty()) {
            throw new BadInputException(
                    known.isEmpty()
                            ? "the table has no rates; give one for each age"
                            : "the table has select rates only; add the ultimate rates that follow them");
        }
        this.sexes =
                known.stream().flatMap(rate -> rate.sex().stream()).distinct().toList();
        this.years = known.stream()
                .flatMapToInt(rate -> rate.year().stream())
                .distinct()
                .sorted()
                .boxed()
                .toList();
        if (known.stream()
                .anyMatch(rate ->
                        rate.sex().isEmpty() != sexes.isEmpty() || rate.year().isEmpty() != years.isEmpty())) {
            throw new BadInputException("only some rates have a sex or a year; give it for all or for none");
        }
        if (byBirthYear && years.isEmpty()) {
            throw new BadInputException("the rates have no years; give each its year of birth plus its age");
        }
        this.birthYears = ultimate.stream()
                .filter(rate -> byBirthYear)
                .map(rate -> rate.key().year() - rate.age())
                .distinct()
                .sorted()
                .toList();
        this.firstAge = ultimate.stream().mapToInt(DeathRate::age).min().orElseThrow();
        this.lastAge = ultimate.stream().mapToInt(DeathRate::age).max().orElseThrow();
        this.selectPeriod = known.stream()
                .mapToInt(rate -> rate.age() + 1 - rate.selectAge().orElse(rate.age() + 1))
                .max()
                .orElseThrow();
        findClosingAges(ultimate);
    }

    private void findClosingAges(List<DeathRate> ultimate) {
        Map<DeathRate.Key, Integer> certain = new HashMap<>();
        for (DeathRate rate : ultimate) {
            DeathRate.Key series = older(rate.key(), -rate.age());
            boolean nextIsListed = rates.containsKey(older(rate.key(), 1));
            closingAges.put(series, rate.age() + (nextIsListed ? 1 : 0));
            if (rate.q() == 1) {
                certain.putIfAbsent(series, rate.age());
            }
        }
        if (byBirthYear) {
            // A cohort whose rates stop early is still alive. Its missing rates are named if they are needed.
            int oldest = Collections.max(closingAges.values());
            closingAges.replaceAll((series, age) -> age < EXTINCT_FROM ? oldest : age);
        }
        closingAges.putAll(certain);
    }

    /** The key of the same series at another age. */
    private DeathRate.Key older(DeathRate.Key key, int by) {
        return new DeathRate.Key(key.sex(), key.year() + (byBirthYear ? by : 0), key.selectAge(), key.age() + by);
    }

    /** A table with one rate for each age from the first. */
    public static LifeTable of(String name, int firstAge, double... rates) {
        return of(
                name,
                IntStream.range(0, rates.length)
                        .mapToObj(i -> DeathRate.of(firstAge + i, rates[i]))
                        .toList());
    }

    /**
     * A table of these rates.
     *
     * @throws BadInputException if two are for the same people, or none is ultimate
     */
    public static LifeTable of(String name, Collection<DeathRate> rates) {
        return new LifeTable(name, "", List.of(), rates, false);
    }

    /**
     * A cohort table. Each rate has its calendar year, which is the year of birth plus the age.
     *
     * @throws BadInputException as {@link #of(String, Collection)} does, or if the rates have no years
     */
    public static LifeTable ofCohorts(String name, Collection<DeathRate> rates) {
        return new LifeTable(name, "", List.of(), rates, true);
    }

    /** This table with where it came from, and remarks on how it was read. */
    public LifeTable from(String newSource, List<String> newRemarks) {
        return new LifeTable(name, newSource, newRemarks, entries, byBirthYear);
    }

    /** The table's name. */
    public String name() {
        return name;
    }

    /** The publisher, the file and its SHA-256; empty if the table came from no file. */
    public Optional<String> source() {
        return Optional.of(source).filter(text -> !text.isEmpty());
    }

    /** What a result should say of this table: its name, its source and how it was read. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(
                "Life table: " + name + source().map(text -> " (" + text + ")").orElse("") + ".");
        notes.addAll(remarks);
        return List.copyOf(notes);
    }

    /** Every rate, by sex, year, age at selection (ultimate last) and age. */
    public List<DeathRate> rates() {
        return entries.stream().filter(rate -> !Double.isNaN(rate.q())).toList();
    }

    /** The entries that the table lists without a rate. */
    public List<DeathRate> missing() {
        return entries.stream().filter(rate -> Double.isNaN(rate.q())).toList();
    }

    /** The sexes that the table names; empty if it names none. */
    public List<Sex> sexes() {
        return sexes;
    }

    /** The calendar years that the table names, in order; empty if it names none. */
    public List<Integer> years() {
        return years;
    }

    /** A cohort table's years of birth, in order; empty for any other. */
    public List<Integer> birthYears() {
        return birthYears;
    }

    /** For how many years after selection there are select rates; 0 in an ultimate table. */
    public int selectPeriod() {
        return selectPeriod;
    }

    /** The youngest age with an ultimate rate. */
    public int firstAge() {
        return firstAge;
    }

    /** The oldest age with an ultimate rate. */
    public int lastAge() {
        return lastAge;
    }

    /**
     * The age at which the ultimate rates of the life's sex and year, or year of birth, end: the first with a rate of 1, or else the last
     * with a rate, or the next if that is listed without one.
     */
    public int closingAge(Life life) {
        return closingAges.getOrDefault(older(key(life, NONE), -life.age()), lastAge);
    }

    /** The greatest {@link #closingAge(Life)} of any sex and year. */
    public int closingAge() {
        return closingAges.values().stream().mapToInt(age -> age).max().orElseThrow();
    }

    /**
     * The life's chance of dying within the year, at the ultimate rates.
     *
     * @throws BadInputException if the table has no such rate
     */
    public double q(Life life) {
        return rate(key(life, NONE));
    }

    /**
     * The chance of dying within the year for a life selected at an age. It is the ultimate rate after the select
     * period, and for an age at which the table selects nobody.
     *
     * @throws BadInputException if the table has no select part, or no such rate
     */
    public double q(Life life, int selectAge) {
        if (selectPeriod == 0) {
            throw new BadInputException(
                    name, "the table has no select part; use its ultimate rates, or a select table");
        }
        DeathRate.Key key = key(life, selectAge);
        return selectAge >= 0 && rates.containsKey(key) ? rate(key) : q(life);
    }

    /**
     * The rates of one sex, which then apply to everyone.
     *
     * @throws BadInputException if the table is for the other sex only
     */
    public LifeTable forSex(Sex sex) {
        if (!sexes.isEmpty() && !sexes.contains(sex)) {
            throw new BadInputException(
                    name,
                    "the table has no " + sex.id() + " rates, only "
                            + sexes.get(0).id() + " ones");
        }
        return sexes.size() < 2 ? this : keep(rate -> rate.key().sex() == sex, byBirthYear);
    }

    /**
     * The rates of one calendar year, which then apply in every year. A table that names no year is taken to be of
     * this one.
     *
     * @throws BadInputException if the table has other years only
     */
    public LifeTable forYear(int year) {
        if (years.isEmpty()) {
            return new LifeTable(
                    name,
                    source,
                    remarks,
                    entries.stream().map(rate -> rate.inYear(year)).toList(),
                    false);
        }
        if (!years.contains(year)) {
            throw new BadInputException(name, "the table has no rates for " + year + "; it has " + span(years));
        }
        return keep(rate -> rate.key().year() == year, false);
    }

    private LifeTable keep(Predicate<DeathRate> wanted, boolean cohorts) {
        return new LifeTable(
                name, source, remarks, entries.stream().filter(wanted).toList(), cohorts);
    }

    private DeathRate.Key key(Life life, int selectAge) {
        return new DeathRate.Key(
                sexes.isEmpty() ? null : sexes.size() == 1 ? sexes.get(0) : life.sex(),
                byBirthYear ? birthYearOf(life) + life.age() : years.isEmpty() ? NONE : yearOf(life),
                selectAge,
                life.age());
    }

    private int yearOf(Life life) {
        if (years.size() > 1 && (!life.hasYear() || life.year() < years.get(0))) {
            throw new BadInputException(
                    name,
                    "the table has rates for " + span(years) + (life.hasYear() ? ", not for " + life.year() : "")
                            + "; choose one with 'year', or follow the calendar from one with `start`");
        }
        return years.size() == 1 ? years.get(0) : latest(years, life.year());
    }

    private int birthYearOf(Life life) {
        if (birthYears.size() == 1) {
            return birthYears.get(0);
        }
        String has = "the table is for those born in " + span(birthYears);
        if (!life.hasYear()) {
            throw new BadInputException(name, has + ", so it needs the calendar year; give it as `start`");
        }
        int born = life.year() - life.age();
        if (born < birthYears.get(0) || born > birthYears.get(birthYears.size() - 1)) {
            throw new BadInputException(
                    name,
                    has + ", and one aged " + life.age() + " in " + life.year() + " was born in " + born
                            + "; give a table that has that year");
        }
        return latest(birthYears, born);
    }

    private static int latest(List<Integer> years, int upTo) {
        int found = Collections.binarySearch(years, upTo);
        return years.get(found >= 0 ? found : -found - 2);
    }

    private static String span(List<Integer> years) {
        int first = years.get(0);
        int last = years.get(years.size() - 1);
        return years.size() > 2 && last - first == years.size() - 1
                ? "the years " + first + " to " + last
                : String.join(", ", years.stream().map(String::valueOf).toList());
    }

    private double rate(DeathRate.Key key) {
        double q = rates.getOrDefault(key, Double.NaN);
        if (Double.isNaN(q)) {
            throw new BadInputException(
                    name,
                    key.age() < firstAge || key.age() > lastAge
                            ? "there is no rate for " + key + "; the table's ages are " + firstAge + " to " + lastAge
                            : "the rate for " + key
                                    + " is missing; give a table that has it, or close this one before that age");
        }
        return q;
    }

    @Override
    public String toString() {
        return name;
    }
}
