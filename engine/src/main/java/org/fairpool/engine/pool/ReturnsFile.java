package org.fairpool.engine.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Limits;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;

/**
 * An economic scenario file: a row for each path and year, a row for each year and a column for each path, or a row for
 * each path and a column for each year. Only the first can hold several assets, or inflation.
 */
record ReturnsFile(Table table, OptionalInt start, int years, int paths, Inputs inputs) {
    /** The pool's returns: those of a mix of columns, or else of all that is not the column of inflation. */
    Returns returns(Optional<Node> mix, Optional<Node> prices) {
        if (mix.isEmpty()) {
            return finish(read(Optional.empty(), prices.map(name -> named(name.text(), name))));
        }
        double sum = mix.get().numbersByName().values().stream()
                .mapToDouble(share -> share)
                .sum();
        if (Math.abs(sum - 1) > 1e-9) {
            throw mix.get()
                    .fault("the shares sum to " + (float) sum + "; give shares of the file's columns that sum to 1");
        }
        List<double[]> mixed = new ArrayList<>();
        mix.get().entries().forEach((name, share) -> {
            List<double[]> asset = read(Optional.of(named(name, share)), Optional.empty());
            for (int path = 0; path < asset.size(); path++) {
                if (path == mixed.size()) {
                    mixed.add(new double[years]);
                }
                for (int year = 0; year < years; year++) {
                    mixed.get(path)[year] += share.number() * asset.get(path)[year];
                }
            }
        });
        return finish(mixed);
    }

    /** The rates in the column that a word names. */
    Returns column(Node name) {
        return finish(read(Optional.of(named(name.text(), name)), Optional.empty()));
    }

    private Column named(String name, Node place) {
        if (table.find("year", "time", "t").isEmpty()) {
            throw place.fault(
                    table.name() + " has no column 'year'; to name its columns, give it a row for each path and year");
        }
        return table.find(name)
                .orElseThrow(() -> place.fault(table.name() + " has no column " + Names.quote(name) + "; "
                        + Names.advice(
                                name,
                                table.columns().stream().map(Column::header).toList())));
    }

    private List<double[]> read(Optional<Column> chosen, Optional<Column> leftOut) {
        Sheet sheet = new Sheet(start, years);
        Optional<Column> path = table.find("path");
        Optional<Column> year = table.find("year", "time", "t");
        Optional<Column> value = chosen.or(
                () -> table.find("return", "returns", "rate of return", "yearly return", "annual return", "r"));
        List<Column> others = table.columns().stream()
                .filter(column -> !isOneOf(column, path)
                        && !isOneOf(column, year)
                        && !isOneOf(column, leftOut)
                        && !column.header().isEmpty())
                .filter(column -> holdsFigures(table, column, inputs))
                .toList();
        if (year.isPresent() && path.isPresent() && value.isEmpty() && others.size() != 1) {
            throw new BadInputException(
                    table.name(),
                    "it is not clear which column holds the returns; name it 'return', or give a 'mix' of columns");
        }
        for (int row = 0; row < table.rows(); row++) {
            String name = path.isPresent() ? path.get().text(row) : String.valueOf(row + 1);
            for (Column column : year.isPresent() && value.isPresent() ? List.of(value.get()) : others) {
                if (year.isEmpty()) {
                    sheet.put(name, yearOf(table, column), column, row);
                } else {
                    sheet.put(
                            path.isPresent() ? name : column.header(),
                            year.get().integer(row),
                            column,
                            row);
                }
            }
        }
        return sheet.complete(table.name());
    }

    private Returns finish(List<double[]> complete) {
        if (complete.size() < paths) {
            inputs.warn(table.name() + " has " + complete.size() + " paths of returns"
                    + (paths == Limits.PATHS ? "; if the run takes more," : " for the run's " + paths + ", so")
                    + " they are used over again; standard errors do not include the file's own sampling error.");
        }
        return new ReturnPaths(complete, years);
    }

    /** A column without a digit in it holds remarks, not returns. */
    private static boolean holdsFigures(Table table, Column column, Inputs inputs) {
        boolean figures = IntStream.range(0, table.rows())
                .anyMatch(row -> column.text(row).chars().anyMatch(Character::isDigit));
        if (!figures) {
            inputs.note(table.name() + ": the column " + Names.quote(column.header())
                    + " has no numbers, and is left out.");
        }
        return figures;
    }

    private static boolean isOneOf(Column column, Optional<Column> found) {
        return found.filter(other -> other.header().equals(column.header())).isPresent();
    }

    /** The year in a header such as {@code 3}, {@code 2027}, {@code year 3}, or R's {@code X2027} and {@code V3}. */
    private static int yearOf(Table table, Column column) {
        String digits = column.header().replaceFirst("(?i)^(year|yr|[xvyt])?[ _.]?", "");
        if (!digits.matches("\\d{1,4}")) {
            throw new BadInputException(
                    table.name(),
                    "the column " + Names.quote(column.header()) + " is not a year; give the columns path, year and"
                            + " return, or a 'year' column and one for each path, or a column for each year");
        }
        return Integer.parseInt(digits);
    }

    /** The returns found so far, by path and year of the pool. */
    private static final class Sheet {
        /** Returns that average more than this are growth factors or per cent, not fractions. */
        private static final double LARGEST_MEAN = 0.5;

        private final OptionalInt start;
        private final int years;
        private final Map<String, double[]> paths = new LinkedHashMap<>();

        Sheet(OptionalInt start, int years) {
            this.start = start;
            this.years = years;
        }

        void put(String path, int written, Column column, int row) {
            if (written < 1) {
                throw column.fault(row, "there is no year " + written + "; the pool's first year is 1");
            }
            boolean calendar = written > Limits.YEARS;
            if (calendar && start.isEmpty()) {
                throw column.fault(row, "the file has calendar years, so the scenario needs a 'start'");
            }
            int year = calendar ? written - start.getAsInt() + 1 : written;
            double[] returns = paths.computeIfAbsent(path, name -> {
                double[] unknown = new double[years];
                Arrays.fill(unknown, Double.NaN);
                return unknown;
            });
            if (year < 1 || year > years) {
                return;
            }
            if (!Double.isNaN(returns[year - 1])) {
                throw column.fault(row, "path " + Names.quote(path) + " has year " + written + " twice; keep one");
            }
            returns[year - 1] = column.rate(row);
            if (returns[year - 1] < -1) {
                throw column.fault(row, "a return cannot be below -1; write 0.03 or 3% for three per cent");
            }
        }

        List<double[]> complete(String file) {
            if (paths.isEmpty()) {
                throw new BadInputException(file, "there are no returns; give the columns path, year and return");
            }
            paths.forEach((path, returns) -> {
                for (int year = 1; year <= years; year++) {
                    if (Double.isNaN(returns[year - 1])) {
                        throw new BadInputException(
                                file,
                                "path " + Names.quote(path) + " has no return for the pool's year " + year
                                        + "; give all " + years + " years, or shorten the run");
                    }
                }
            });
            double mean = paths.values().stream()
                    .flatMapToDouble(Arrays::stream)
                    .average()
                    .orElseThrow();
            if (mean > LARGEST_MEAN) {
                throw new BadInputException(
                        file,
                        "the returns average " + (float) mean + ", so they look like growth factors or per cent;"
                                + " write 0.03 or 3% for three per cent");
            }
            return new ArrayList<>(paths.values());
        }
    }
}
