package org.fairpool.engine.pool;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Names;
import org.jspecify.annotations.Nullable;

/** The columns in which a list of members describes their spouses, in administrators' usual words. */
public final class SpouseColumns {
    private static final List<String> SPOUSE =
            List.of("spouse", "spouses", "partner", "partners", "dependant", "dependent", "second life", "sp");

    private final Optional<Column> age;
    private final Optional<Column> birth;
    private final Optional<Column> sex;
    private final Optional<Column> share;
    private final Optional<Column> state;

    /**
     * Finds the columns.
     *
     * @param wanted is given each key, such as {@code spouseAge}, with its column, and says whether to read it
     */
    public SpouseColumns(Table table, BiPredicate<String, Column> wanted) {
        age = find(table, "spouseAge", wanted, List.of("age"));
        birth = age.isPresent()
                ? Optional.empty()
                : find(table, "spouseDateOfBirth", wanted, List.of("dob", "date of birth", "birth date", "born"));
        sex = find(table, "spouseSex", wanted, List.of("sex", "gender"));
        state = find(table, "spouseState", wanted, List.of("state", "health", "health state"));
        share = find(
                table,
                "spouseShare",
                wanted,
                List.of(
                        "share",
                        "fraction",
                        "proportion",
                        "pension share",
                        "pension fraction",
                        "pension",
                        "percentage",
                        "pct"),
                "reversion",
                "reversionary share",
                "continuation",
                "survivor share");
    }

    private static Optional<Column> find(
            Table table, String key, BiPredicate<String, Column> wanted, List<String> words, String... others) {
        Stream<String> usual = Stream.of(headers(words.toArray(String[]::new)));
        return table.find(key, Stream.concat(usual, Stream.of(others)).toArray(String[]::new))
                .filter(column -> wanted.test(key, column));
    }

    /** The usual headers that say one of some words of a spouse, such as "partner age" and "age of spouse". */
    public static String[] headers(String... words) {
        return Stream.of(words)
                .flatMap(word -> SPOUSE.stream()
                        .flatMap(who -> Stream.of(who + " " + word, word + " " + who, word + " of " + who)))
                .toArray(String[]::new);
    }

    /** The columns that are read. */
    public List<Column> columns() {
        return Stream.of(age, birth, sex, share, state)
                .flatMap(Optional::stream)
                .toList();
    }

    /**
     * What a row says of a spouse, over some defaults.
     *
     * @param valuation the day on which a date of birth becomes an age, if there is one
     * @param stateOf gives the index of a state's name
     */
    public SpouseDraft read(
            int row, SpouseDraft defaults, @Nullable LocalDate valuation, ToIntFunction<String> stateOf) {
        Optional<Integer> years = filled(age, row).map(column -> (int) Math.floor(column.number(row)));
        Optional<Integer> fromBirth = filled(birth, row).map(column -> {
            if (valuation == null) {
                throw column.fault(row, "there is no day on which to reckon the age; give the scenario a 'start' year");
            }
            return Period.between(column.date(row), valuation).getYears();
        });
        Optional<Sex> ownSex = filled(sex, row).map(column -> column.sex(row));
        Optional<Double> ownShare = filled(share, row).map(column -> share(column, row));
        return new SpouseDraft(
                years.or(() -> fromBirth).or(defaults::age),
                ownSex.or(defaults::sex),
                filled(state, row)
                        .map(column -> stateOf.applyAsInt(column.text(row)))
                        .orElse(defaults.state()),
                ownShare.or(defaults::share),
                ownSex.isPresent() || ownShare.isPresent());
    }

    private static double share(Column column, int row) {
        double share = column.number(row);
        if (share < 0 || share > 1) {
            throw column.fault(
                    row,
                    Names.quote(column.text(row))
                            + " is not a share of the income; give a number from 0 to 1, as 0.6 or 60%, or end the header with (%)");
        }
        return share;
    }

    /** Administrators mark a member without a spouse by a blank or a dash. */
    private static Optional<Column> filled(Optional<Column> found, int row) {
        return found.filter(column -> !column.isBlank(row) && !column.text(row).matches("(?i)[-–—]+|n/a|none"));
    }
}
