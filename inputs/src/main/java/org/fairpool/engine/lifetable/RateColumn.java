package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.Sheet;
import org.fairpool.engine.table.Words;

/**
 * A column of rates in a plain table.
 *
 * @param series the sex and year that its header, or the name of its group, gives
 * @param ages the nearest column of ages to its left, since tables may stand side by side
 */
record RateColumn(Table.Column values, Measure measure, Series series, Table.Column ages) {
    private static final Pattern SEX = Pattern.compile("(?i)(?<!\\p{L})(?:females?|males?|women|men)(?!\\p{L})");
    private static final Pattern JOINED_SEX = Pattern.compile(
            "(?iu)(?:fe)?males?|männer|frauen|hommes|femmes|(?<![a-z])(?:wo)?men(?![a-z])|(?<=[qmlx][_ .])[mf]$");
    private static final Pattern YEAR = Pattern.compile("(?i)(?<![\\da-w])x?((?:1[6-9]|2[0-2])\\d\\d)(?!\\d)");

    /** The table's columns of rates, of whatever measure. */
    static List<RateColumn> find(Sheet sheet, Table table) {
        List<Table.Column> ageColumns = ageColumns(table);
        List<RateColumn> found = new ArrayList<>();
        if (ageColumns.isEmpty()) {
            return found;
        }
        boolean lettered =
                table.columns().stream().anyMatch(column -> column.header().equalsIgnoreCase("f"));
        boolean paired = Stream.of("qx", "qy")
                .allMatch(key -> table.columns().stream()
                        .anyMatch(column -> Headers.bareKey(column.header()).equals(key)));
        Table.Column ages = ageColumns.get(0);
        for (Table.Column column : table.columns()) {
            if (ageColumns.contains(column)) {
                ages = column;
            } else if (paired && Headers.bareKey(column.header()).matches("q[xy]")) {
                // Continental tables write x for a man's age and y for a woman's.
                Sex sex = Headers.bareKey(column.header()).equals("qx") ? Sex.MALE : Sex.FEMALE;
                found.add(new RateColumn(column, Measure.Q, Series.EVERYONE.forSex(sex), ages));
            } else {
                of(column, sheet.group(column), lettered, ages).ifPresent(found::add);
            }
        }
        return found;
    }

    private static List<Table.Column> ageColumns(Table table) {
        List<Table.Column> ages = table.columns().stream()
                .filter(column -> Headers.means(column.header(), "age")
                        && !Headers.bareKey(column.header()).contains("entry"))
                .toList();
        List<Table.Column> spelt = ages.stream()
                .filter(column -> !column.header().equalsIgnoreCase("x"))
                .toList();
        if (ages.isEmpty()) {
            // Row names from 1 are R's own numbering, not ages.
            return table
                    .rowNames()
                    .filter(names -> !names.text(0).equals("1") && names.text(0).matches("\\d+"))
                    .stream()
                    .toList();
        }
        return spelt.isEmpty() ? ages : spelt;
    }

    /** Beside a column F, a column M is the males' and not the central rate. */
    private static Optional<RateColumn> of(Table.Column column, String group, boolean lettered, Table.Column ages) {
        String header = column.header();
        Series series = Series.EVERYONE;
        Matcher sex = JOINED_SEX.matcher(header);
        if (lettered && header.matches("(?i)[mf]")) {
            series = series.forSex(Words.sex(header).orElseThrow());
            header = "";
        } else if (sex.find()) {
            series = series.forSex(Words.sex(sex.group()).orElseThrow());
            header = sex.replaceFirst("");
        } else {
            series = sexIn(group).map(series::forSex).orElse(series);
        }
        Matcher year = YEAR.matcher(header);
        if (year.find()) {
            series = new Series(series.sex(), OptionalInt.of(Integer.parseInt(year.group(1))), OptionalInt.empty());
            header = year.replaceFirst("");
        }
        Series whose = series;
        Measure grouped = Measure.of(group).orElse(Measure.UNSAID);
        return Measure.of(header.replace(',', ' ').replaceFirst("^[-\\s]+", ""))
                .map(measure -> new RateColumn(column, measure == Measure.UNSAID ? grouped : measure, whose, ages));
    }

    /** The sex that a title names, if it names just one. */
    static Optional<Sex> sexIn(String title) {
        Set<Sex> named = SEX.matcher(title)
                .results()
                .map(word -> Words.sex(word.group()).orElseThrow())
                .collect(Collectors.toSet());
        return named.size() == 1 ? named.stream().findFirst() : Optional.empty();
    }
}
