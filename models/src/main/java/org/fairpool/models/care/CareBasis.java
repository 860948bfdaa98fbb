package org.fairpool.models.care;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;

/** A care table as transition probabilities. It closes at the table's last age. */
final class CareBasis implements Basis {
    private static final List<String> STATES = List.of("active", "dependent", "dead");
    private static final int ACTIVE = 0;
    private static final int DEPENDENT = 1;
    private static final int DEAD = 2;

    /**
     * The active death rate and the incidence at some ages of the example table. It is known by its numbers, so that a
     * copy is still called made up when it has been renamed, cut or partly edited.
     */
    private static final Map<Integer, List<Double>> ILLUSTRATIVE = Map.of(
            60, List.of(0.005992, 0.001038),
            70, List.of(0.018912, 0.003759),
            80, List.of(0.043936, 0.01344),
            90, List.of(0.155244, 0.043573),
            100, List.of(0.352096, 0.122626));

    private final String source;
    private final List<Rates> men;
    private final List<Rates> women;
    private final int firstAge;
    private final int closingAge;
    private final int memory;
    private final List<String> notes;

    CareBasis(Table table) {
        this.source = table.name();
        NavigableMap<Integer, Rates> male = Rates.read(table, Sex.MALE);
        NavigableMap<Integer, Rates> female = Rates.read(table, Sex.FEMALE);
        NavigableMap<Integer, Rates> either = male.isEmpty() ? female : male;
        if (either.isEmpty()) {
            throw new BadInputException(source, "there are no rows; give one for each age");
        }
        if (!female.isEmpty() && !female.keySet().equals(either.keySet())) {
            throw new BadInputException(
                    source,
                    "men have the ages " + male.firstKey() + " to " + male.lastKey() + " and women " + female.firstKey()
                            + " to " + female.lastKey() + "; give both the same ages");
        }
        this.men = List.copyOf(male.values());
        this.women = List.copyOf(female.values());
        this.firstAge = either.firstKey();
        this.closingAge = either.lastKey();
        this.memory = either.firstEntry().getValue().dependentQ().size() - 1;

        List<String> remarks = new ArrayList<>();
        remarks.add(
                isIllustrative(male) || isIllustrative(female)
                        ? "The care table is made up, for illustration only: it is not DAV 2008 P, nor anyone's"
                                + " experience."
                        : "Rates from " + source + ".");
        if (!closes(men) || !closes(women)) {
            remarks.add("The table is closed at its last age: everyone aged " + closingAge
                    + " dies within the year, whatever that row says.");
        }
        this.notes = List.copyOf(remarks);
    }

    private static boolean isIllustrative(Map<Integer, Rates> byAge) {
        return byAge.entrySet().stream()
                .anyMatch(
                        row -> List.of(row.getValue().activeQ(), row.getValue().incidence())
                                .equals(ILLUSTRATIVE.get(row.getKey())));
    }

    private static boolean closes(List<Rates> rows) {
        return rows.isEmpty() || rows.get(rows.size() - 1).closes();
    }

    @Override
    public List<String> states() {
        return STATES;
    }

    @Override
    public int firstAge() {
        return firstAge;
    }

    @Override
    public int closingAge() {
        return closingAge;
    }

    @Override
    public int memory(int state) {
        return state == DEPENDENT ? memory : 0;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        List<Rates> rows = life.sex() == Sex.MALE ? men : women;
        if (rows.isEmpty()) {
            throw new BadInputException(
                    source,
                    "there are no rates for the sex " + life.sex().id()
                            + "; add them, or remove the column 'sex' to use these rates for both");
        }
        Rates rates = rows.get(life.age() - firstAge);
        if (life.state() == ACTIVE) {
            row[ACTIVE] = Math.max(0, 1 - rates.activeQ() - rates.incidence());
            row[DEPENDENT] = rates.incidence();
            row[DEAD] = rates.activeQ();
        } else {
            row[DEAD] = rates.dependentQ().get(Math.min(life.yearsInState(), memory));
            row[DEPENDENT] = 1 - row[DEAD];
        }
    }
}
