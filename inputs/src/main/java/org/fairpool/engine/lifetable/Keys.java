package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.table.GridTable;
import org.fairpool.engine.table.Headers;

/**
 * The columns of a plain table that say whom a row is for.
 *
 * @param ages several, where tables stand side by side; the select ages, if the table has only those
 * @param across whether each age has a column of its own, headed by it; the ages are then those columns
 * @param born whether the years are in a column of years of birth
 */
record Keys(
        List<Column> ages,
        boolean across,
        Optional<Column> sexes,
        Optional<Column> years,
        boolean born,
        Optional<Column> selectAges,
        Optional<Column> durations) {
    private static final int ROWS_TRIED = 3;
    private static final Pattern PERIODS = Pattern.compile("refdate|time|timeperiod|periodo|perioden");
    private static final Pattern BIRTHS = Pattern.compile(
            "birthyear|yearofbirth|yob|born|(?:birth)?cohort|g[ée]n[ée]ration|annéedenaissance|(?:geburts)?jahrgang|geburtsjahr");

    static Keys of(GridTable table) {
        Optional<Column> durations = filled(table, "duration", "policy year");
        boolean byDuration = durations.isPresent()
                || table.columns().stream()
                        .anyMatch(column -> Durations.of(column.header()).isPresent());
        Optional<Column> selectAges = byDuration
                ? filled(table, "select age", "entry age", "age at entry", "iss age")
                : filled(table, "select age");
        List<Column> ages = ages(table, selectAges);
        Optional<Column> years =
                table.chosen("birth year", "year of birth", "cohort").isEmpty()
                        ? filled(table, "year").or(() -> ofYears(table, PERIODS))
                        : Optional.empty();
        Optional<Column> births = table.chosen("birth year", "year of birth", "cohort").stream()
                .findFirst()
                .or(() -> ofYears(table, BIRTHS));
        List<Column> headed = table.columns().stream()
                .filter(column -> Labels.isAge(column.header()))
                .toList();
        boolean across = ages.isEmpty()
                && selectAges.isEmpty()
                && headed.size() > 1
                && (years.isPresent() || births.isPresent());
        return new Keys(
                across
                        ? headed
                        : ages.isEmpty() && byDuration ? selectAges.stream().toList() : ages,
                across,
                filled(table, "sex"),
                years.or(() -> births),
                years.isEmpty() && births.isPresent(),
                selectAges,
                durations.filter(column -> selectAges.isEmpty() || ages.isEmpty()));
    }

    /** A column, unless it is empty throughout, as some are in what {@code table} prints as CSV. */
    private static Optional<Column> filled(GridTable table, String header, String... synonyms) {
        return table.find(header, synonyms)
                .filter(column -> !IntStream.range(0, table.rows()).allMatch(column::isBlank));
    }

    /** A column of years under a header that may also mean something else, and so counts only if it holds years. */
    private static Optional<Column> ofYears(GridTable table, Pattern header) {
        return table.columns().stream()
                .filter(column ->
                        header.matcher(Headers.bareKey(column.header())).matches()
                                && table.rows() > 0
                                && Labels.year(column.text(0)).isPresent())
                .findFirst();
    }

    private static List<Column> ages(GridTable table, Optional<Column> selectAges) {
        List<Column> others = table.columns().stream()
                .filter(column -> !selectAges.equals(Optional.of(column))
                        && !Headers.bareKey(column.header()).contains("entry"))
                .toList();
        List<Column> named = others.stream()
                .filter(column -> Headers.means(column.header(), "age"))
                .toList();
        return Stream.of(
                        table.chosen("age").stream(),
                        named.stream().filter(column -> !column.header().equalsIgnoreCase("x")),
                        named.stream(),
                        others.stream()
                                .filter(column -> Labels.mentionsAge(column.header()) && startsWithAges(table, column))
                                .limit(selectAges.isEmpty() ? 1 : 0),
                        // Row names from 1 are R's own numbering, not ages.
                        table.rowNames().stream()
                                .filter(names -> selectAges.isEmpty()
                                        && !names.text(0).equals("1")
                                        && startsWithAges(table, names)))
                .map(Stream::toList)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean startsWithAges(GridTable table, Column column) {
        return IntStream.range(0, Math.min(table.rows(), ROWS_TRIED))
                .mapToObj(column::text)
                .anyMatch(Labels::isAge);
    }

    /** Every one of these columns. */
    List<Column> all() {
        List<Column> all = new ArrayList<>(ages);
        Stream.of(sexes, years, selectAges, durations).forEach(column -> column.ifPresent(all::add));
        return all;
    }
}
