package org.fairpool.models.morbidity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Table;

/**
 * A fitted model for lives whose covariates differ. Each profile has its own copy of the living states, such as
 * {@code good.smoker}, as sub-levels of the fitted ones. Nobody changes profile.
 */
final class Profiles implements Basis {
    private static final int MOST_STATES = 100;

    private final List<String> ids = new ArrayList<>();
    private final List<Basis> bases = new ArrayList<>();
    private final List<String> fittedStates;
    private final int living;

    /**
     * @param common the covariates that the table has no column for
     * @param model the basis of some covariates
     */
    Profiles(Table table, FittedProbit fitted, Map<String, String> common, Function<Map<String, String>, Basis> model) {
        this.fittedStates = List.copyOf(fitted.states);
        this.living = fittedStates.size() - 1;
        if (table.rows() == 0 || table.rows() * living > MOST_STATES) {
            throw new BadInputException(
                    table.name(),
                    "there are " + table.rows() + " profiles; give 1 to " + MOST_STATES / living
                            + ", putting like members together");
        }
        Table.Column names = table.column("id", "profile");
        for (int row = 0; row < table.rows(); row++) {
            if (names.isBlank(row) || ids.contains(names.text(row))) {
                throw names.fault(row, "the id is blank or repeated; give each profile its own");
            }
            ids.add(names.text(row));
            Map<String, String> values = covariates(table, row, fitted, common);
            try {
                bases.add(model.apply(values));
            } catch (BadInputException fault) {
                throw names.fault(row, String.valueOf(fault.getMessage()));
            }
        }
    }

    private static Map<String, String> covariates(
            Table table, int row, FittedProbit fitted, Map<String, String> common) {
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.putAll(common);
        fitted.covariates.forEach((name, levels) -> {
            Optional<Table.Column> column = table.find(name);
            if (column.isPresent() && values.containsKey(name)) {
                throw new BadInputException(table.name(), "'" + name + "' is also under 'covariates'; give it once");
            }
            column.ifPresent(
                    cells -> values.put(name, levels.isEmpty() ? String.valueOf(cells.number(row)) : cells.text(row)));
        });
        return values;
    }

    @Override
    public List<String> states() {
        List<String> states = new ArrayList<>();
        ids.forEach(id -> fittedStates.subList(0, living).forEach(state -> states.add(state + "." + id)));
        states.add(fittedStates.get(living));
        return List.copyOf(states);
    }

    @Override
    public String status(int state) {
        return fittedStates.get(state < living * ids.size() ? state % living : living);
    }

    @Override
    public int closingAge() {
        return bases.get(0).closingAge();
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        int profile = life.state() / living;
        double[] own = new double[living + 1];
        bases.get(profile).bestEstimate(life.inState(life.state() % living, life.yearsInState()), own);
        System.arraycopy(own, 0, row, profile * living, living);
        row[living * ids.size()] = own[living];
    }

    @Override
    public List<String> notes() {
        List<List<String>> own = bases.stream().map(Basis::notes).toList();
        List<String> notes = new ArrayList<>(own.get(0));
        own.forEach(notes::retainAll);
        List<String> shared = List.copyOf(notes);
        notes.add("A state names its profile, as in " + states().get(0) + ". One that names none is of the profile "
                + ids.get(0) + ".");
        for (int profile = 0; profile < ids.size(); profile++) {
            String label = "Profile " + ids.get(profile) + ". ";
            own.get(profile).stream().filter(note -> !shared.contains(note)).forEach(note -> notes.add(label + note));
        }
        return notes;
    }
}
