package org.fairpool.rules.plans;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/** How the payments of {@link Level} change with the years since joining. */
final class YearlyMultiples {
    static final Parameter<List<Double>> LIST = Parameter.numbers(
                    "byYear", "A further multiple for each year since joining; the last one continues")
            .range(0, Double.POSITIVE_INFINITY)
            .optional();
    static final Parameter<Table> FILE = Parameter.table(
                    "byYear", "A file of them, with a column 'year' and one for each living state")
            .optional();

    private YearlyMultiples() {}

    /** For each living state, its multiples from year 1. The last one continues. */
    static double[][] of(Arguments arguments, Basis basis) {
        Optional<Table> file = arguments.find(FILE);
        double[] forAll = arguments.find(LIST).orElse(List.of(1.0)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        file.ifPresent(YearlyMultiples::checkYears);
        double[][] multiples = new double[basis.states().size() - 1][];
        Arrays.setAll(
                multiples,
                state -> file.map(table -> read(table, basis.status(state))).orElse(forAll));
        return multiples;
    }

    private static void checkYears(Table file) {
        Table.Column years = file.column("year");
        if (file.rows() == 0) {
            throw new BadInputException(file.name(), "there are no rows; give one for each year since joining, from 1");
        }
        for (int row = 0; row < file.rows(); row++) {
            if (years.integer(row) != row + 1) {
                throw years.fault(
                        row, "year " + (row + 1) + " is due here; give each year since joining in order, from 1");
            }
        }
    }

    private static double[] read(Table file, String status) {
        Table.Column column = file.column(status);
        return IntStream.range(0, file.rows())
                .mapToDouble(row -> {
                    if (column.number(row) < 0) {
                        throw column.fault(row, "a multiple cannot be negative; give 0 or more");
                    }
                    return column.number(row);
                })
                .toArray();
    }
}
