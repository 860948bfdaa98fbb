package org.fairpool.engine.settlement;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;

/** A register's columns as numbers for rules. A column is read when a rule first asks, so any other may hold text. */
final class Facts {
    private final Table table;
    private final Map<String, double[]> read = new ConcurrentHashMap<>();
    private final Map<String, Boolean> known = new ConcurrentHashMap<>();

    Facts(Table table) {
        this(table, Map.of());
    }

    /** With facts that have been worked out, which outrank any column. */
    Facts(Table table, Map<String, double[]> given) {
        this.table = table;
        read.putAll(given);
    }

    boolean knows(String name) {
        return known.computeIfAbsent(name, unused -> {
            try {
                return values(name).length > 0;
            } catch (BadInputException missingOrNotNumeric) {
                return false;
            }
        });
    }

    /** The fact for each member. Throws if there is no such column, or at its first bad cell. */
    double[] values(String name) {
        return read.computeIfAbsent(name, this::read);
    }

    private double[] read(String name) {
        Table.Column column = table.find(name).orElseThrow(() -> BadInputException.unknownFact(name));
        double[] values = new double[table.rows()];
        for (int row = 0; row < values.length; row++) {
            values[row] = switch (name) {
                case "sex" -> column.sex(row) == Sex.MALE ? 0 : 1;
                case "age" -> Math.floor(column.number(row));
                default -> column.number(row);
            };
        }
        return values;
    }
}
