package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.lifetable.Conversion.Cell;
import org.fairpool.engine.lifetable.Published.Series;

/** Select rates that run by duration, in rows that are either by the age at selection or by the age attained. */
final class Durations {
    private static final Pattern SELECT = Pattern.compile("([qpl])\\[x(?:-\\d\\d?)?\\](?:\\+(\\d\\d?))?");
    private static final Pattern LATER = Pattern.compile("([qpl])\\(?x\\+(\\d\\d?)\\)?");
    private static final Pattern NUMBERED =
            Pattern.compile("(?:durations?|dur\\.?|policyyear|year|x)?(\\d\\d?)(?:\\.0)?(\\+|andover)?");
    private static final Pattern ATTAINED = Pattern.compile("\\[x[-−–](?:[a-z]|\\d+)\\]\\+");
    private static final Pattern SELECTED = Pattern.compile("\\[x\\]\\+");

    /**
     * What a header or a cell says of the time since selection.
     *
     * @param years the duration, counted from 0 or from 1; empty for ultimate rates
     * @param ahead by how much the age of an ultimate rate is above its row's, where that is said
     */
    record Duration(Measure measure, OptionalInt years, OptionalInt ahead) {
        static final Duration ULTIMATE = new Duration(Measure.UNSAID, OptionalInt.empty(), OptionalInt.empty());

        /** That of a rate which says nothing of selection, and so is for its row's age. */
        static final Duration NONE = new Duration(Measure.UNSAID, OptionalInt.empty(), OptionalInt.of(0));
    }

    /** A figure in the row of an age. */
    record Entry(Series series, int age, Duration duration, Cell cell) {}

    private Durations() {}

    /** Reads such as {@code q[x]+1}, {@code qx+2}, {@code 1}, {@code Duration 2+} and {@code Ultimate}. */
    static Optional<Duration> of(String text) {
        String bare = bare(text);
        Matcher form = SELECT.matcher(bare);
        if (form.matches()) {
            int years = form.group(2) == null ? 0 : Integer.parseInt(form.group(2));
            return Optional.of(new Duration(measure(form), OptionalInt.of(years), OptionalInt.empty()));
        }
        if (form.usePattern(LATER).matches()) {
            return Optional.of(
                    new Duration(measure(form), OptionalInt.empty(), OptionalInt.of(Integer.parseInt(form.group(2)))));
        }
        if (form.usePattern(NUMBERED).matches() && form.group(2) == null) {
            return Optional.of(
                    new Duration(Measure.UNSAID, OptionalInt.of(Integer.parseInt(form.group(1))), OptionalInt.empty()));
        }
        if (bare.equals("select")) {
            return of("0");
        }
        return Optional.of(Duration.ULTIMATE).filter(ultimate -> form.matches() || bare.matches("ult\\.?|ultimate"));
    }

    private static Measure measure(Matcher symbol) {
        return Measure.valueOf(symbol.group(1).toUpperCase(Locale.ROOT));
    }

    private static String bare(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[\\s_{}]", "").replaceAll("[−–]", "-");
    }

    /** Whether a text has the notation q[x-t]+t, in which x is the age attained. */
    static boolean saysAttained(String text) {
        return ATTAINED.matcher(bare(text)).find();
    }

    /** Whether a text has the notation q[x]+t, in which x is the age at selection. */
    static boolean saysSelected(String text) {
        return SELECTED.matcher(bare(text)).find();
    }

    /**
     * The entries with their ages at selection and attained.
     *
     * @param rowsAreSelectAges asked only if it matters
     */
    static List<Entry> place(List<Entry> entries, BooleanSupplier rowsAreSelectAges, List<String> remarks) {
        IntSummaryStatistics years = entries.stream()
                .flatMapToInt(entry -> entry.duration().years().stream())
                .summaryStatistics();
        boolean hasUltimate = years.getCount() < entries.size();
        if (years.getCount() == 0 || (!hasUltimate && years.getMin() == years.getMax())) {
            return entries.stream()
                    .map(entry -> new Entry(
                            entry.series(),
                            entry.age() + entry.duration().ahead().orElse(0),
                            Duration.NONE,
                            entry.cell()))
                    .toList();
        }
        int first = years.getMin();
        if (first > 1) {
            throw new BadInputException(
                    "the select rates begin at duration " + first + "; give them from the first year");
        }
        int period = years.getMax() - first + (hasUltimate ? 1 : 0);
        boolean matters = period > 1
                || entries.stream()
                        .anyMatch(entry -> entry.duration().years().isEmpty()
                                && entry.duration().ahead().isEmpty())
                || !hasUltimate;
        boolean bySelectAge = matters && rowsAreSelectAges.getAsBoolean();
        remarks.add("The select rates' rows are by the age " + (bySelectAge ? "at selection." : "attained.")
                + (hasUltimate ? "" : " Those of the last duration, " + years.getMax() + ", serve as ultimate rates."));
        List<Entry> placed = new ArrayList<>();
        for (Entry entry : entries) {
            int since = Math.min(period, entry.duration().years().orElse(first + period) - first);
            int age = entry.age() + entry.duration().ahead().orElse(bySelectAge ? since : 0);
            if (since == period || age >= since) {
                Series series =
                        since == period ? entry.series() : entry.series().selectedAt(age - since);
                placed.add(new Entry(series, age, Duration.NONE, entry.cell()));
            }
        }
        return withoutPadding(placed);
    }

    /** Empty cells stand for ages at which nobody is selected, and pad the rows that run past the last age. */
    private static List<Entry> withoutPadding(List<Entry> entries) {
        List<Entry> given = entries.stream()
                .filter(entry -> !Double.isNaN(entry.cell().value()))
                .toList();
        Set<Series> filled = given.stream().map(Entry::series).collect(Collectors.toSet());
        int lastAge = given.stream().mapToInt(Entry::age).max().orElse(0);
        return entries.stream()
                .filter(entry -> filled.contains(entry.series()) && entry.age() <= lastAge)
                .toList();
    }
}
