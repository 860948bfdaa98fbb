package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.settlement.MemberRow.History;

/** All that a later year needs of this one, as columns that {@link MemberRows} and {@link SchemeYear} read back. */
final class CarriedColumns {
    private final YearEnd year;
    private final YearStart start;
    private final StateNames names;
    private final List<Statement> statements;
    private final boolean couples;
    private final List<CarriedColumn> columns = new ArrayList<>();

    CarriedColumns(YearEnd year) {
        this.year = year;
        this.start = year.start;
        this.names = start.register.names;
        this.statements = year.statements();
        this.couples = any(row -> row.spouse().isPresent());
    }

    List<CarriedColumn> all() {
        lives();
        news();
        money();
        pool();
        return columns;
    }

    private void lives() {
        update("age", member -> row(member).life().age() + 1);
        update(
                "spouseAge",
                member -> row(member)
                        .spouse()
                        .map(spouse -> spouse.age() + 1)
                        .map(String::valueOf)
                        .orElse(""));
        if (names.living > 1) {
            add("state", member -> living(year.ends.of(member).member()));
        } else {
            update(
                    "state",
                    member -> row(member).spouse().isEmpty()
                            ? names.name(0)
                            : year.ends.of(member).whoIsAlive());
        }
        add(
                "yearsInState",
                member -> year.ends.of(member).member() == row(member).states().member()
                        ? row(member).life().yearsInState() + 1
                        : 0);
        if (couples) {
            add(
                    "survivingLife",
                    member -> row(member).spouse().isEmpty()
                            ? ""
                            : year.ends.of(member).whoIsAlive());
        }
        if (couples && names.living > 1) {
            add("spouseState", member -> living(year.ends.of(member).spouse()));
        }
    }

    /** These are left blank for next year's news, but for deaths that are known already. */
    private void news() {
        Map<String, Column> read = year.ends.columns;
        blank(
                EndStates.DIED,
                !read.containsKey(EndStates.END_STATE) && !read.containsKey(DeathList.DATE) && names.living == 1);
        blank(EndStates.END_STATE, names.living > 1);
        blank(WhoDied.LIFE, false);
        dates(DeathList.DATE, year.ends.membersLater);
        blank(EndStates.SPOUSE_DIED, couples && !read.containsKey(EndStates.SPOUSE_DATE) && names.living == 1);
        blank(EndStates.SPOUSE_END_STATE, couples && names.living > 1);
        dates(EndStates.SPOUSE_DATE, year.ends.spousesLater);
    }

    private void blank(String key, boolean needed) {
        fate(key, needed, member -> "");
    }

    private void dates(String key, Map<Integer, LocalDate> later) {
        fate(key, !later.isEmpty(), member -> Objects.toString(later.get(member), ""));
    }

    private void fate(String key, boolean needed, IntFunction<String> cell) {
        Optional<Column> own = Optional.ofNullable(year.ends.columns.get(key));
        if (needed || own.isPresent()) {
            columns.add(new CarriedColumn(own.map(Column::header).orElse(key), own, cell));
        }
    }

    private void money() {
        add("balance", member -> statements.get(member).closing().toPlainString());
        add("lastPayment", member -> statements.get(member).payment().toPlainString());
        add("yearsInPool", member -> past(member).yearsInPool() + 1);
        add("paidIn", member -> exact(start.accounts.paidIn(member)));
        if (any(row -> row.estate().moneyBack())) {
            add("moneyBackOwed", member -> !row(member).estate().moneyBack() ? "" : owed(member));
        }
        if (names.living > 1) {
            add(
                    "stateAtJoining",
                    member -> past(member).knowsJoiningState()
                            ? names.name(past(member).joined().state())
                            : "");
        }
        if (names.living > 1
                || any(row -> row.spouse().isPresent() && row.history().joined().yearsInState() > 0)) {
            add("yearsInStateAtJoining", member -> past(member).joined().yearsInState());
        }
        if (couples && names.living > 1) {
            add(
                    "spouseStateAtJoining",
                    member -> row(member).spouse().isEmpty()
                            ? ""
                            : names.name(past(member).spouseJoinedIn()));
        }
        int slots = Arrays.stream(year.memories)
                .mapToInt(memory -> memory.length)
                .max()
                .orElse(0);
        for (int next = 0; next < slots; next++) {
            int slot = next;
            add(
                    MemberRows.MEMORY + slot,
                    member -> slot < year.memories[member].length ? exact(year.memories[member][slot]) : "");
        }
    }

    private String owed(int member) {
        BigDecimal owed = start.year.money(start.accounts.owed(member));
        return (owed.signum() > 0
                        ? owed.subtract(statements.get(member).payment()).max(start.zero())
                        : owed)
                .toPlainString();
    }

    private void pool() {
        LocalDate first = start.year.firstDay;
        if (first != null) {
            ofPool(SchemeYear.YEAR, true, String.valueOf(first.getYear() + 1));
            ofPool(
                    SchemeYear.FIRST_DAY,
                    first.getDayOfYear() != 1,
                    first.plusYears(1).toString());
        }
        ofPool(
                SchemeYear.POOL_YEAR,
                start.scheme.scenario().population().start().isEmpty(),
                String.valueOf(start.year.number + 1));
        ofPool(
                SchemeYear.RESERVE,
                year.reserve().isPresent(),
                year.reconciliation().closingReserve().toPlainString());
    }

    private void ofPool(String key, boolean needed, String value) {
        Optional<Column> own = start.table().find(key);
        if (needed || own.isPresent()) {
            columns.add(new CarriedColumn(key, own, member -> value));
        }
    }

    /** Under its usual header, since the register's own may carry a unit. */
    private void add(String key, IntFunction<Object> cell) {
        columns.add(new CarriedColumn(
                key, start.register.column(key), member -> cell.apply(member).toString()));
    }

    private void update(String key, IntFunction<Object> cell) {
        start.register
                .column(key)
                .ifPresent(own -> columns.add(new CarriedColumn(
                        own.header(),
                        Optional.of(own),
                        member -> cell.apply(member).toString())));
    }

    private String living(int state) {
        return state == MemberRow.DEAD ? "" : names.name(state);
    }

    private static String exact(double value) {
        return Double.isFinite(value) ? Register.decimal(value).toPlainString() : "";
    }

    private boolean any(Predicate<MemberRow> condition) {
        return start.rows.stream().anyMatch(condition);
    }

    private MemberRow row(int member) {
        return start.rows.get(member);
    }

    private History past(int member) {
        return row(member).history();
    }
}
