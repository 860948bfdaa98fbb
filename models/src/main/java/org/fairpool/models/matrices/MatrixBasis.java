package org.fairpool.models.matrices;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Table;
import org.fairpool.models.matrices.Cells.Cell;
import org.fairpool.models.matrices.Layout.Chance;

/** A table's matrices, checked and rescaled. They close a year after the last age, so that every one is used. */
final class MatrixBasis implements Basis {
    /** Enough for chances that are printed to three decimals. */
    private static final double SUM_TOLERANCE = 1.000001e-3;

    private static final double WORTH_A_NOTE = 1e-12;

    private record Start(Cell cell, int state) {}

    private final List<String> states;
    private final Cells cells;
    private final Map<Start, double[]> rows = new LinkedHashMap<>();
    private final int closingAge;
    private final List<String> notes;

    MatrixBasis(Table table, Layout layout) {
        this.states = deathLast(table, layout);
        this.cells = new Cells(table);
        Map<Start, Integer> firstRows = gather(table, layout);
        double widestGap = 0;
        for (Map.Entry<Start, Integer> entry : firstRows.entrySet()) {
            widestGap = Math.max(widestGap, rescale(entry.getKey(), table.place(entry.getValue())));
        }
        for (Cell cell : cells.all()) {
            for (int state = 0; state < death(); state++) {
                if (!rows.containsKey(new Start(cell, state))) {
                    throw new BadInputException(
                            table.name(),
                            "there is no row for " + describe(new Start(cell, state)) + "; give one for every age from "
                                    + cells.firstAge() + " to " + cells.lastAge() + " and every living state");
                }
            }
        }
        boolean survivors = rows.entrySet().stream()
                .anyMatch(entry -> cells.isOldest(entry.getKey().cell()) && entry.getValue()[death()] < 1);
        this.closingAge = cells.lastAge() + (survivors ? 1 : 0);
        List<String> lines = new ArrayList<>();
        lines.add("Matrices: " + table.name()
                + table.sha256().map(hash -> ", SHA-256 " + hash).orElse("") + ".");
        lines.addAll(layout.notes());
        lines.addAll(cells.notes());
        if (widestGap > WORTH_A_NOTE) {
            lines.add("Rows are rescaled to sum to 1; the furthest was out by " + rounded(widestGap, 2) + ".");
        }
        lines.add("The matrices are closed at age " + closingAge + ": everyone of that age dies within the year.");
        this.notes = List.copyOf(lines);
    }

    /** Death is told by its name, or else as the one state that nobody leaves. */
    private static List<String> deathLast(Table table, Layout layout) {
        Set<String> left = layout.chances().stream()
                .filter(chance -> chance.probability() > 0 && !chance.from().equals(chance.to()))
                .map(Chance::from)
                .collect(Collectors.toSet());
        List<String> named = layout.states().stream().filter(Layout::meansDeath).toList();
        List<String> candidates = named.size() == 1
                ? named
                : layout.states().stream()
                        .filter(state -> !left.contains(state))
                        .toList();
        if (candidates.size() != 1 || layout.states().size() < 2) {
            throw new BadInputException(
                    table.name(),
                    "it is unclear which of " + layout.states()
                            + " is death; name one state 'dead', and give living ones too");
        }
        String death = candidates.get(0);
        for (Chance chance : layout.chances()) {
            if (chance.from().equals(death) && !chance.to().equals(death) && chance.probability() > 0) {
                throw new BadInputException(
                        table.place(chance.row()),
                        "this row leads from '" + death + "' to '" + chance.to() + "'; nobody may leave death");
            }
        }
        List<String> states = new ArrayList<>(layout.states());
        states.remove(death);
        states.add(death);
        return List.copyOf(states);
    }

    private Map<Start, Integer> gather(Table table, Layout layout) {
        Map<String, Integer> index = new HashMap<>();
        states.forEach(state -> index.put(state, index.size()));
        Map<Start, Integer> firstRows = new LinkedHashMap<>();
        for (Chance chance : layout.chances()) {
            Start start = new Start(cells.of(chance.row()), Objects.requireNonNull(index.get(chance.from())));
            if (start.state() == death()) {
                continue;
            }
            firstRows.putIfAbsent(start, chance.row());
            double[] row = rows.computeIfAbsent(start, key -> unset());
            int end = Objects.requireNonNull(index.get(chance.to()));
            if (!Double.isNaN(row[end])) {
                throw new BadInputException(
                        table.place(chance.row()),
                        describe(start)
                                + " is given twice; keep one, tell them apart by a column 'sex' or 'year', or pick"
                                + " rows with file: {path: ..., where: {COLUMN: VALUE}}");
            }
            row[end] = chance.probability();
        }
        return firstRows;
    }

    private double[] unset() {
        return IntStream.range(0, states.size()).mapToDouble(end -> Double.NaN).toArray();
    }

    /** Makes a row sum to 1, and says how far it was from that. */
    private double rescale(Start start, String place) {
        double[] row = Objects.requireNonNull(rows.get(start));
        Arrays.setAll(row, end -> Double.isNaN(row[end]) ? 0 : row[end]);
        double sum = Arrays.stream(row).sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw new BadInputException(
                    place,
                    "the row for " + describe(start) + " sums to " + rounded(sum, 8)
                            + "; give chances that sum to 1, death included");
        }
        Arrays.setAll(row, end -> row[end] / sum);
        return Math.abs(sum - 1);
    }

    private static String rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private String describe(Start start) {
        return start.cell() + ", state '" + states.get(start.state()) + "'";
    }

    private int death() {
        return states.size() - 1;
    }

    @Override
    public List<String> states() {
        return states;
    }

    @Override
    public int firstAge() {
        return cells.firstAge();
    }

    @Override
    public int closingAge() {
        return closingAge;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        if (life.age() >= closingAge) {
            row[death()] = 1;
        } else {
            double[] chances = Objects.requireNonNull(rows.get(new Start(cells.of(life), life.state())));
            System.arraycopy(chances, 0, row, 0, chances.length);
        }
    }

    @Override
    public List<String> notes() {
        return notes;
    }
}
