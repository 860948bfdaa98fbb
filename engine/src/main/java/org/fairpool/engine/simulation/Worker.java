package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;

/** One thread's columns, and the loop over paths and years. Contenders with one population share one set of lives. */
final class Worker {
    private final List<Lane> lanes;
    private final List<Lives> populations = new ArrayList<>();
    private final List<Ledger> ledgers = new ArrayList<>();
    private int path;
    private int year;

    Worker(List<Lane> lanes) {
        this.lanes = lanes;
        IdentityHashMap<Roster, Lives> shared = new IdentityHashMap<>();
        for (Lane lane : lanes) {
            Lives lives = shared.computeIfAbsent(lane.roster, roster -> {
                populations.add(new Lives(roster));
                return populations.get(populations.size() - 1);
            });
            ledgers.add(new Ledger(lane, lives));
        }
    }

    Block run(int firstPath, int paths) {
        List<Recorder> recorders = lanes.stream()
                .map(lane -> new Recorder(lane.roster, paths, lane.risk))
                .toList();
        try {
            for (path = firstPath; path < firstPath + paths; path++) {
                recorders.forEach(recorder -> recorder.beginPath(path - firstPath));
                runPath(recorders);
            }
        } catch (Culprit.Blamed blamed) {
            throw blamed.explain("on path " + (path + 1) + ", in year " + year);
        }
        return new Block(recorders.stream().map(recorder -> recorder.figures).toArray(Figures[]::new));
    }

    private void runPath(List<Recorder> recorders) {
        long seed = lanes.get(0).scenario.seed();
        year = 1;
        populations.forEach(lives -> lives.beginPath(seed, path));
        ledgers.forEach(ledger -> ledger.beginPath(seed, path));
        for (; year <= lanes.get(0).roster.years; year++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the run was interrupted");
            }
            populations.forEach(Lives::beginYear);
            for (int lane = 0; lane < ledgers.size(); lane++) {
                ledgers.get(lane).year(recorders.get(lane));
            }
            populations.forEach(Lives::endYear);
        }
    }
}
