package org.fairpool.models.intensity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.models.columns.Columns;

/** A move between two states, with the coefficients of its log intensity. */
record Move(String from, String to, double intercept, double age, double female, double trend, double frailty) {
    private static final List<String> COLUMNS = List.of("from", "to", "intercept", "age", "female", "trend", "frailty");

    /** The moves of a table, in which a coefficient without a column is 0. */
    static List<Move> read(Table table) {
        Table.Column from = table.column("from");
        Table.Column to = table.column("to");
        Table.Column intercept = table.column("intercept");
        Columns.refuseUnused(table, COLUMNS);
        List<Move> moves = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        for (int row = 0; row < table.rows(); row++) {
            Move move = new Move(
                    state(from, row),
                    state(to, row),
                    intercept.number(row),
                    slope(table, "age", row),
                    slope(table, "female", row),
                    slope(table, "trend", row),
                    slope(table, "frailty", row));
            if (move.from.equals(move.to)) {
                throw to.fault(row, "'" + move.to + "' leads to itself; remove the row, since staying is implied");
            }
            if (!seen.add(List.of(move.from, move.to))) {
                throw to.fault(row, move.name() + " is given twice; keep one row for it");
            }
            moves.add(move);
        }
        if (moves.isEmpty()) {
            throw new BadInputException(table.name(), "there are no rows; give one for each move between two states");
        }
        return List.copyOf(moves);
    }

    /** The states that can be left, in order of appearance, and then the one that cannot, which is death. */
    static List<String> states(List<Move> moves, String place) {
        List<String> living = moves.stream().map(Move::from).distinct().toList();
        List<String> absorbing = moves.stream()
                .map(Move::to)
                .distinct()
                .filter(state -> !living.contains(state))
                .toList();
        if (absorbing.size() != 1) {
            throw new BadInputException(
                    place,
                    (absorbing.isEmpty() ? "every state can be left" : "no move leaves any of " + absorbing)
                            + "; exactly one state, death, must be under 'to' and never under 'from'");
        }
        return Stream.concat(living.stream(), absorbing.stream()).toList();
    }

    String name() {
        return "the move from '" + from + "' to '" + to + "'";
    }

    private static String state(Table.Column column, int row) {
        if (column.isBlank(row)) {
            throw column.fault(row, "the cell is empty; give the name of a state");
        }
        return column.text(row);
    }

    private static double slope(Table table, String header, int row) {
        return table.find(header).map(column -> column.number(row)).orElse(0.0);
    }
}
