package org.fairpool.models.morbidity;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;

/** The file that {@code fairpool fit} writes, as docs/fitting.md describes it. Not changed after it is read. */
final class FittedProbit {
    private static final int FORMAT = 1;
    private static final String STATE = "state";

    /** A covariate to a power, or the dummy for one of its levels if the level is not empty. */
    record Factor(String covariate, String level, int power) {}

    private record Term(double coefficient, List<Factor> factors) {}

    final String name;
    final List<String> states = new ArrayList<>();
    /** Each covariate that a term uses, with its levels; none for a number. */
    final Map<String, List<String>> covariates = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    final Map<String, Double> least = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    final Map<String, Double> most = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<String>> levels = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Double> cuts = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private double step = Double.NaN;

    FittedProbit(Table table) {
        this.name = table.name();
        if (table.find("entry").isEmpty()
                || table.rows() == 0
                || !table.column("entry").text(0).equals("format")) {
            throw new BadInputException(
                    name, "this is not a fitted model; give the model.csv that the command 'fit' writes");
        }
        for (int row = 0; row < table.rows(); row++) {
            read(table, row);
        }
        boolean whole = terms.stream().noneMatch(term -> term.factors().isEmpty());
        if (Double.isNaN(step) || states.size() < 2 || cuts.size() != states.size() - 1 || !whole) {
            throw new BadInputException(
                    name,
                    "the model is incomplete; it needs a step, two or more states, a cut for each living state and"
                            + " a factor after each coefficient");
        }
    }

    private void read(Table table, int row) {
        Table.Column entry = table.column("entry");
        Table.Column value = table.column("value");
        String subject = decoded(table.column("name"), row);
        String level = decoded(table.column("level"), row);
        switch (entry.text(row)) {
            case "format" ->
                require(
                        value.integer(row) == FORMAT,
                        value,
                        row,
                        "this version reads format " + FORMAT + "; fit the panel again, or use a newer Fairpool");
            case "step" -> {
                step = value.number(row);
                require(step > 0, value, row, "give the years between interviews, above 0");
            }
            case STATE -> {
                require(!subject.isEmpty() && !states.contains(subject), entry, row, "give each state its own name");
                states.add(subject);
            }
            case "level" ->
                levels.computeIfAbsent(subject, key -> new ArrayList<>()).add(level);
            case "least" -> least.put(subject, value.number(row));
            case "most" -> most.put(subject, value.number(row));
            case "cut" -> {
                require(cuts.isEmpty() || value.number(row) > cuts.get(cuts.size() - 1), value, row, "cuts must rise");
                cuts.add(value.number(row));
            }
            case "coefficient" -> terms.add(new Term(value.number(row), new ArrayList<>()));
            case "factor" -> {
                List<String> known = subject.equals(STATE) ? states : levels.getOrDefault(subject, List.of());
                require(!terms.isEmpty(), entry, row, "put each factor after its coefficient");
                require(
                        known.isEmpty() ? level.isEmpty() : known.contains(level),
                        table.column("level"),
                        row,
                        "give one of the levels " + known + " that earlier rows list, or none for a number");
                require(value.integer(row) >= 1, value, row, "give a power of 1 or more");
                terms.get(terms.size() - 1).factors().add(new Factor(subject, level, value.integer(row)));
                if (!subject.equals(STATE)) {
                    covariates.put(subject, known);
                }
            }
            default ->
                require(
                        false,
                        entry,
                        row,
                        "give one of format, step, state, level, least, most, cut, coefficient, factor");
        }
    }

    private static void require(boolean holds, Table.Column column, int row, String remedy) {
        if (!holds) {
            throw column.fault(row, "'" + column.text(row) + "' will not do; " + remedy);
        }
    }

    private static String decoded(Table.Column column, int row) {
        try {
            return URLDecoder.decode(column.text(row).replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException stray) {
            throw column.fault(row, "'" + column.text(row) + "' has a stray %; write it as %25");
        }
    }

    /** The years between interviews. */
    double step() {
        return step;
    }

    /** The chances from one interview to the next, death included, given the value of each factor of a covariate. */
    double[][] matrix(ToDoubleFunction<Factor> values) {
        int death = cuts.size();
        double[][] matrix = new double[death + 1][death + 1];
        matrix[death][death] = 1;
        for (int from = 0; from < death; from++) {
            double index = index(states.get(from), values);
            double below = 0;
            for (int to = 0; to <= death; to++) {
                double upTo = to == death ? 1 : Erf.erfc((index - cuts.get(to)) / Math.sqrt(2)) / 2;
                matrix[from][to] = Math.max(0, upTo - below);
                below = upTo;
            }
        }
        return matrix;
    }

    private double index(String state, ToDoubleFunction<Factor> values) {
        double index = 0;
        for (Term term : terms) {
            double product = term.coefficient();
            for (Factor factor : term.factors()) {
                product *= factor.covariate().equals(STATE)
                        ? (factor.level().equals(state) ? 1 : 0)
                        : values.applyAsDouble(factor);
            }
            index += product;
        }
        return index;
    }
}
