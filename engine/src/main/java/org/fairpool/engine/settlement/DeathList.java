package org.fairpool.engine.settlement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.Tables;

/** A table of the dead by {@code id}, with or without a {@code date of death}. */
final class DeathList {
    static final String DATE = "date of death";
    static final int NOT_LISTED = -1;

    private DeathList() {}

    /** Each member's row among the deaths, or {@link #NOT_LISTED}. Throws if an id is unknown or repeated, or a date blank. */
    static int[] rows(Table members, Table deaths) {
        for (Column column : others(members, deaths)) {
            WhoDied.firstOther(deaths, column, row -> true).ifPresent(row -> {
                throw column.fault(
                        row,
                        Names.quote(column.text(row)) + " could say who died, but here each death ends an account."
                                + " If each should, remove the column; to settle couples, give `scenario: FILE`");
            });
        }
        return rows(members, deaths, row -> true);
    }

    /** The same for the deaths of members or of spouses, which a column {@code life} tells apart. */
    static int[] rows(Table members, Table deaths, boolean ofSpouses) {
        Optional<Column> life = WhoDied.find(deaths);
        if (life.isEmpty()) {
            others(members, deaths).forEach(column -> WhoDied.checkUnread(deaths, column, row -> true));
        }
        return rows(
                members,
                deaths,
                row -> life.filter(column -> WhoDied.isSpouse(column, row)).isPresent() == ofSpouses);
    }

    private static List<Column> others(Table members, Table deaths) {
        Column ids = ids(members, deaths);
        return deaths.columns().stream().filter(column -> !column.equals(ids)).toList();
    }

    /** A header of the user's own for the register's ids serves the deaths too, in that year and in later ones. */
    private static Column ids(Table members, Table deaths) {
        String own = members.column("id").header();
        return deaths.columns().stream()
                .map(Column::header)
                .filter(header -> !Tables.isChosen(deaths, "id"))
                .filter(header -> Headers.key(Headers.remarked("id", header)).equals(Headers.key(own))
                        || (Headers.key(header).equals(Headers.key(own)) && !Headers.means(own, "id")))
                .findFirst()
                .flatMap(deaths::find)
                .orElseGet(() -> deaths.column("id"));
    }

    private static int[] rows(Table members, Table deaths, IntPredicate wanted) {
        Column named = ids(members, deaths);
        Optional<Column> dates = deaths.find(DATE);
        Faults faults = new Faults();
        Map<String, Integer> unmatched = new LinkedHashMap<>();
        for (int row = 0; row < deaths.rows(); row++) {
            if (wanted.test(row) && unmatched.putIfAbsent(Cells.id(named, row), row) != null) {
                faults.add(named.fault(row, Names.quote(named.text(row)) + " is there twice; list each death once"));
            }
            if (dates.isPresent() && dates.get().isBlank(row)) {
                faults.add(dates.get().fault(row, "the cell is blank; give the date, or remove the row"));
            }
        }
        Column ids = members.column("id");
        int[] rows = new int[members.rows()];
        for (int member = 0; member < rows.length; member++) {
            Integer row = unmatched.remove(Cells.id(ids, member));
            rows[member] = row == null ? NOT_LISTED : row;
        }
        unmatched.forEach((id, row) -> faults.add(named.fault(
                row,
                Names.quote(id) + " is not in " + members.name()
                        + "; write the id as it does, with any leading zeros")));
        faults.throwIfAny();
        return rows;
    }
}
