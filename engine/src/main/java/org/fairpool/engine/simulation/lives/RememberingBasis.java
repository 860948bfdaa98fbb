package org.fairpool.engine.simulation.lives;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.simulation.roster.PluginCaller;

/** A basis that computes each best estimate once: the entrants of an open pool go through the same ages and years. */
public final class RememberingBasis implements Basis {
    private final Basis basis;
    private final PluginCaller model;
    private final Map<Life, double[]> rows = new ConcurrentHashMap<>();

    /** A basis whose failures are laid to a caller. */
    public RememberingBasis(Basis basis, PluginCaller model) {
        this.basis = basis;
        this.model = model;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        double[] known = rows.computeIfAbsent(life, asked -> {
            double[] fresh = new double[basis.states().size()];
            model.run(() -> {
                basis.bestEstimate(asked, fresh);
                RiskClasses.check(asked, fresh);
            });
            return fresh;
        });
        System.arraycopy(known, 0, row, 0, known.length);
    }

    @Override
    public List<String> states() {
        return basis.states();
    }

    @Override
    public int closingAge() {
        return basis.closingAge();
    }

    @Override
    public int firstAge() {
        return basis.firstAge();
    }

    @Override
    public int memory(int state) {
        return basis.memory(state);
    }

    @Override
    public Supplier<YearRates> path(SimulatedPath path) {
        return basis.path(path);
    }

    @Override
    public String status(int state) {
        return basis.status(state);
    }

    @Override
    public Optional<LifeTable> standardTable() {
        return basis.standardTable();
    }

    @Override
    public List<String> notes() {
        return basis.notes();
    }
}
