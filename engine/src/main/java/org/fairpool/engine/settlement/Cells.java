package org.fairpool.engine.settlement;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.Units;

/** Reads the kinds of cell that every register has: ids, amounts of money and deaths. */
final class Cells {
    /** A double holds 15 digits. */
    static final double LARGEST_AMOUNT = 1e15;

    private static final String GIVE_MONEY = "; a register needs amounts of money, so multiply by the balance";
    private static final Set<String> DASHES = Set.of("-", "–", "—");
    private static final Map<String, Boolean> FATES =
            Map.of("died", true, "dead", true, "deceased", true, "alive", false, "survived", false, "living", false);
    private static final Pattern GUARDED = Pattern.compile("'\\s*[=+\\-@]");

    private Cells() {}

    /** An id without the apostrophe that, in a file that Fairpool wrote, keeps a spreadsheet from taking it for a formula. */
    static String id(Column ids, int row) {
        String text = ids.text(row);
        return text.startsWith("'") && GUARDED.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    static void checkIds(Table table, Column ids, Faults faults) {
        Set<Integer> suspects = repeatedHashes(table, ids);
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < table.rows() && !faults.isFull(); row++) {
            String id = id(ids, row);
            Integer earlier = suspects.contains(id.hashCode()) ? rows.putIfAbsent(id, row) : null;
            if (id.isEmpty()) {
                faults.add(ids.fault(row, "the id is blank; give each member one"));
            } else if (earlier != null) {
                faults.add(ids.fault(
                        row,
                        "the id " + Names.quote(id) + " is there twice, first at " + table.place(earlier)
                                + "; give each member one row and an id of their own"));
            }
        }
    }

    /** A map of every id would take more memory than all the rest of a large register. */
    private static Set<Integer> repeatedHashes(Table table, Column ids) {
        int[] hashes = new int[table.rows()];
        Arrays.setAll(hashes, row -> id(ids, row).hashCode());
        Arrays.sort(hashes);
        return IntStream.range(1, hashes.length)
                .filter(i -> hashes[i] == hashes[i - 1])
                .mapToObj(i -> hashes[i])
                .collect(Collectors.toSet());
    }

    static void checkHoldsMoney(Table table, Column money) {
        if (Units.power(money.header()) < 0) {
            throw new BadInputException(
                    table.name(), "the column " + Names.quote(money.header()) + " holds shares" + GIVE_MONEY);
        }
    }

    static boolean isNil(Column column, int row) {
        return column.isBlank(row) || DASHES.contains(column.text(row));
    }

    static double amount(Column column, Column ids, int row) {
        double amount = column.number(row);
        if (amount != 0 && column.text(row).endsWith("%")) {
            throw column.fault(row, Names.quote(column.text(row)) + " is a share" + GIVE_MONEY);
        }
        if (amount < 0 || amount > LARGEST_AMOUNT) {
            throw column.fault(
                    row,
                    Names.quote(column.text(row)) + " of member " + Names.quote(id(ids, row)) + " is "
                            + (amount < 0 ? "negative" : "too large") + "; give an amount from 0 to 1e15");
        }
        return amount;
    }

    static boolean hasDied(Column died, int row) {
        Boolean named = FATES.get(died.text(row).toLowerCase(Locale.ROOT));
        return named == null ? died.flag(row) : named;
    }
}
