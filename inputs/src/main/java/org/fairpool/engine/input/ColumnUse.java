package org.fairpool.engine.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Which of a table's columns, or of a workbook's sheets, a run has asked for, so that its result can name the rest. It holds no cells, and so lets
 * a large table go once it is read. Thread-safe.
 */
public final class ColumnUse {
    private final String table;
    private final String what;
    private final List<String> names;
    private final boolean[] asked;
    private final Map<Integer, String> passedOver = new TreeMap<>();
    private final Map<String, String> choices = new LinkedHashMap<>();
    private final Set<String> applied = new HashSet<>();

    /** A record for columns or sheets of these names. One whose name is empty is never reported. */
    public ColumnUse(String table, String what, List<String> names) {
        this.what = what;
        this.table = table;
        this.names = List.copyOf(names);
        this.asked = new boolean[names.size()];
    }

    /** Records that a column was asked for. */
    public synchronized void ask(int column) {
        asked[column] = true;
    }

    synchronized void ask(String name) {
        IntStream.range(0, asked.length).filter(i -> names.get(i).equals(name)).forEach(this::ask);
    }

    /** Adds a warning that lapses if the column is asked for. */
    public synchronized void warnIfUnread(int column, String warning) {
        passedOver.putIfAbsent(column, warning);
    }

    /** Adds a warning that lapses once a choice of the user's is {@link #applied}. */
    public synchronized void warnIfIdle(String choice, String warning) {
        choices.put(choice, warning);
    }

    /** Records that a choice of the user's had its effect. */
    public synchronized void applied(String choice) {
        applied.add(choice);
    }

    /** Whether a column has been asked for. */
    public synchronized boolean isAsked(int column) {
        return asked[column];
    }

    synchronized Optional<String> note() {
        List<String> unread = IntStream.range(0, asked.length)
                .filter(i -> !asked[i] && !names.get(i).isEmpty())
                .mapToObj(names::get)
                .toList();
        return unread.isEmpty() ? Optional.empty() : Optional.of(Names.unread(table, what, unread));
    }

    synchronized List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        passedOver.forEach((column, warning) -> {
            if (!asked[column]) {
                warnings.add(warning);
            }
        });
        choices.forEach((choice, warning) -> {
            if (!applied.contains(choice)) {
                warnings.add(warning);
            }
        });
        return warnings;
    }
}
