package org.fairpool.models.trend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Table;

/** The file of a trend model, as the manual describes it: rows of an entry, what it is at, and a value. */
final class ParameterFile {
    private static final int FORMAT = 1;
    private static final int LAST_YEAR = 9999;

    private final Table table;
    private final Table.Column at;
    private final Table.Column value;
    private final Map<String, List<Integer>> rows = new LinkedHashMap<>();

    /** Reads the file of a model, which has some entries beside those that all have. */
    ParameterFile(Table table, String model, String... own) {
        this.table = table;
        if (Stream.of("entry", "at", "value").anyMatch(name -> table.find(name).isEmpty()) || table.rows() == 0) {
            throw new BadInputException(
                    table.name(),
                    "this is not a fitted " + model + " model, which has the columns entry, at and value; give the"
                            + " model.csv that the command 'fit' writes for it");
        }
        Table.Column entry = table.column("entry");
        this.at = table.column("at");
        this.value = table.column("value");
        if (!entry.text(0).equals("format") || value.number(0) != FORMAT) {
            throw entry.fault(0, "the first row must be format," + model + "," + FORMAT);
        }
        if (!at.text(0).equals(model)) {
            throw at.fault(0, "the file is for the model '" + at.text(0) + "', not " + model + "; use that model");
        }
        List<String> known = Stream.concat(Stream.of("format", "source", "sex", "drift", "covariance"), Stream.of(own))
                .toList();
        for (int row = 0; row < table.rows(); row++) {
            rows.computeIfAbsent(known.get(entry.choice(row, known)), name -> new ArrayList<>())
                    .add(row);
        }
    }

    String name() {
        return table.name();
    }

    /** What an optional entry, such as the sex, is at. */
    Optional<String> text(String entry) {
        return rows.getOrDefault(entry, List.of()).stream().findFirst().map(at::text);
    }

    /** The value of the one row that has an entry at a name. */
    double number(String entry, String name) {
        return value.number(row(entry, name));
    }

    int age(String entry, String name) {
        return within(value, row(entry, name), DeathRate.MAX_AGE);
    }

    private int row(String entry, String name) {
        List<Integer> found = rows.getOrDefault(entry, List.of()).stream()
                .filter(row -> at.text(row).equals(name))
                .toList();
        if (found.size() != 1) {
            throw new BadInputException(
                    table.name(), found.size() + " rows start with " + entry + "," + name + "; give exactly one");
        }
        return found.get(0);
    }

    NavigableMap<Integer, Double> byAge(String entry) {
        return series(entry, "age", DeathRate.MAX_AGE);
    }

    NavigableMap<Integer, Double> byYear(String entry) {
        return series(entry, "year", LAST_YEAR);
    }

    private NavigableMap<Integer, Double> series(String entry, String unit, int most) {
        NavigableMap<Integer, Double> series = new TreeMap<>();
        for (int row : rows.getOrDefault(entry, List.of())) {
            if (series.put(within(at, row, most), value.number(row)) != null) {
                throw at.fault(row, entry + " is given twice for the " + unit + " " + at.text(row) + "; keep one");
            }
        }
        if (series.isEmpty()) {
            throw new BadInputException(table.name(), "there is no entry " + entry + "; give it for each " + unit);
        }
        for (int key = series.firstKey(); key < series.lastKey(); key++) {
            if (!series.containsKey(key)) {
                throw new BadInputException(
                        table.name(), entry + " is missing for the " + unit + " " + key + "; leave no gap");
            }
        }
        return series;
    }

    private static int within(Table.Column column, int row, int most) {
        int number = column.integer(row);
        if (number < 0 || number > most) {
            throw column.fault(row, number + " is out of range; give a whole number from 0 to " + most);
        }
        return number;
    }
}
