package org.fairpool.engine.settlement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.pool.SpouseColumns;
import org.fairpool.engine.settlement.MemberRow.States;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.Tables;
import org.jspecify.annotations.Nullable;

/** How each life of a scheme's register ended the year. Any of several columns may say so; if none does, nothing changed. */
final class EndStates {
    static final String DIED = "died";
    static final String END_STATE = "end_state";
    static final String SPOUSE_DIED = "spouse_died";
    static final String SPOUSE_END_STATE = "spouse_end_state";
    static final String SPOUSE_DATE = "spouse date of death";

    /** The columns that are read, by key. */
    final Map<String, Column> columns = new HashMap<>();
    /** By row, the dates of deaths from before the year. */
    final Map<Integer, LocalDate> membersLate = new HashMap<>();

    final Map<Integer, LocalDate> spousesLate = new HashMap<>();
    /** By row, the dates of deaths after the year, which next year's register must keep. */
    final Map<Integer, LocalDate> membersLater = new HashMap<>();

    final Map<Integer, LocalDate> spousesLater = new HashMap<>();

    /** The rows of widowed spouses with a death from before the year, which was taken as the member's, repeated. */
    final BitSet repeated = new BitSet();

    private final YearStart start;
    private final Table table;
    private final StateNames names;
    private final int[] listed;
    private final int[] listedSpouses;
    private final Optional<Column> listedDates;
    /** Whether the end states are those of couples, so that death is that of both. */
    private final boolean ofCouples;

    private final List<States> ends = new ArrayList<>();
    private boolean anyNews;

    EndStates(YearStart start, @Nullable Table deaths) {
        this.start = start;
        this.table = start.table();
        this.names = start.register.names;
        this.listed = deaths == null ? new int[0] : DeathList.rows(table, deaths, false);
        this.listedSpouses = deaths == null ? new int[0] : DeathList.rows(table, deaths, true);
        this.listedDates = deaths == null ? Optional.empty() : deaths.find(DeathList.DATE);
        find(DIED);
        find(DeathList.DATE);
        find(END_STATE, "state at end", "new state", "next state", "end status");
        if (columns.isEmpty() && deaths == null) {
            throw new BadInputException(
                    table.name(),
                    "there is no column 'died', 'end_state' or 'date of death'; add one, or list the dead with `deaths`");
        }
        find(SPOUSE_DIED, SpouseColumns.headers("died", "dead", "deceased"));
        find(SPOUSE_DATE, SpouseColumns.headers("date of death", "dod", "death date"));
        find(SPOUSE_END_STATE, SpouseColumns.headers("end state", "new state"));
        this.ofCouples = Optional.ofNullable(columns.get(END_STATE))
                .filter(start.register::namesCouples)
                .isPresent();
        findWhoDied();
        Faults faults = new Faults();
        for (int row = 0; row < table.rows() && !faults.isFull(); row++) {
            try {
                ends.add(read(row));
            } catch (BadInputException refusal) {
                faults.add(refusal.at(table.place(row)));
            }
        }
        faults.throwIfAny();
        if (!anyNews && deaths == null) {
            start.inputs.warn(
                    table.name() + " records no death and no end state, so everyone survives the year as they were.");
        }
    }

    private void find(String key, String... synonyms) {
        table.find(key, synonyms).ifPresent(column -> columns.put(key, column));
    }

    /** A column that is filled for the living too describes them, unless its header or the user says otherwise. */
    private void findWhoDied() {
        Optional<Column> life = WhoDied.find(table)
                .filter(column -> Tables.isChosen(table, WhoDied.LIFE)
                        || Headers.mentions(column.header(), "died")
                        || isOnlyOfDeaths(column));
        life.ifPresent(column -> columns.put(WhoDied.LIFE, column));
        for (Column column : table.columns()) {
            if (life.isEmpty()
                    && !columns.containsValue(column)
                    && !start.register.reads(column)
                    && isOnlyOfDeaths(column)) {
                WhoDied.checkUnread(table, column, row -> true);
            }
        }
    }

    private boolean isOnlyOfDeaths(Column column) {
        return IntStream.range(0, table.rows()).allMatch(row -> Cells.isNil(column, row) || recordsDeath(row));
    }

    private boolean recordsDeath(int row) {
        return filled(DeathList.DATE, row).isPresent()
                || filled(DIED, row)
                        .filter(column -> Cells.hasDied(column, row))
                        .isPresent()
                || filled(END_STATE, row)
                        .filter(column -> names.isDeath(column.text(row)))
                        .isPresent();
    }

    private Optional<Column> filled(String key, int row) {
        Optional<Column> cell = Optional.ofNullable(columns.get(key)).filter(column -> !Cells.isNil(column, row));
        anyNews |= cell.isPresent();
        return cell;
    }

    States of(int row) {
        return ends.get(row);
    }

    private States read(int row) {
        MemberRow own = start.rows.get(row);
        Fate member = new Fate(row, false, own.states().member(), own.life().age());
        Fate spouse = new Fate(
                row,
                true,
                own.states().spouse(),
                own.spouse().map(second -> second.age()).orElse(0));
        // Once the member is dead, what is said of the row is said of the spouse, but for the member's own date of
        // death.
        Fate payee = member.began == MemberRow.DEAD ? spouse : member;
        Optional<Column> life = filled(WhoDied.LIFE, row);
        boolean ofSpouse = life.filter(column -> WhoDied.isSpouse(column, row)).isPresent();
        Fate named = ofSpouse ? spouse : payee;
        Optional<Column> date = filled(DeathList.DATE, row);
        boolean oldNews = member.began == MemberRow.DEAD
                && !ofSpouse
                && date.filter(column -> isEarlier(column, row)).isPresent();
        if (!oldNews) {
            date.ifPresent(column -> named.diedOn(column, row));
            filled(DIED, row).ifPresent(column -> named.say(Cells.hasDied(column, row), column));
            life.filter(column -> date.isEmpty()).ifPresent(column -> named.say(true, column));
        }
        // A list that repeats a member's death of an earlier year must not end the spouse's pension.
        boolean listedBefore = member.began == MemberRow.DEAD
                && row < listed.length
                && listed[row] != DeathList.NOT_LISTED
                && listedDates.filter(column -> isEarlier(column, listed[row])).isPresent();
        list(listed, row, listedBefore ? member : payee);
        repeated.set(row, oldNews || listedBefore);
        if (member.began == MemberRow.DEAD && Boolean.TRUE.equals(spouse.dead)) {
            start.inputs.warn("The death given for " + Names.quote(Cells.id(start.register.ids, row))
                    + " is taken as the spouse's, since the member died in an earlier year.");
        }
        filled(END_STATE, row).ifPresent(column -> {
            if (life.isPresent() && names.isDeath(column.text(row))) {
                named.say(true, column);
            } else {
                endState(column, row, member, spouse, payee);
            }
        });
        list(listedSpouses, row, spouse);
        filled(SPOUSE_DATE, row).ifPresent(column -> spouse.diedOn(column, row));
        // Lists say "no" in the rows without a spouse too.
        filled(SPOUSE_DIED, row)
                .filter(column -> spouse.began != MemberRow.DEAD || Cells.hasDied(column, row))
                .ifPresent(column -> spouse.say(Cells.hasDied(column, row), column));
        filled(SPOUSE_END_STATE, row).ifPresent(spouse::endedIn);
        if (own.spouse().isEmpty()
                && spouse.dead != null
                && filled(END_STATE, row).isEmpty()) {
            start.inputs.warn(
                    "A spouse's death is recorded in a row that has no spouse with a share, and changes nothing.");
        }
        return new States(member.end(), spouse.end());
    }

    private boolean isEarlier(Column dates, int row) {
        return dates.date(row).isBefore(start.year.firstDayFor(dates, row));
    }

    private void list(int[] rows, int row, Fate fate) {
        if (row < rows.length && rows[row] != DeathList.NOT_LISTED) {
            listedDates.ifPresentOrElse(
                    column -> fate.diedOn(column, rows[row]), () -> fate.say(true, "the list of deaths"));
        }
    }

    private void endState(Column column, int row, Fate member, Fate spouse, Fate payee) {
        Optional<String> alive = names.ofCouple(column.text(row));
        boolean both = member.began != MemberRow.DEAD && spouse.began != MemberRow.DEAD;
        if (alive.isPresent()) {
            member.say(alive.get().equals("spouse"), column);
            spouse.say(alive.get().equals("member"), column);
            return;
        }
        payee.endedIn(column);
        if (both && names.isDeath(column.text(row))) {
            start.inputs.note(
                    "For a couple, the end state " + Names.quote(column.text(row)) + " is taken as the death of "
                            + (ofCouples
                                    ? "both, since the column also names who of a couple is alive."
                                    : "the member alone; '" + SPOUSE_DIED + "' gives the spouse's."));
            if (ofCouples) {
                spouse.say(true, column);
            }
        }
    }

    /** What the cells have said of one life. */
    private final class Fate {
        final int began;

        @Nullable
        Boolean dead;

        private final int row;
        private final boolean isSpouse;
        private final int age;
        private String source = "";
        private int reached;

        Fate(int row, boolean isSpouse, int began, int age) {
            this.row = row;
            this.isSpouse = isSpouse;
            this.began = began;
            this.reached = began;
            this.age = age;
        }

        private String who() {
            return (isSpouse ? "the spouse of " : "member ") + Names.quote(Cells.id(start.register.ids, row));
        }

        void say(boolean died, Column column) {
            say(died, Names.quote(column.header()));
        }

        void say(boolean died, String by) {
            if (began == MemberRow.DEAD && !died) {
                throw new BadInputException(
                        who() + " is alive by " + by + ", but was not at the start of the year; correct the row");
            }
            if (dead != null && dead != died) {
                throw new BadInputException(who() + " is both dead, by " + (died ? by : source) + ", and alive, by "
                        + (died ? source : by) + "; correct or blank one of the two");
            }
            dead = died;
            source = by;
        }

        void diedOn(Column dates, int at) {
            LocalDate first = start.year.firstDayFor(dates, at);
            LocalDate day = dates.date(at);
            Optional<Column> joined = start.register.filled("joined", row);
            if (began != MemberRow.DEAD
                    && joined.isPresent()
                    && day.isBefore(joined.get().date(row))) {
                throw dates.fault(at, who() + " died before joining; correct one of the two dates");
            }
            boolean later = !day.isBefore(first.plusYears(1));
            say(!later, dates);
            if (later) {
                (isSpouse ? spousesLater : membersLater).put(row, day);
            } else if (day.isBefore(first) && began != MemberRow.DEAD) {
                (isSpouse ? spousesLate : membersLate).put(row, day);
            }
        }

        void endedIn(Column column) {
            String name = column.text(row);
            int[] meant = names.meant(name);
            if (meant.length == 0 && names.isDeath(name)) {
                say(true, column);
                return;
            }
            if (meant.length == 0
                    && (names.living > 1
                            || !List.of("alive", "living", "survived").contains(name.toLowerCase(Locale.ROOT)))) {
                List<String> known = Stream.concat(names.choices().stream(), Stream.of(names.name(MemberRow.DEAD)))
                        .toList();
                throw column.fault(
                        row, Names.quote(name) + " is not an end state of the model; " + Names.advice(name, known));
            }
            say(false, column);
            if (meant.length > 1) {
                double[] chances = start.rates.ofOneLife(start.rows.get(row), isSpouse);
                meant = IntStream.of(meant).filter(state -> chances[state] > 0).toArray();
                if (meant.length != 1) {
                    throw column.fault(
                            row,
                            Names.quote(name) + " has several sub-levels; name the one reached, such as "
                                    + Names.quote(names.name(names.index(name))));
                }
            }
            reached = meant.length == 0 ? began : meant[0];
        }

        int end() {
            if (began == MemberRow.DEAD || Boolean.TRUE.equals(dead)) {
                return MemberRow.DEAD;
            }
            if (age >= start.basis.closingAge()) {
                throw new BadInputException(who() + " has outlived the model, which closes at age "
                        + start.basis.closingAge() + "; carry a life table on with 'extendTo'");
            }
            return reached;
        }
    }
}
