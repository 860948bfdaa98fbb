package org.fairpool.engine.settlement;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Spouse;
import org.fairpool.engine.pool.SpouseColumns;
import org.fairpool.engine.settlement.MemberRow.Estate;
import org.fairpool.engine.settlement.MemberRow.History;
import org.fairpool.engine.settlement.MemberRow.States;
import org.fairpool.engine.table.Ages;

/** Reads a scheme's register as it stood at the start of the year. A blank cell is as good as no column. */
final class MemberRows {
    static final String MEMORY = "memory";

    final Table table;
    final Column ids;
    final StateNames names;
    private final Scheme scheme;
    private final SchemeYear year;
    private final Inputs inputs;
    private final Basis basis;
    private final Group defaults;
    private final Ages ages;
    private final Map<String, Column> columns = new HashMap<>();
    private final List<Column> memory = new ArrayList<>();
    private final SpouseColumns spouses;

    MemberRows(Table table, Scheme scheme, SchemeYear year, Inputs inputs) {
        this.table = table;
        this.scheme = scheme;
        this.year = year;
        this.inputs = inputs;
        this.basis = scheme.basis();
        this.names = new StateNames(basis);
        this.defaults = scheme.defaults();
        Faults faults = new Faults();
        List.of("id", "balance").forEach(header -> faults.check(() -> columns.put(header, table.column(header))));
        Optional<Ages> found = faults.attempt(
                () -> Ages.find(table, year.firstDay, "give the scenario a 'start', or give `start`", inputs)
                        .orElseThrow(() -> new BadInputException(
                                table.name(), "there is no column 'age'; add one, or a 'date of birth'")));
        faults.throwIfAny();
        if (table.rows() == 0) {
            throw new BadInputException(table.name(), "the register has no members; add a row for each");
        }
        this.ids = table.column("id");
        this.ages = found.orElseThrow();
        this.spouses = new SpouseColumns(table, (key, column) -> columns.put(key, column) == null);
        findColumns();
    }

    private void findColumns() {
        List.of(
                        "age",
                        "sex",
                        "yearsInState",
                        "yearsInPool",
                        "yearsInStateAtJoining",
                        "stateAtJoining",
                        "spouseStateAtJoining",
                        "plan",
                        "q",
                        "deathBenefit",
                        "deathBenefitShare",
                        "moneyBackOwed",
                        "survivingLife")
                .forEach(this::find);
        find("moneyBack", "refund", "capital protection", "value protection");
        find("paidIn", "amount paid in", "stake", "purchase price", "single premium");
        find("lastPayment", "last pension", "previous payment", "previous pension", "current pension");
        find(
                "joined",
                "date joined",
                "date of joining",
                "join date",
                "joining date",
                "joined on",
                "entry date",
                "date of entry");
        if (year.grows) {
            find("return");
        }
        // Under a life table, a column 'state' or 'status' is something else, unless it says who of a couple is alive.
        if (names.living > 1
                || (!spouses.columns().isEmpty()
                        && table.find("state").filter(this::namesCouples).isPresent())) {
            find("state");
        }
        for (Optional<Column> slot = table.find(MEMORY + 0);
                slot.isPresent();
                slot = table.find(MEMORY + memory.size())) {
            columns.put(MEMORY + memory.size(), slot.get());
            memory.add(slot.get());
        }
        for (String money : List.of("balance", "deathBenefit", "paidIn", "moneyBackOwed", "lastPayment")) {
            column(money).ifPresent(column -> Cells.checkHoldsMoney(table, column));
        }
        for (String key : scheme.differing()) {
            if (key.equals("spouse")
                    ? spouses.columns().isEmpty()
                    : table.find(key).isEmpty() && column(key).isEmpty()) {
                inputs.warn("Some of the scenario's members have their own '" + key + "', but no row of " + table.name()
                        + " has one.");
            }
        }
        if (scheme.gives("spouse") && spouses.columns().isEmpty()) {
            inputs.warn(
                    "The scenario's members have spouses, but " + table.name() + " has no column for a spouse's age.");
        }
    }

    boolean namesCouples(Column column) {
        return IntStream.range(0, table.rows())
                .anyMatch(row -> names.ofCouple(column.text(row)).isPresent());
    }

    private void find(String key, String... synonyms) {
        table.find(key, synonyms).ifPresent(column -> columns.put(key, column));
    }

    /** The column that is read as a key. */
    Optional<Column> column(String key) {
        return Optional.ofNullable(columns.get(key));
    }

    boolean reads(Column column) {
        return columns.containsValue(column);
    }

    Optional<Column> filled(String key, int row) {
        return column(key).filter(column -> !Cells.isNil(column, row));
    }

    /** Every row. Throws with the faults of all. */
    List<MemberRow> read() {
        Faults faults = new Faults();
        Cells.checkIds(table, ids, faults);
        List<MemberRow> rows = new ArrayList<>();
        for (int row = 0; row < table.rows() && !faults.isFull(); row++) {
            try {
                rows.add(read(row));
            } catch (BadInputException refusal) {
                faults.add(refusal.at(table.place(row)));
            }
        }
        faults.throwIfAny();
        return rows;
    }

    private MemberRow read(int row) {
        Sex sex = column("sex")
                .filter(column -> !scheme.gives("sex") || !column.isBlank(row))
                .map(column -> column.sex(row))
                .orElse(defaults.life().sex());
        Optional<Spouse> spouse =
                spouses.read(row, scheme.spouse(), year.firstDay, names::index).spouse(sex, inputs);
        String alive = whoIsAlive(row, spouse.isPresent());
        int state = alive.equals("spouse") ? 0 : state(row);
        Life life = year.dated(Life.of(ages.age(row), sex, state).inState(state, yearsInState(row, state)));
        States states = new States(
                alive.equals("spouse") ? MemberRow.DEAD : state,
                spouse.isEmpty() || alive.equals("member")
                        ? MemberRow.DEAD
                        : spouse.get().state());
        checkAge("the age", life.age(), states.member());
        spouse.ifPresent(second -> checkSpouse(row, life, second, states));
        return new MemberRow(
                Cells.amount(column("balance").orElseThrow(), ids, row),
                life,
                spouse,
                states,
                part(row),
                filled("plan", row)
                        .map(column -> scheme.plan(table.place(row), column.text(row), inputs))
                        .orElse(scheme.scenario().planOf(defaults)),
                filled("return", row)
                        .map(column -> OptionalDouble.of(rate(column, row)))
                        .orElse(defaults.terms().fixedReturn()),
                filled("q", row)
                        .map(column -> OptionalDouble.of(column.probability(row)))
                        .orElse(OptionalDouble.empty()),
                new Estate(
                        filled("moneyBack", row)
                                .map(column -> column.flag(row))
                                .orElse(defaults.terms().moneyBack()),
                        amount("deathBenefit", row, defaults.terms().deathBenefit()),
                        filled("deathBenefitShare", row)
                                .map(column -> column.probability(row))
                                .orElse(defaults.terms().deathBenefitShare())),
                history(row, life, spouse));
    }

    private void checkSpouse(int row, Life life, Spouse spouse, States states) {
        checkAge("the spouse's age", spouse.age(), states.spouse());
        if (filled("q", row).isPresent()) {
            throw new BadInputException("one 'q' cannot serve a couple; blank it, so that the model gives each life's");
        }
        try {
            new CoupleBasis(basis, life, spouse.beside(life)).death();
        } catch (BadInputException refusal) {
            throw new BadInputException(
                    "the model '" + scheme.scenario().population().model() + "': " + refusal.getMessage());
        }
    }

    private void checkAge(String whose, int age, int state) {
        if (age < 0 || (state != MemberRow.DEAD && (age < basis.firstAge() || age > basis.closingAge()))) {
            throw new BadInputException(whose + ", " + age + ", is outside the model, which runs from "
                    + basis.firstAge() + " to " + basis.closingAge()
                    + (age > basis.closingAge() ? "; carry a life table on with 'extendTo'" : "; correct it"));
        }
    }

    /** One of {@link CoupleBasis#STATUSES}; for a single life, {@code member}. */
    private String whoIsAlive(int row, boolean married) {
        Optional<String> inState = filled("state", row).flatMap(column -> names.ofCouple(column.text(row)));
        Optional<String> own = filled("survivingLife", row)
                .map(column -> CoupleBasis.STATUSES.get(column.choice(row, CoupleBasis.STATUSES)));
        if (inState.isPresent() && own.isPresent() && !inState.equals(own)) {
            throw new BadInputException("the state and 'survivingLife' differ on who is alive; make them agree");
        }
        String alive = own.or(() -> inState).orElse(married ? "both" : "member");
        if (!married && !alive.equals("member")) {
            throw new BadInputException(
                    Names.quote(alive) + " needs a spouse; give the spouse's age and a share above 0");
        }
        return alive;
    }

    private int state(int row) {
        Optional<Column> cell = filled("state", row)
                .filter(column -> names.ofCouple(column.text(row)).isEmpty());
        if (cell.isEmpty() && names.vary() && !scheme.gives("state")) {
            throw needed("state", row, "the state at the start of the year");
        }
        return names.living == 1
                ? 0
                : cell.map(column -> names.index(column.text(row)))
                        .orElse(defaults.life().state());
    }

    private int yearsInState(int row, int state) {
        Optional<Column> cell = filled("yearsInState", row);
        if (cell.isEmpty() && basis.memory(state) > 0 && !scheme.gives("yearsInState") && part(row) == 1) {
            throw needed("yearsInState", row, "the whole years in the state, or since selection");
        }
        return cell.map(column -> years(column, row)).orElse(defaults.life().yearsInState());
    }

    private BadInputException needed(String key, int row, String what) {
        return column(key)
                .map(column -> column.fault(row, "the cell is blank; give " + what))
                .orElseGet(() -> new BadInputException(
                        table.name(), "there is no column '" + key + "'; add one, since the rates depend on " + what));
    }

    private double part(int row) {
        return filled("joined", row)
                .map(column -> {
                    LocalDate first = year.firstDayFor(column, row);
                    double part = SchemeYear.partFrom(column.date(row), first);
                    if (part <= 0) {
                        throw column.fault(
                                row,
                                Names.quote(column.text(row)) + " is after the year that starts on " + first
                                        + "; add this member to next year's register");
                    }
                    return Math.min(1, part);
                })
                .orElse(1.0);
    }

    /** The year ends that the member has seen. */
    private int yearsInPool(int row) {
        Optional<Integer> byDate = filled("joined", row).map(column -> {
            LocalDate first = year.firstDayFor(column, row);
            LocalDate day = column.date(row);
            return day.isBefore(first) ? Period.between(day, first.minusDays(1)).getYears() + 1 : 0;
        });
        Optional<Integer> written = filled("yearsInPool", row).map(column -> years(column, row));
        if (written.orElse(0) > 0 && byDate.orElse(1) == 0) {
            throw new BadInputException(
                    "the member joined in this year, but 'yearsInPool' is not 0; correct one of the two");
        }
        return written.or(() -> byDate).orElse(0);
    }

    private History history(int row, Life life, Optional<Spouse> spouse) {
        int years = yearsInPool(row);
        if (years > life.age() || years > spouse.map(Spouse::age).orElse(years)) {
            throw new BadInputException(years + " years in the pool are more than the age; correct one of the two");
        }
        Optional<Integer> state = filled("stateAtJoining", row).map(column -> names.index(column.text(row)));
        int joinedIn = years == 0 ? life.state() : state.orElse(life.state());
        int stay = filled("yearsInStateAtJoining", row)
                .filter(column -> years > 0)
                .map(column -> years(column, row))
                .orElse(Math.max(0, life.yearsInState() - years));
        List<Double> remembered = memory.stream()
                .takeWhile(column -> !column.isBlank(row))
                .map(column -> column.number(row))
                .toList();
        return new History(
                years,
                life.after(-years).inState(joinedIn, stay),
                filled("spouseStateAtJoining", row)
                        .map(column -> names.index(column.text(row)))
                        .orElse(spouse.map(Spouse::state).orElse(0)),
                names.living == 1 || state.isPresent() || life.yearsInState() >= years,
                amount("paidIn", row, Double.NaN),
                amount("moneyBackOwed", row, Double.NaN),
                filled("lastPayment", row).map(column -> column.number(row)).orElse(Double.NaN),
                remembered);
    }

    private double amount(String key, int row, double otherwise) {
        return filled(key, row).map(column -> Cells.amount(column, ids, row)).orElse(otherwise);
    }

    private static int years(Column column, int row) {
        int years = column.integer(row);
        if (years < 0 || years > DeathRate.MAX_AGE) {
            throw column.fault(row, years + " will not do; give whole years from 0 to the age");
        }
        return years;
    }

    private static double rate(Column column, int row) {
        double rate = column.number(row);
        if (rate < -1 || rate > 1) {
            throw column.fault(
                    row, Names.quote(column.text(row)) + " will not do; give a rate from -1 to 1, as 0.03 or 3%");
        }
        return rate;
    }
}
