package org.fairpool.engine.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;

/** A column of a panel at the earlier interview of each move: numbers, or text whose levels become dummies. */
public final class Covariate {
    static final String STATE = "state";
    private static final int MOST_LEVELS = 100;

    private final String name;
    private final List<String> levels;
    /** By move: the number, or the index of the level. */
    private final double[] values;

    private Covariate(String name, List<String> levels, double[] values) {
        this.name = name;
        this.levels = List.copyOf(levels);
        this.values = values;
    }

    static Covariate presentState(Panel panel) {
        double[] states =
                IntStream.range(0, panel.moves()).mapToDouble(panel::from).toArray();
        return new Covariate(STATE, panel.states().subList(0, panel.death()), states);
    }

    /** A column is text only if it has no numbers, so that a stray "NA" cannot turn ages into dummies. */
    static Covariate read(Panel panel, String name) {
        Table.Column column = panel.table().column(name);
        double[] values = new double[panel.moves()];
        Map<String, Double> parsed = new HashMap<>();
        int numbers = 0;
        int firstText = -1;
        for (int move = 0; move < values.length; move++) {
            int row = panel.row(move);
            if (column.isBlank(row)) {
                throw column.fault(row, "the covariate is blank; give it at every interview that has a later one");
            }
            values[move] = parsed.computeIfAbsent(column.text(row), text -> numberOrNan(column, row));
            if (!Double.isNaN(values[move])) {
                numbers++;
            } else if (firstText < 0) {
                firstText = row;
            }
        }
        if (numbers == 0) {
            return dummies(panel, name, column);
        }
        if (firstText >= 0) {
            throw column.fault(
                    firstText,
                    Names.quote(column.text(firstText)) + " is not a number, though " + numbers + " cells of this"
                            + " covariate are; make them all numbers, or all words to have dummies");
        }
        return new Covariate(name, List.of(), values);
    }

    private static double numberOrNan(Table.Column column, int row) {
        try {
            return column.number(row);
        } catch (BadInputException notANumber) {
            return Double.NaN;
        }
    }

    private static Covariate dummies(Panel panel, String name, Table.Column column) {
        Map<String, Integer> indexes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        IntStream.range(0, panel.moves()).forEach(move -> indexes.put(column.text(panel.row(move)), 0));
        List<String> levels = new ArrayList<>(indexes.keySet());
        if (levels.size() < 2 || levels.size() > MOST_LEVELS) {
            throw new BadInputException(
                    panel.table().name() + ", column " + Names.quote(name),
                    levels.size() < 2
                            ? "the covariate is constant, always " + Names.quote(levels.get(0)) + "; leave it out"
                            : "the covariate has " + levels.size() + " different texts, each of which would be a"
                                    + " dummy; group them into at most " + MOST_LEVELS);
        }
        IntStream.range(0, levels.size()).forEach(index -> indexes.put(levels.get(index), index));
        double[] values = new double[panel.moves()];
        Arrays.setAll(values, move -> indexes.getOrDefault(column.text(panel.row(move)), 0));
        return new Covariate(name, levels, values);
    }

    /** The name by which the fit's terms call it. */
    public String name() {
        return name;
    }

    /** The texts that it takes, the base first; empty for numbers. */
    List<String> levels() {
        return levels;
    }

    /** The mean over the moves, to five digits, or for text the base level, as the {@code ordered-probit} model takes it. */
    public String typical() {
        return levels.isEmpty()
                ? Panel.plain(
                        new BigDecimal(Arrays.stream(values).average().orElseThrow(), new MathContext(5)).doubleValue())
                : levels.get(0);
    }

    /** The least value of a number. */
    double least() {
        return Arrays.stream(values).min().orElseThrow();
    }

    /** The greatest value of a number. */
    double most() {
        return Arrays.stream(values).max().orElseThrow();
    }

    double value(int move) {
        return values[move];
    }
}
