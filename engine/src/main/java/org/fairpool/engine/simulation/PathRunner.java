package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.money.Ledger;
import org.fairpool.engine.simulation.records.BlockRecord;
import org.fairpool.engine.simulation.records.Recorder;
import org.fairpool.engine.simulation.roster.PluginCaller;
import org.fairpool.engine.simulation.roster.Roster;

/** One thread's columns, and the loop over paths and years. Contenders with one population share one set of lives. */
final class PathRunner {
    private final long seed;
    private final int years;
    private final List<Lives> populations = new ArrayList<>();
    private final List<Recorder> recorders = new ArrayList<>();
    private final List<Ledger> ledgers = new ArrayList<>();
    private int path;
    private int year;

    PathRunner(List<Entry> entries, boolean eachPath) {
        this.seed = entries.get(0).scenario().seed();
        this.years = entries.get(0).roster().years();
        IdentityHashMap<Roster, Lives> shared = new IdentityHashMap<>();
        for (Entry entry : entries) {
            Lives lives = shared.computeIfAbsent(entry.roster(), roster -> {
                populations.add(Lives.of(roster));
                return populations.get(populations.size() - 1);
            });
            Recorder recorder = new Recorder(lives, entry.scenario(), entry.scale(), eachPath);
            recorders.add(recorder);
            ledgers.add(new Ledger(entry.scenario(), entry.schedules(), lives, recorder));
        }
    }

    Block run(int firstPath, int paths) {
        recorders.forEach(Recorder::beginBlock);
        try {
            for (path = firstPath; path < firstPath + paths; path++) {
                runPath();
            }
        } catch (PluginCaller.Failure failure) {
            throw failure.explain("on path " + (path + 1) + ", in year " + year);
        }
        return new Block(recorders.stream().map(Recorder::endBlock).toArray(BlockRecord[]::new));
    }

    private void runPath() {
        year = 1;
        populations.forEach(lives -> lives.beginPath(seed, path));
        recorders.forEach(recorder -> recorder.beginPath(path));
        ledgers.forEach(ledger -> ledger.beginPath(path));
        for (; year <= years; year++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the run was interrupted");
            }
            populations.forEach(Lives::beginYear);
            ledgers.forEach(Ledger::year);
            populations.forEach(Lives::endYear);
        }
    }
}
