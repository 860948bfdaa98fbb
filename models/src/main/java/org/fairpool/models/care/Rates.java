package org.fairpool.models.care;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.models.columns.Columns;

/**
 * One row of a care table.
 *
 * @param incidence the chance that an active life is alive and dependent a year on
 * @param dependentQ death rates by whole years dependent; the last serves all longer stays
 */
record Rates(double activeQ, double incidence, List<Double> dependentQ) {
    private static final Pattern DURATION = Pattern.compile("(?i)dependent[ _-]*q[ _-]*(\\d{1,3})");
    private static final double ROUNDING = 1e-12;
    private static final int GREATEST_AGE = 150;

    /** The rates of a sex at each age, with no gap; empty if the table has rows only for the other sex. */
    static NavigableMap<Integer, Rates> read(Table table, Sex sex) {
        Table.Column ages = table.column("age");
        Table.Column activeQ = table.column("active_q");
        Table.Column incidence = table.column("incidence");
        Optional<Table.Column> sexes = table.find("sex");
        List<String> durations = durations(table);
        List<Table.Column> dependentQ = durations.stream().map(table::column).toList();
        List<String> headers = new ArrayList<>(List.of("age", "sex", "active_q", "incidence"));
        headers.addAll(durations);
        Columns.refuseUnused(table, headers);

        NavigableMap<Integer, Rates> byAge = new TreeMap<>();
        for (int index = 0; index < table.rows(); index++) {
            int row = index;
            if (sexes.isPresent() && sexes.get().sex(row) != sex) {
                continue;
            }
            int age = ages.integer(row);
            if (age < 0 || age > GREATEST_AGE) {
                throw ages.fault(row, age + " is not an age; give one from 0 to " + GREATEST_AGE);
            }
            Rates rates = new Rates(
                    activeQ.probability(row),
                    incidence.probability(row),
                    dependentQ.stream().map(column -> column.probability(row)).toList());
            if (rates.activeQ + rates.incidence > 1 + ROUNDING) {
                throw incidence.fault(
                        row,
                        "at age " + age + " the incidence " + incidence.text(row) + " and the death rate "
                                + activeQ.text(row) + " sum to more than 1; incidence is the chance of being alive "
                                + "and dependent a year on, so give at most 1 − active_q");
            }
            if (byAge.put(age, rates) != null) {
                throw ages.fault(row, "age " + age + " is given twice; keep one row for it");
            }
        }
        for (int age : byAge.keySet()) {
            if (age < byAge.lastKey() && !byAge.containsKey(age + 1)) {
                throw new BadInputException(
                        table.name(),
                        "age " + (age + 1) + " is missing" + (sexes.isPresent() ? " for the sex " + sex.id() : "")
                                + "; give a row for each age from " + byAge.firstKey() + " to " + byAge.lastKey());
            }
        }
        return byAge;
    }

    private static List<String> durations(Table table) {
        int longest = table.columns().stream()
                .map(column -> DURATION.matcher(column.header()))
                .filter(Matcher::matches)
                .mapToInt(header -> Integer.parseInt(header.group(1)))
                .max()
                .orElse(0);
        // The user may have chosen columns with other headers.
        while (table.find("dependent_q_" + (longest + 1)).isPresent()) {
            longest++;
        }
        List<String> headers = IntStream.rangeClosed(0, longest)
                .mapToObj(years -> "dependent_q_" + years)
                .toList();
        for (String header : headers) {
            if (table.find(header).isEmpty()) {
                throw new BadInputException(
                        table.name(),
                        "the duration '" + header + "' is missing; give a column for each whole year dependent, "
                                + "from dependent_q_0, of which the last serves all longer stays");
            }
        }
        return headers;
    }

    /** Whether everyone dies within the year. */
    boolean closes() {
        return activeQ == 1 && dependentQ.stream().allMatch(q -> q == 1);
    }
}
