package org.fairpool.engine.settlement;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;

/**
 * A model that reaches back to each member's joining, where a plan's schedule starts. An age or a past year for which it
 * has no rates takes those of its first age, or of the year being settled. Each estimate is computed once.
 */
final class BasisSinceJoining implements Basis {
    private final Basis basis;
    private final List<String> states;
    private final SchemeYear year;
    private final Map<Life, double[]> rows = new ConcurrentHashMap<>();
    private volatile boolean stretched;

    BasisSinceJoining(Basis basis, SchemeYear year) {
        this.basis = basis;
        this.states = basis.states();
        this.year = year;
    }

    /** Whether any rate has been asked for that the model lacks. */
    boolean isStretched() {
        return stretched;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        double[] known = rows.get(life);
        System.arraycopy(known != null ? known : rows.computeIfAbsent(life, this::ask), 0, row, 0, row.length);
    }

    private double[] ask(Life life) {
        double[] row = new double[states.size()];
        Life covered =
                life.after(Math.max(0, basis.firstAge() - life.age())).inState(life.state(), life.yearsInState());
        try {
            basis.bestEstimate(covered, row);
            stretched = stretched || !covered.equals(life);
        } catch (BadInputException refusal) {
            if (!covered.hasYear() || covered.year() >= year.dated(covered).year()) {
                throw refusal;
            }
            Arrays.fill(row, 0);
            basis.bestEstimate(year.dated(covered), row);
            stretched = true;
        }
        return row;
    }

    @Override
    public List<String> states() {
        return states;
    }

    @Override
    public int closingAge() {
        return basis.closingAge();
    }

    @Override
    public int memory(int state) {
        return basis.memory(state);
    }

    @Override
    public String status(int state) {
        return basis.status(state);
    }

    @Override
    public Optional<LifeTable> standardTable() {
        return basis.standardTable();
    }
}
