package org.fairpool.models.matrices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;

/**
 * The states that a table names, and the chances that it gives between them.
 *
 * @param states those that have rows first, in the order of the rows
 * @param notes what had to be assumed
 */
record Layout(List<String> states, List<Chance> chances, List<String> notes) {
    private static final Pattern DEATH = Pattern.compile("(?i)(?:.*[^a-z])?(?:dead|death|died|deceased)");
    private static final Pattern FIGURE = Pattern.compile("[-+−]?[.,]?\\d.*");

    /** The chance, given in a row of the table, of going from one state to another. */
    record Chance(int row, String from, String to, double probability) {}

    static Layout of(Table table) {
        if (table.rows() == 0) {
            throw new BadInputException(table.name(), "the table has no rows; give one for each age and state");
        }
        Table.Column from = table.find("from")
                .or(() -> table.find("state"))
                .or(() -> table.rowNames()
                        .filter(names -> !FIGURE.matcher(names.text(0)).matches()))
                .orElseGet(() -> table.column("from"));
        return table.find("to").map(to -> ofPairs(table, from, to)).orElseGet(() -> ofRows(table, from));
    }

    static boolean meansDeath(String state) {
        return DEATH.matcher(state).matches();
    }

    private static Layout ofPairs(Table table, Table.Column from, Table.Column to) {
        Table.Column chance = table.column("p", "probability", "prob", "value");
        List<String> states = labels(table, from, to);
        List<Chance> chances = IntStream.range(0, table.rows())
                .mapToObj(row -> new Chance(
                        row,
                        states.get(from.choice(row, states)),
                        states.get(to.choice(row, states)),
                        chance.probability(row)))
                .toList();
        return new Layout(states, chances, List.of());
    }

    private static Layout ofRows(Table table, Table.Column from) {
        List<String> keys = Stream.concat(
                        Stream.of(from), Stream.of("age", "sex", "year").flatMap(key -> table.find(key).stream()))
                .map(Table.Column::header)
                .toList();
        List<Table.Column> ends = table.columns().stream()
                .filter(column ->
                        !keys.contains(column.header()) && !column.header().equalsIgnoreCase("total"))
                .filter(column ->
                        IntStream.range(0, table.rows()).mapToObj(column::text).anyMatch(FIGURE.asMatchPredicate()))
                .toList();
        List<String> labels = labels(table, from);
        List<String> notes = new ArrayList<>();
        Map<String, Table.Column> columnOf = match(table, from, labels, ends, notes);
        // A state that the rows give only a code takes its column's name.
        Map<Table.Column, String> names = new LinkedHashMap<>();
        columnOf.forEach((label, column) -> names.put(column, label.matches("\\d+") ? column.header() : label));
        ends.forEach(column -> names.putIfAbsent(column, column.header()));
        List<String> states = List.copyOf(names.values());
        List<Chance> chances = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            String start = states.get(from.choice(row, labels));
            names.forEach((column, end) ->
                    chances.add(new Chance(at, start, end, column.isBlank(at) ? 0 : column.probability(at))));
        }
        return new Layout(states, chances, notes);
    }

    /** The distinct texts of some columns, in order of appearance and whatever their case. */
    private static List<String> labels(Table table, Table.Column... columns) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<String> labels = new ArrayList<>();
        for (Table.Column column : columns) {
            for (int row = 0; row < table.rows(); row++) {
                if (column.text(row).isEmpty()) {
                    throw column.fault(row, "the cell is empty; name a state");
                }
                String label = column.text(row).replaceFirst("^(\\d+)[.,]0$", "$1");
                if (seen.add(label)) {
                    labels.add(label);
                }
            }
        }
        return labels;
    }

    /** Each row label's column: of that name, or ending in it as Health1 does in 1; failing all, in the same order. */
    private static Map<String, Table.Column> match(
            Table table, Table.Column from, List<String> labels, List<Table.Column> ends, List<String> notes) {
        Map<String, Table.Column> found = new HashMap<>();
        List<Table.Column> free = new ArrayList<>(ends);
        for (String label : labels) {
            // Only a user's choice finds a column whose header does not end in the label.
            table.find(label)
                    .filter(column ->
                            !column.header().toLowerCase(Locale.ROOT).endsWith(label.toLowerCase(Locale.ROOT)))
                    .filter(free::remove)
                    .ifPresent(column -> found.put(label, column));
        }
        for (String prefix : List.of("", ".*[^\\p{L}\\d]", "\\D+(?=\\d)")) {
            for (String label : labels) {
                Pattern name = Pattern.compile("(?iu)" + prefix + Pattern.quote(label));
                List<Table.Column> fits = free.stream()
                        .filter(column -> name.matcher(column.header()).matches())
                        .toList();
                if (fits.size() == 1 && found.putIfAbsent(label, fits.get(0)) == null) {
                    free.remove(fits.get(0));
                }
            }
        }
        List<String> left =
                labels.stream().filter(label -> !found.containsKey(label)).toList();
        boolean onlyDeath = left.size() == 1
                && free.size() == 1
                && meansDeath(free.get(0).header())
                && IntStream.range(0, table.rows())
                        .filter(row -> labels.get(from.choice(row, labels)).equals(left.get(0)))
                        .allMatch(
                                row -> !free.get(0).isBlank(row) && free.get(0).probability(row) > 0.5);
        boolean inOrder = found.isEmpty()
                && labels.stream().allMatch(label -> label.matches("\\d+"))
                && (free.size() == left.size() || free.size() == left.size() + 1);
        if (!left.isEmpty() && !onlyDeath && !inOrder) {
            throw new BadInputException(
                    table.name(),
                    "the state '" + left.get(0) + "' has rows but no column among "
                            + ends.stream().map(Table.Column::header).toList()
                            + "; say which it is beside the path, as in columns: {" + left.get(0) + ": HEADER}");
        }
        IntStream.range(0, left.size()).forEach(i -> found.put(left.get(i), free.get(i)));
        if (inOrder) {
            notes.add("The rows' codes are matched to the columns in order: "
                    + String.join(
                            ", ",
                            IntStream.range(0, left.size())
                                    .mapToObj(i ->
                                            left.get(i) + " is " + free.get(i).header())
                                    .toList())
                    + ".");
        }
        Map<String, Table.Column> ordered = new LinkedHashMap<>();
        labels.forEach(label -> Optional.ofNullable(found.get(label)).ifPresent(column -> ordered.put(label, column)));
        return ordered;
    }
}
