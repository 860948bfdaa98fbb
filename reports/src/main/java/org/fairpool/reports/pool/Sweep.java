package org.fairpool.reports.pool;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.ResultTable;

/** The keys that a comparison varies, each with its values. Every combination is a cell, and the last key runs fastest. */
public final class Sweep {
    /** One cell, in which nothing is changed. */
    public static final Sweep NONE = new Sweep(Map.of());

    static final String PLACE = "`vary`";

    private static final int MOST_CELLS = 10_000;
    private static final String FORM =
            "write KEY=A,B,... or KEY=FROM..TO:STEP, such as scale=1,10,50 or fee=0..0.01:0.002";
    private static final String NUMBER =
            "\\s*([-+]?(?:\\d{1,18}(?:\\.\\d{1,20})?|\\.\\d{1,20})(?:[eE][-+]?\\d{1,2})?)\\s*";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "\\.\\.(?!\\.)" + NUMBER + "(?::" + NUMBER + ")?");

    /** What was meant for a range, as a path such as {@code ../table.csv} was not. */
    private static final Pattern LIKE_A_RANGE = Pattern.compile("[-+\\d.: ]*\\.\\.[-+\\d.: ]*");

    private static final Set<String> OTHER_COLUMNS = Set.of(
            "label",
            "rule",
            "plan",
            "model",
            "id",
            "joined",
            "rank",
            "year",
            "state",
            "alive",
            "income",
            "balance",
            "fixed",
            "mean",
            "path",
            "contender",
            "group");

    private final Map<String, List<Node>> values;

    private Sweep(Map<String, List<Node>> values) {
        this.values = values;
    }

    /**
     * Reads assignments such as {@code scale=1,10,50} and {@code fee=0..0.01:0.002}.
     *
     * @throws BadInputException if one is not of that form, or they make more than 10,000 cells
     */
    public static Sweep of(List<String> assignments) {
        Map<String, List<Node>> values = new LinkedHashMap<>();
        double cells = 1;
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            String key = assignment.substring(0, Math.max(0, equals)).strip();
            List<Node> taken = key.isEmpty() ? List.of() : values(key, assignment.substring(equals + 1));
            if (taken.isEmpty()) {
                throw new BadInputException(PLACE, Names.quote(assignment) + " gives no key and values; " + FORM);
            }
            if (values.put(key, taken) != null) {
                throw new BadInputException(PLACE, Names.quote(key) + " is varied twice; give all its values at once");
            }
            cells *= taken.size();
        }
        refuseIfLarge(cells);
        return new Sweep(values);
    }

    private static List<Node> values(String key, String text) {
        List<Node> all = new ArrayList<>();
        for (Node item : Node.argument(PLACE, "[" + text + "]").list()) {
            all.addAll(item.isScalar() ? expand(item) : List.of(item));
            refuseIfLarge(all.size());
        }
        Set<Object> seen = new HashSet<>();
        for (Node value : all) {
            if (!seen.add(value.toString())) {
                throw new BadInputException(
                        PLACE, "the value " + value + " of " + Names.quote(key) + " is given twice; give each once");
            }
        }
        return List.copyOf(all);
    }

    private static List<Node> expand(Node item) {
        Matcher range = RANGE.matcher(item.text());
        String written = Names.quote(item.text());
        if (!range.matches()) {
            if (LIKE_A_RANGE.matcher(item.text()).matches()) {
                throw new BadInputException(PLACE, written + " is not a range; " + FORM);
            }
            return List.of(item);
        }
        BigDecimal from = new BigDecimal(range.group(1));
        BigDecimal to = new BigDecimal(range.group(2));
        if (range.group(3) == null && !(isWhole(from) && isWhole(to))) {
            throw new BadInputException(PLACE, "the range " + written + " needs a step, as in 0..0.06:0.01");
        }
        BigDecimal step = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
        if (step.signum() <= 0 || to.compareTo(from) < 0) {
            throw new BadInputException(
                    PLACE, "the range " + written + " does not rise; give the smaller end first, and a step above 0");
        }
        BigDecimal steps = to.subtract(from).divide(step, 0, RoundingMode.DOWN);
        refuseIfLarge(steps.doubleValue() + 1);
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(n -> from.add(step.multiply(BigDecimal.valueOf(n))))
                .map(value -> Node.argument(PLACE, value.stripTrailingZeros().toPlainString()))
                .toList();
    }

    static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    private static void refuseIfLarge(double cells) {
        if (cells > MOST_CELLS) {
            throw new BadInputException(
                    PLACE,
                    String.format(
                            Locale.ROOT,
                            "this makes %,.0f cells, and the limit is %,d; give fewer values or a longer step",
                            cells,
                            MOST_CELLS));
        }
    }

    /** A numeric axis for a key's values; a logarithmic one if they crowd at its low end, as 1, 10 and 100 do. */
    static Axis axis(String key, double[] values) {
        double[] rising = DoubleStream.of(values).sorted().toArray();
        double highest = rising[rising.length - 1];
        boolean crowded = rising[0] > 0 && highest >= 20 * rising[0] && rising[(rising.length - 1) / 2] <= highest / 4;
        return crowded ? Axis.logarithmic(key, "") : Axis.of(key, "");
    }

    Axis axis(String key) {
        return isNumeric(key) ? axis(key, positions(key)) : evenAxis(key);
    }

    /** An axis for a heat map, whose cells are of one size however the values are spaced. */
    Axis evenAxis(String key) {
        return isNumeric(key)
                ? Axis.of(key, "")
                : Axis.categories(
                        key, valuesOf(key).stream().map(Node::toString).toList());
    }

    boolean isNumeric(String key) {
        return valuesOf(key).stream().allMatch(value -> value.toJson().isNumber());
    }

    /** Where a key's values stand on its axis. */
    double[] positions(String key) {
        return isNumeric(key)
                ? valuesOf(key).stream().mapToDouble(Node::number).toArray()
                : IntStream.range(0, valuesOf(key).size()).asDoubleStream().toArray();
    }

    /** The names of the columns that tell cells apart in a CSV file, each with its key. */
    Map<String, String> tidyColumns() {
        Map<String, String> columns = new LinkedHashMap<>();
        for (String key : keys()) {
            if (values.size() == 1) {
                columns.put("value", key);
            } else {
                columns.put(isTaken(key) ? "values." + key : key, key);
            }
        }
        return columns;
    }

    private static boolean isTaken(String column) {
        return OTHER_COLUMNS.contains(column) || Metrics.ids().contains(column);
    }

    <R> ResultTable.Builder<R> withTidyColumns(ResultTable.Builder<R> table, Function<R, Cell> cell) {
        tidyColumns()
                .forEach((column, key) ->
                        table.text(column, key, row -> cell.apply(row).text(key)));
        return table;
    }

    List<String> keys() {
        return List.copyOf(values.keySet());
    }

    List<Node> valuesOf(String key) {
        return values.getOrDefault(key, List.of());
    }

    /** Each cell's values, by key. */
    List<Map<String, Node>> cells() {
        List<String> keys = keys();
        return Lists.cartesianProduct(List.copyOf(values.values())).stream()
                .map(chosen -> {
                    Map<String, Node> cell = new LinkedHashMap<>();
                    keys.forEach(key -> cell.put(key, chosen.get(cell.size())));
                    return cell;
                })
                .toList();
    }

    /** The cells to check before any is run: enough to try every value once, and the last, where sizes multiply. */
    List<Map<String, Node>> sample() {
        List<Map<String, Node>> cells = cells();
        Map<String, Node> first = cells.get(0);
        return IntStream.range(1, cells.size())
                .filter(index -> index == cells.size() - 1 || changes(first, cells.get(index)) == 1)
                .mapToObj(cells::get)
                .toList();
    }

    private static long changes(Map<String, Node> one, Map<String, Node> other) {
        return one.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(other.get(entry.getKey())))
                .count();
    }
}
