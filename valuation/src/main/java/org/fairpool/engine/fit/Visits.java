package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;

/**
 * A table with a row for each person and visit, paired from each visit that has a living state to the next that has a
 * state. The pairs are in order of person and time, so the order of the rows changes no digit.
 */
final class Visits {
    private static final int MISSING = -1;

    private final Table table;
    private final List<String> states;
    private final Table.Column timeColumn;
    private final String[] ids;
    private final double[] times;
    private final int[] stateOfRow;
    private final List<Pair> pairs = new ArrayList<>();

    /**
     * Two rows of one person.
     *
     * @param bridges whether a visit with no state lies between them
     */
    record Pair(int earlier, int later, int from, int to, double gap, boolean bridges) {}

    /** Reads the columns id, state and that of times. Death is the last state, and they were given under some key. */
    Visits(Table table, List<String> states, String time, String statesKey) {
        this.table = table;
        this.states = List.copyOf(states);
        Faults faults = new Faults();
        faults.check(() -> table.column("id"));
        faults.check(() -> table.column("state"));
        faults.check(() -> table.column(time));
        faults.throwIfAny();
        this.timeColumn = table.column(time);
        this.ids = new String[table.rows()];
        this.times = new double[table.rows()];
        this.stateOfRow = new int[table.rows()];
        readRows(statesKey, faults);
        faults.throwIfAny();
        pairRows(faults);
        faults.throwIfAny();
    }

    static boolean areDistinct(List<String> states) {
        return states.stream()
                        .map(state -> state.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                == states.size();
    }

    private void readRows(String statesKey, Faults faults) {
        Table.Column id = table.column("id");
        Table.Column state = table.column("state");
        Map<String, Integer> known = new HashMap<>();
        for (int index = 0; index < table.rows() && !faults.isFull(); index++) {
            int row = index;
            ids[row] = id.text(row);
            if (ids[row].isEmpty()) {
                faults.add(id.fault(row, "the id is blank; give each row its person's id"));
            }
            // An unknown state is reported once, at its first row.
            stateOfRow[row] = known.computeIfAbsent(state.text(row), text -> stateOf(state, row, statesKey, faults));
            if (stateOfRow[row] == MISSING && timeColumn.isBlank(row)) {
                times[row] = Double.NaN;
            } else {
                faults.check(() -> times[row] = timeColumn.number(row));
            }
        }
    }

    private int stateOf(Table.Column state, int row, String statesKey, Faults faults) {
        try {
            return state.choice(row, states);
        } catch (BadInputException unknown) {
            if (!state.isBlank(row)) {
                faults.add(state.fault(
                        row,
                        person(row) + " is in the state " + Names.quote(state.text(row)) + ", which is not one of "
                                + String.join(", ", states) + "; correct it, or add it to `" + statesKey + "`"));
            }
            return MISSING;
        }
    }

    private void pairRows(Faults faults) {
        int[] order = IntStream.range(0, ids.length)
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(row -> ids[row]).thenComparingDouble(row -> times[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        int death = states.size() - 1;
        int earlier = MISSING;
        for (int at = 0; at < order.length; at++) {
            int later = order[at];
            if (at == 0 || !ids[order[at - 1]].equals(ids[later])) {
                earlier = MISSING;
            } else if (times[order[at - 1]] == times[later]) {
                faults.add(timeColumn.fault(
                        later,
                        person(later) + " has two rows " + when(later) + " (the other is at "
                                + table.place(order[at - 1]) + "); keep one"));
                continue;
            }
            int to = stateOfRow[later];
            if (to == MISSING) {
                continue;
            }
            if (earlier != MISSING && stateOfRow[earlier] != death) {
                double gap = times[later] - times[earlier];
                pairs.add(new Pair(earlier, later, stateOfRow[earlier], to, gap, earlier != order[at - 1]));
            } else if (earlier != MISSING && to != death) {
                faults.add(new BadInputException(
                        table.place(later),
                        person(later) + " is " + Names.quote(states.get(to)) + " " + when(later) + ", after being "
                                + Names.quote(states.get(death)) + " " + when(earlier)
                                + "; nobody leaves the last state, which is death, so correct a row or the order of"
                                + " the states"));
            }
            earlier = later;
        }
    }

    Table table() {
        return table;
    }

    List<String> states() {
        return states;
    }

    /** All the pairs, or only those of successive visits. There is at least one. */
    List<Pair> pairs(boolean bridging) {
        List<Pair> kept =
                pairs.stream().filter(pair -> bridging || !pair.bridges()).toList();
        if (kept.isEmpty()) {
            throw new BadInputException(
                    table.name(), "nobody is seen alive and then again; give each person a row for every interview");
        }
        return kept;
    }

    int people(List<Pair> some) {
        return (int) some.stream().map(pair -> ids[pair.earlier()]).distinct().count();
    }

    /** The number of some pairs from each living state to each state. */
    int[][] counts(List<Pair> some) {
        int[][] counts = new int[states.size() - 1][states.size()];
        some.forEach(pair -> counts[pair.from()][pair.to()]++);
        return counts;
    }

    /** A warning of the rows that have no state, if there are any, which ends with what was done about them. */
    Optional<String> missingStates(String remedy) {
        int[] rows = IntStream.range(0, ids.length)
                .filter(row -> stateOfRow[row] == MISSING)
                .toArray();
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(table.place(rows[0]) + ": the state is missing"
                        + (rows.length > 1 ? ", in " + rows.length + " rows in all" : "") + "; " + remedy);
    }

    /** A fault in a pair, which starts by saying who was seen when. */
    BadInputException fault(Pair pair, String cause) {
        return timeColumn.fault(
                pair.later(),
                person(pair.later()) + " is seen " + when(pair.earlier()) + " and next " + when(pair.later()) + cause);
    }

    private String person(int row) {
        return "person " + Names.quote(ids[row]);
    }

    private String when(int row) {
        return "at " + timeColumn.header() + " " + timeColumn.text(row);
    }
}
