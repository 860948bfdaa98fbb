package org.fairpool.engine.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;

/**
 * Interviews, one row for each person and time, paired into moves from one interview to the next. The moves are in
 * order of person and time, so the order of the rows changes no digit. Immutable.
 */
public final class Panel {
    /** Gaps that agree to this many digits are equal, which forgives times such as 65.1 and 65.2 their rounding. */
    private static final MathContext GAP_DIGITS = new MathContext(6);

    private final Table table;
    private final List<String> states;
    private final Table.Column timeColumn;
    private final String[] ids;
    private final double[] times;
    private final int[] stateOfRow;
    private final List<Move> moves = new ArrayList<>();
    private final double gap;

    private record Move(int earlier, int later, double gap) {}

    private Panel(Table table, List<String> states, String time) {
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
        readRows(faults);
        faults.throwIfAny();
        pairRows(faults);
        this.gap = commonGap(faults);
        faults.throwIfAny();
        checkEveryStateIsSeen();
    }

    /**
     * The panel in a table with columns named id and state, and one of times.
     *
     * @param states from the healthiest to death
     * @param time the header of the time column
     * @throws BadInputException for an unknown state, a repeated time, uneven gaps or life after death
     */
    public static Panel of(Table table, List<String> states, String time) {
        long distinct = states.stream()
                .map(state -> state.toLowerCase(Locale.ROOT))
                .distinct()
                .count();
        if (states.size() < 2 || distinct < states.size() || states.stream().anyMatch(String::isBlank)) {
            throw new BadInputException("the states " + states + " will not do; name two or more, each once, from the"
                    + " healthiest to death, as in good,poor,dead");
        }
        return new Panel(table, states, time);
    }

    private void readRows(Faults faults) {
        Table.Column id = table.column("id");
        Table.Column state = table.column("state");
        Map<String, Integer> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        states.forEach(name -> known.put(name, known.size()));
        for (int index = 0; index < table.rows() && !faults.isFull(); index++) {
            int row = index;
            ids[row] = id.text(row);
            if (ids[row].isEmpty()) {
                faults.add(id.fault(row, "the id is blank; give each row its person's id"));
            }
            faults.check(() -> times[row] = timeColumn.number(row));
            // An unknown state is reported once, at its first row.
            stateOfRow[row] = known.computeIfAbsent(state.text(row), text -> {
                faults.add(state.fault(
                        row,
                        person(row) + " is in the state " + Names.quote(text) + ", which is not one of "
                                + String.join(", ", states) + "; correct it, or add it to the states"));
                return -1;
            });
        }
    }

    private void pairRows(Faults faults) {
        int[] order = IntStream.range(0, ids.length)
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(row -> ids[row]).thenComparingDouble(row -> times[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int at = 1; at < order.length; at++) {
            int earlier = order[at - 1];
            int later = order[at];
            if (!ids[earlier].equals(ids[later])) {
                continue;
            }
            if (times[earlier] == times[later]) {
                faults.add(timeColumn.fault(
                        later,
                        person(later) + " has two rows " + when(later) + " (the other is at " + table.place(earlier)
                                + "); keep one"));
            } else if (stateOfRow[earlier] != death()) {
                double between = new BigDecimal(times[later] - times[earlier], GAP_DIGITS).doubleValue();
                moves.add(new Move(earlier, later, between));
            } else if (stateOfRow[later] != death()) {
                faults.add(new BadInputException(
                        table.place(later),
                        person(later) + " is " + Names.quote(states.get(stateOfRow[later])) + " " + when(later)
                                + ", after being " + Names.quote(states.get(death())) + " " + when(earlier)
                                + "; nobody leaves the last state, which is death, so correct a row or the order of"
                                + " the states"));
            }
        }
    }

    private double commonGap(Faults faults) {
        Map<Double, Integer> counts = new TreeMap<>();
        moves.forEach(move -> counts.merge(move.gap(), 1, Integer::sum));
        if (counts.isEmpty()) {
            faults.throwIfAny();
            throw new BadInputException(
                    table.name(), "nobody is seen alive and then again; give each person a row for every interview");
        }
        double common = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        for (Move move : moves) {
            if (move.gap() != common && !faults.isFull()) {
                faults.add(timeColumn.fault(
                        move.later(),
                        person(move.later()) + " is seen " + when(move.earlier()) + " and next " + when(move.later())
                                + ", an uneven gap: most are " + plain(common) + " apart; correct the time, or give"
                                + " the rows from here on an id of their own"));
            }
        }
        return common;
    }

    private void checkEveryStateIsSeen() {
        int[][] counts = counts();
        for (int index = 0; index <= death(); index++) {
            int state = index;
            boolean reached = Arrays.stream(counts).anyMatch(from -> from[state] > 0);
            if (!reached || (state < death() && Arrays.stream(counts[state]).sum() == 0)) {
                throw new BadInputException(
                        table.name() + ", column 'state'",
                        "nobody is " + Names.quote(states.get(state)) + " at "
                                + (reached ? "an interview that has a later one" : "any interview after their first")
                                + ", so its chances cannot be fitted; merge it with a neighbour, or add data");
            }
        }
    }

    private String person(int row) {
        return "person " + Names.quote(ids[row]);
    }

    private String when(int row) {
        return "at " + timeColumn.header() + " " + timeColumn.text(row);
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** The states, from the healthiest to death. */
    public List<String> states() {
        return states;
    }

    /** The time between interviews, in the time column's unit. */
    public double gap() {
        return gap;
    }

    /** The number of pairs of successive interviews that start alive. */
    public int moves() {
        return moves.size();
    }

    /** The number of people who have a move. */
    public int people() {
        return (int) moves.stream().map(move -> ids[move.earlier()]).distinct().count();
    }

    /** The number of moves from each living state to each state. */
    public int[][] counts() {
        int[][] counts = new int[death()][states.size()];
        for (int move = 0; move < moves(); move++) {
            counts[from(move)][to(move)]++;
        }
        return counts;
    }

    Table table() {
        return table;
    }

    int death() {
        return states.size() - 1;
    }

    /** The row of a move's earlier interview, which has its covariates. */
    int row(int move) {
        return moves.get(move).earlier();
    }

    int from(int move) {
        return stateOfRow[row(move)];
    }

    int to(int move) {
        return stateOfRow[moves.get(move).later()];
    }
}
