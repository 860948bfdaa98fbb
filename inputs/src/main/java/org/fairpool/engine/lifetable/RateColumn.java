package org.fairpool.engine.lifetable;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.api.Sex;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.lifetable.Durations.Duration;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.GridTable;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.Sheet;
import org.fairpool.engine.table.Words;
import org.jspecify.annotations.Nullable;

/**
 * A column of a plain table that may hold rates, and what its headings say of it.
 *
 * @param measure null if they name none
 * @param direct whether its own header is understood, and not only the name of its group
 * @param ages the nearest column of ages to its left, since tables may stand side by side
 * @param exposure what the values are divided by, if they are deaths
 */
record RateColumn(
        Column values,
        @Nullable Measure measure,
        boolean direct,
        Series series,
        Duration duration,
        Column ages,
        @Nullable Column exposure) {
    private static final Pattern JOINED_SEX = Pattern.compile(
            "(?iu)(?:fe)?males?|männer|frauen|männlich|weiblich|hommes|femmes"
                    + "|mannen|vrouwen|hombres|mujeres|maschi|femmine|(?<![a-z])(?:wo)?men(?![a-z])|(?<=[qmlx][_ .])[mf]$|(?-i:(?<=[qml]x)[MF]$)");
    private static final Pattern YEAR = Pattern.compile(
            "(?i)(?:(?<![\\p{L}\\d_])x)?(?<![\\da-w])(" + Labels.YEAR + "(?:[-–/](?:[12]\\d{3}|\\d\\d))?)(?!\\d)\\+?");
    private static final Pattern LETTERED = Pattern.compile("[qpl][xy]");

    /** One heading, taken apart. */
    private record Heading(Optional<Sex> sex, OptionalInt year, String rest) {
        /** Beside a column F, a column M is the males' and not the central rate. */
        static Heading of(String text, boolean lettered) {
            if (lettered && text.matches("(?i)[mf]")) {
                return new Heading(Words.sex(text), OptionalInt.empty(), "");
            }
            Matcher sex = JOINED_SEX.matcher(text);
            Optional<Sex> named = sex.find() ? Words.sex(sex.group()) : Optional.empty();
            Matcher year = YEAR.matcher(sex.replaceFirst(""));
            OptionalInt when = year.find() ? Labels.year(year.group(1)) : OptionalInt.empty();
            return new Heading(
                    named,
                    when,
                    year.replaceFirst("")
                            .replace(',', ' ')
                            .replaceFirst("(?i)^[-\\s]*(?:born in|born|cohort|generation)?", "")
                            .strip());
        }

        String symbol() {
            return Headers.bareKey(rest);
        }

        Optional<Measure> measure() {
            return Durations.of(rest)
                    .map(Duration::measure)
                    .or(() -> Measure.of(LETTERED.matcher(symbol()).matches() ? symbol().replace('y', 'x') : rest));
        }
    }

    /** Every column that is no key. */
    static List<RateColumn> find(Sheet sheet, GridTable table, Keys keys) {
        if (keys.across()) {
            return keys.ages().stream()
                    .map(age -> new RateColumn(age, Measure.UNSAID, true, Series.EVERYONE, Duration.NONE, age, null))
                    .toList();
        }
        boolean lettered = table.columns().stream()
                .flatMap(column -> table.headings(column).stream())
                .anyMatch("f"::equalsIgnoreCase);
        // Continental tables write x for a man's age and y for a woman's.
        boolean paired = table.columns().stream()
                .anyMatch(column -> Heading.of(column.header(), false).symbol().matches("[qpl]y"));
        boolean yearsAbove = table.columns().stream()
                        .flatMap(column -> table.headings(column).stream())
                        .map(text -> Heading.of(text, false))
                        .filter(heading -> heading.measure().isPresent())
                        .flatMapToInt(heading -> heading.year().stream())
                        .distinct()
                        .count()
                > 1;
        List<Column> taken = keys.all();
        List<RateColumn> found = new ArrayList<>();
        Column ages = keys.ages().get(0);
        for (Column column : table.allColumns()) {
            ages = keys.ages().contains(column) ? column : ages;
            if (!taken.contains(column)) {
                List<String> around = new ArrayList<>(Lists.reverse(table.headings(column)));
                boolean headed = !column.header().isEmpty();
                around.removeIf(text -> !headed || text.equals(column.header()));
                boolean goesOn = headed
                        && !Lists.reverse(table.headings(column)).stream()
                                .limit(1)
                                .allMatch(column.header()::equals);
                found.add(new Headings(column.header(), around, goesOn, lettered, paired, yearsAbove)
                        .read(column, sheet.group(column), ages));
            }
        }
        return found;
    }

    /**
     * A column's headings, and what the table's others say of how to read them.
     *
     * @param around those other than its header, from the bottom
     * @param goesOn whether the first of them is below the header
     */
    private record Headings(
            String header, List<String> around, boolean goesOn, boolean lettered, boolean paired, boolean yearsAbove) {
        RateColumn read(Column column, String title, Column ages) {
            Heading upper = Heading.of(header, lettered);
            Heading own = goesOn && upper.measure().isEmpty() ? Heading.of(around.get(0), lettered) : upper;
            List<Heading> understood = around.stream()
                    .map(text -> Heading.of(text, lettered))
                    .filter(heading -> heading.measure().isPresent())
                    .toList();
            Optional<Measure> direct = header.isEmpty() ? Optional.empty() : own.measure();
            Optional<Measure> measure = direct.filter(said -> said != Measure.UNSAID)
                    .or(() -> Measure.statedIn(header).filter(said -> direct.isEmpty()))
                    .or(() -> around.stream()
                            .flatMap(text ->
                                    Measure.statedIn(Heading.of(text, lettered).rest()).stream())
                            .findFirst())
                    .or(() -> direct.map(unsaid -> Measure.of(title)
                            .filter(said -> said.compareTo(Measure.UNSAID) < 0)
                            .orElse(unsaid)));
            Optional<Sex> sex = own.sex()
                    .or(upper::sex)
                    .or(() -> paired && LETTERED.matcher(own.symbol()).matches()
                            ? Optional.of(own.symbol().endsWith("x") ? Sex.MALE : Sex.FEMALE)
                            : Optional.empty())
                    .or(() -> around.stream()
                            .flatMap(text -> (lettered ? Words.sex(text) : Optional.<Sex>empty())
                                    .or(() -> Labels.sexIn(text)).stream())
                            .findFirst())
                    .or(() -> Labels.sexIn(title));
            OptionalInt year = own.year().isPresent() || !yearsAbove
                    ? own.year()
                    : understood.stream()
                            .flatMapToInt(heading -> heading.year().stream())
                            .findFirst();
            Duration duration = Durations.of(own.rest())
                    .or(() -> goesOn ? Durations.of(around.get(0)) : Optional.empty())
                    .orElse(Duration.NONE);
            return new RateColumn(
                    column,
                    measure.orElse(null),
                    direct.isPresent(),
                    new Series(sex.orElse(null), year, OptionalInt.empty()),
                    duration,
                    ages,
                    null);
        }
    }

    RateColumn as(Measure said) {
        return new RateColumn(values, said, true, series, duration, ages, exposure);
    }

    RateColumn of(Sex sex) {
        return new RateColumn(values, measure, direct, series.forSex(sex), duration, ages, exposure);
    }

    RateColumn per(RateColumn exposed) {
        return new RateColumn(values, Measure.M, true, series, duration, ages, exposed.values());
    }

    /** What two columns of rates must differ in. */
    List<Object> whose() {
        return List.of(series, duration.years(), ages);
    }
}
