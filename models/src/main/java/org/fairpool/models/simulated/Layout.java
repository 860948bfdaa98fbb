package org.fairpool.models.simulated;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;

/**
 * Where a table keeps the age, year and path of each rate.
 *
 * @param measure {@code q} or {@code m}, if a header says which
 */
record Layout(Table.Column ages, List<Rates> rates, Optional<String> measure) {
    /** R flattens an array of ages, years and paths to headers such as 2012.1, and may put an X before them. */
    private static final Pattern YEAR_AND_PATH = Pattern.compile("X?([12]\\d{3})(?:[._ ](\\w+))?");

    private static final Pattern PATH = Pattern.compile("(?i)(?:path|sim|simulation|scenario|[vx])?[._ ]?\\d+");

    /** A column of rates, with the year and the path's name of each row. */
    record Rates(Table.Column values, IntUnaryOperator year, IntFunction<String> path) {}

    static Layout of(Table table) {
        if (table.rows() == 0) {
            throw new BadInputException(table.name(), "the table has no rows; give a rate for each path, year and age");
        }
        // Var1, Var2 and Var3 are what R's melt and as.data.frame.table call an array's dimensions.
        Optional<Table.Column> years = table.find("year", "years", "Var2");
        Optional<Table.Column> paths = table.find("path", "Var3");
        Table.Column ages = table.find("age", "Var1")
                .or(() -> table.rowNames()
                        .filter(names -> years.isEmpty() && !names.text(0).equals("1")))
                .orElseGet(() -> table.column("age"));
        if (years.isEmpty()) {
            return new Layout(ages, yearsAcross(table, paths), Optional.empty());
        }
        IntUnaryOperator year = years.get()::integer;
        Optional<Table.Column> named =
                table.find("q", "m", "mx", "rate", "rates", "value", "Freq").or(() -> table.find("m"));
        if (named.isPresent()) {
            String header = named.get().header();
            return new Layout(
                    ages,
                    List.of(new Rates(named.get(), year, names(paths))),
                    header.matches("(?i)q.*|.*prob.*")
                            ? Optional.of("q")
                            : Optional.of("m").filter(m -> header.matches("(?i)m(?![a-wyz]).*|central.*")));
        }
        List<Rates> across = table.columns().stream()
                .filter(column ->
                        paths.isEmpty() && PATH.matcher(column.header()).matches())
                .map(column -> new Rates(column, year, row -> column.header()))
                .toList();
        if (across.isEmpty()) {
            throw new BadInputException(
                    table.name(),
                    "there is no column of rates, m or q, and none for each path, such as sim1; say which holds them beside the path, as in columns: {m: HEADER}");
        }
        return new Layout(ages, across, Optional.empty());
    }

    private static List<Rates> yearsAcross(Table table, Optional<Table.Column> paths) {
        List<Rates> rates = new ArrayList<>();
        IntFunction<String> down = names(paths);
        for (Table.Column column : table.columns()) {
            Matcher header = YEAR_AND_PATH.matcher(column.header());
            if (header.matches()) {
                int year = Integer.parseInt(header.group(1));
                String path = header.group(2);
                rates.add(new Rates(column, row -> year, path == null ? down : row -> path));
            }
        }
        if (rates.isEmpty()) {
            throw new BadInputException(
                    table.name(),
                    "there are no calendar years, in a column 'year' or in headers such as 2025; say which column holds them beside the path, as in columns: {year: HEADER}");
        }
        return rates;
    }

    private static IntFunction<String> names(Optional<Table.Column> paths) {
        return paths.<IntFunction<String>>map(column -> column::text).orElse(row -> "1");
    }
}
