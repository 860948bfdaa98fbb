package org.fairpool.engine.lifetable;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.Words;

/** How publishers write ages, periods and sexes, in cells, titles and the names of sheets. */
final class Labels {
    static final String YEAR = "(?:1[6-9]|2[0-2])\\d\\d";

    private static final String YEARS = "(?: ?(?:years?|yrs?|jahr(?:en?)?|ans?|años?|anni|anno|jaar|år))?";
    private static final Pattern AGE = Pattern.compile("(?iu)(?:[≤≥]|[<>]=|y|y_ge|age )? ?(\\d{1,3})" + YEARS
            + "(?: ?\\+| ?(?:and|or|&|und|oder|et|ou|y) (?:over|older|above|more|mehr|älter|plus|más))?" + YEARS);
    private static final Pattern INFANT = Pattern.compile("(?iu)y_lt1|(?:<|under|less than|unter) ?1" + YEARS);
    private static final Pattern BAND =
            Pattern.compile("(?iu)y?(\\d{1,3}) ?(?:[-–]|to|à|a|bis(?: unter)?) ?(\\d{1,3})" + YEARS);
    private static final Pattern PERIOD =
            Pattern.compile("(" + YEAR + ")(?: ?(?:[-–/]|to) ?([12]\\d{3}|\\d\\d))?(?!\\d)");
    private static final Pattern SEX = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:females?|males?|women|men|hommes|femmes|männer|frauen|männlich|weiblich|mannen|vrouwen|hombres|mujeres|maschi|femmine)(?!\\p{L})");
    private static final Pattern BOTH_SEXES = Pattern.compile("(?iu)total|both(?: sexes)?|all|persons|t|u|unisex"
            + "|ambos sexos|totaal|totale|combined|insgesamt|gesamt|ensemble|(?:males?|men) and (?:females?|women)");
    private static final Pattern AGE_WORD =
            Pattern.compile("(?iu)(?<!\\p{L})(?:ages?|âges?|alter|altersjahre?|edad|età|leeftijd)(?!\\p{L})");

    private Labels() {}

    /** Whether a header has a word for age in it. */
    static boolean mentionsAge(String header) {
        return AGE_WORD.matcher(header).find();
    }

    /** Whether a cell is an age or a band of them. */
    static boolean isAge(String cell) {
        return AGE.matcher(cell).matches()
                || INFANT.matcher(cell).matches()
                || BAND.matcher(cell).matches();
    }

    /** The age in a text, which is a column's cell in a row or, where ages run across, its header. */
    static int age(String text, Table.Column ages, int row) {
        Matcher age = AGE.matcher(text);
        if (age.matches()) {
            return Integer.parseInt(age.group(1));
        }
        Matcher band = BAND.matcher(text);
        if (band.matches()) {
            // Between two birthdays, as in 0-1, 1-2. Bands of two years, as in 0-1, 2-3, leave gaps and are refused.
            int from = Integer.parseInt(band.group(1));
            if (Integer.parseInt(band.group(2)) == from + 1) {
                return from;
            }
            throw ages.fault(row, Names.quote(text) + " is a band of ages, so " + LifeTables.ABRIDGED);
        }
        return INFANT.matcher(text).matches() ? 0 : ages.integer(row);
    }

    /** The year that a text is, or the middle one of a period such as 2018-2020 or 2018/20. */
    static OptionalInt year(String text) {
        Matcher period = PERIOD.matcher(text.strip());
        if (!period.matches()) {
            return OptionalInt.empty();
        }
        int first = Integer.parseInt(period.group(1));
        int last = period.group(2) == null ? first : Integer.parseInt(period.group(2));
        return OptionalInt.of(last < 100 ? first + Math.floorMod(last - first, 100) / 2 : (first + last) / 2);
    }

    static boolean isSpan(String text) {
        return text.strip().length() > 4 && year(text).isPresent();
    }

    /** The year or period in a title, if it has just one. */
    static OptionalInt yearIn(String title) {
        List<String> found = PERIOD.matcher(title)
                .results()
                .filter(period -> period.start() == 0 || !Character.isDigit(title.charAt(period.start() - 1)))
                .map(period -> period.group())
                .distinct()
                .toList();
        return found.size() == 1 ? year(found.get(0)) : OptionalInt.empty();
    }

    /** The sex that a title names, if it names just one. */
    static Optional<Sex> sexIn(String title) {
        Set<Sex> named = SEX.matcher(title)
                .results()
                .flatMap(word -> Words.sex(word.group()).stream())
                .collect(Collectors.toSet());
        return named.size() == 1 ? named.stream().findFirst() : Optional.empty();
    }

    static String withoutSex(String title) {
        return SEX.matcher(title).replaceAll("").replaceAll("^[\\s,:_-]+|[\\s,:_-]+$", "");
    }

    static boolean isBothSexes(String text) {
        return BOTH_SEXES.matcher(text.strip()).matches();
    }

    /** Whether a row under the header holds more headings: words and years, or durations that count from 0 or 1. */
    static boolean areHeadings(List<String> row) {
        List<String> figures = row.stream()
                .filter(cell ->
                        (Words.isNumber(cell) || isAge(cell)) && year(cell).isEmpty())
                .toList();
        boolean durations = figures.size() > 1
                && !figures.contains(row.get(0))
                && figures.get(0).matches("[01]")
                && figures.get(1).matches("[12]")
                && IntStream.range(0, figures.size())
                        .allMatch(
                                i -> figures.get(i).startsWith(Integer.toString(Integer.parseInt(figures.get(0)) + i)))
                && (row.get(0).isEmpty() || mentionsAge(row.get(0)));
        return row.stream().filter(cell -> !cell.isEmpty()).count() > 1 && (figures.isEmpty() || durations);
    }
}
