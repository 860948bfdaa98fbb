package org.fairpool.engine.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;

/**
 * Evenly spaced interviews, one row for each person and time, paired into moves from one interview to the next. The
 * moves are in order of person and time, so the order of the rows changes no digit. Immutable.
 */
public final class Panel {
    /** Gaps that agree to this many digits are equal, which forgives times such as 65.1 and 65.2 their rounding. */
    private static final MathContext GAP_DIGITS = new MathContext(6);

    private final Visits visits;
    private final List<Visits.Pair> moves;
    private final double gap;

    private Panel(Visits visits) {
        this.visits = visits;
        this.moves = visits.pairs(false);
        this.gap = commonGap();
        checkEveryStateIsSeen();
    }

    /**
     * The panel in a table with columns named id and state, and one of times. The moves beside a missing state are
     * left out.
     *
     * @param states from the healthiest to death
     * @param time the header of the time column
     * @throws BadInputException for an unknown state, a repeated time, uneven gaps or life after death
     */
    public static Panel of(Table table, List<String> states, String time) {
        if (states.isEmpty()) {
            throw new BadInputException("the ordered probit needs `states`, from the healthiest to death, as in"
                    + " good,poor,dead; for another kind of fit, give `model`");
        }
        if (states.size() < 2 || !Visits.areDistinct(states) || states.stream().anyMatch(String::isBlank)) {
            throw new BadInputException("the states " + states + " will not do; name two or more in `states`, each"
                    + " once, from the healthiest to death, as in good,poor,dead");
        }
        return new Panel(new Visits(table, states, time, "states"));
    }

    private static double rounded(Visits.Pair move) {
        return new BigDecimal(move.gap(), GAP_DIGITS).doubleValue();
    }

    private double commonGap() {
        Map<Double, Integer> counts = new TreeMap<>();
        moves.forEach(move -> counts.merge(rounded(move), 1, Integer::sum));
        Map.Entry<Double, Integer> common =
                counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
        for (Visits.Pair move : moves) {
            if (rounded(move) != common.getKey()) {
                throw visits.fault(
                        move,
                        ", an uneven gap: the commonest is " + plain(common.getKey()) + ", and "
                                + (moves.size() - common.getValue()) + " of the " + moves.size() + " differ from it."
                                + " The ordered probit needs even gaps; fit visits at any times with `model: intensity`");
            }
        }
        return common.getKey();
    }

    private void checkEveryStateIsSeen() {
        int[][] counts = counts();
        for (int index = 0; index <= death(); index++) {
            int state = index;
            boolean reached = Arrays.stream(counts).anyMatch(from -> from[state] > 0);
            if (!reached || (state < death() && Arrays.stream(counts[state]).sum() == 0)) {
                throw new BadInputException(
                        table().name() + ", column 'state'",
                        "nobody is " + Names.quote(states().get(state)) + " at "
                                + (reached ? "an interview that has a later one" : "any interview after their first")
                                + ", so its chances cannot be fitted; merge it with a neighbour, or add data");
            }
        }
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** The states, from the healthiest to death. */
    public List<String> states() {
        return visits.states();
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
        return visits.people(moves);
    }

    /** The number of moves from each living state to each state. */
    public int[][] counts() {
        return visits.counts(moves);
    }

    /** What was left out. */
    public List<String> warnings() {
        return visits.missingStates("the moves beside a missing state are left out").stream()
                .toList();
    }

    Table table() {
        return visits.table();
    }

    int death() {
        return states().size() - 1;
    }

    /** The row of a move's earlier interview, which has its covariates. */
    int row(int move) {
        return moves.get(move).earlier();
    }

    int from(int move) {
        return moves.get(move).from();
    }

    int to(int move) {
        return moves.get(move).to();
    }
}
