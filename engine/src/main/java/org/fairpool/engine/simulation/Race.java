package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.pool.Interest;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Population;
import org.fairpool.engine.pool.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One or more contenders, ready to run on the same random numbers.
 *
 * <pre>
 * PoolResult alone = Race.of(scenario).run().first();
 * RaceResult race = Race.between(scenario, List.of(proportional, regression)).run();
 * </pre>
 *
 * <p>A path's lives depend only on the seed and the path's number, and paths run in blocks whose size depends only on
 * the population. So a contender's figures are the same alone or in any company, on any number of threads or machines.
 */
public final class Race {
    static final int EVERY_GROUP = Integer.MAX_VALUE;

    /** A block is about this many member-years: long enough to repay its bookkeeping, short enough to stop at. */
    private static final long BLOCK_WORK = 8_000_000;
    /** What recording a line's year costs, in member-years. */
    private static final long LINE_YEAR_WORK = 20;

    private static final int LARGEST_BLOCK = 100;

    private record ContractTerms(Roster roster, Plan plan, Interest interest) {}

    private final List<Lane> lanes = new ArrayList<>();
    private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
    private final int paths;
    private final int blockSize;
    private final int mostThreads;
    private final long preparation;

    /** Without a risk it is a lone simulation. At most {@code mostWithYears} groups have their yearly figures kept. */
    Race(List<Contender> contenders, @Nullable IncomeRisk risk, int mostWithYears) {
        long began = System.nanoTime();
        List<Roster> rosters = rosters(contenders, mostWithYears);
        Roster first = rosters.get(0);
        paths = contenders.get(0).scenario().paths();
        long work = first.work + LINE_YEAR_WORK * first.lineYears;
        blockSize = (int) Math.max(1, Math.min(LARGEST_BLOCK, BLOCK_WORK / work));
        Footprint footprint = new Footprint();
        rosters.stream().distinct().forEach(footprint::addLives);
        for (int lane = 0; lane < rosters.size(); lane++) {
            footprint.addLane(rosters.get(lane), paths, blockSize, risk, lane > 0);
        }
        footprint.mostThreads();
        Map<ContractTerms, Contracts> known = new HashMap<>();
        for (Contender contender : contenders) {
            Scenario scenario = contender.scenario();
            Roster roster = rosters.get(lanes.size());
            Contracts contracts = known.computeIfAbsent(
                    new ContractTerms(roster, scenario.plan(), scenario.interest()),
                    terms -> new Contracts(scenario, roster));
            footprint.addContracts(roster, contracts);
            lanes.add(new Lane(contender, roster, contracts, risk));
        }
        mostThreads = footprint.mostThreads();
        preparation = System.nanoTime() - began;
    }

    private static List<Roster> rosters(List<Contender> contenders, int mostWithYears) {
        if (contenders.isEmpty()) {
            throw new IllegalArgumentException("a race needs a contender");
        }
        Scenario first = contenders.get(0).scenario();
        IdentityHashMap<Population, Roster> shared = new IdentityHashMap<>();
        List<Roster> rosters = new ArrayList<>();
        for (Contender contender : contenders) {
            Scenario scenario = contender.scenario();
            Roster roster =
                    shared.computeIfAbsent(scenario.population(), population -> new Roster(population, mostWithYears));
            rosters.add(roster);
            if (scenario.seed() != first.seed()
                    || scenario.paths() != first.paths()
                    || roster.years != rosters.get(0).years
                    || !roster.lines.equals(rosters.get(0).lines)) {
                throw new IllegalArgumentException(
                        "'" + contender.label() + "' must have the first contender's seed, paths, years and groups");
            }
        }
        return rosters;
    }

    /** A lone simulation, which measures present value and money's worth. */
    public static Race of(Scenario scenario) {
        return new Race(List.of(new Contender(scenario.rule().id(), scenario)), null, EVERY_GROUP);
    }

    /**
     * Makes a scenario's plans, and checks that the heap has room for the least that a run reports.
     *
     * @throws org.fairpool.api.BadInputException if it could not be run
     */
    public static void check(Scenario scenario) {
        new Race(List.of(new Contender("", scenario)), null, 0);
    }

    /** A comparison of configured rules on one scenario, under {@link IncomeRisk#USUAL}. */
    public static Race between(Scenario scenario, List<? extends SharingRule> rules) {
        return between(
                rules.stream()
                        .map(rule -> new Contender(rule.id(), scenario.withRule(rule)))
                        .toList(),
                IncomeRisk.USUAL);
    }

    /** A comparison that measures every {@link Metric}. Contenders have the same seed, paths, years and groups. */
    public static Race between(List<Contender> contenders, IncomeRisk risk) {
        return new Race(contenders, risk, EVERY_GROUP);
    }

    /** Runs all the paths, on all cores. */
    public RaceResult run() {
        return run(RunOptions.defaults());
    }

    /** Runs the race. Interrupting the calling thread stops it with a CancellationException. */
    public RaceResult run(RunOptions options) {
        long began = System.nanoTime();
        Tally tally = new Tally(lanes, paths);
        Optional<Precision> precision = options.precision.stream()
                .mapToObj(target -> new Precision(target, tally))
                .findFirst();
        try {
            options.cluster.run(this, block -> {
                tally.add(block);
                options.progress.accept(tally.paths());
                return precision.map(wanted -> wanted.wantsMore(paths)).orElse(true);
            });
        } finally {
            idle.clear();
        }
        List<List<Measures>> pairs = tally.wholePool();
        List<PoolResult> results = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(); lane++) {
            results.add(tally.result(lane, pairs.get(lane).get(0)));
        }
        double seconds = (preparation + System.nanoTime() - began) / 1e9;
        return new RaceResult(
                lanes.get(0).roster, results, pairs, tally.paths(), seconds, precision.flatMap(Precision::shortfall));
    }

    /** The first contender's scenario. */
    public Scenario scenario() {
        return lanes.get(0).scenario;
    }

    /** The most paths that will be run. */
    public int paths() {
        return paths;
    }

    /** The number of blocks, for a {@link Cluster}. */
    public int blocks() {
        return (paths + blockSize - 1) / blockSize;
    }

    /** Runs one block, for a {@link Cluster}. Safe to call from many threads, and the same wherever it is called. */
    public Block block(int index) {
        Worker spare = idle.poll();
        Worker worker = spare != null ? spare : new Worker(lanes);
        int firstPath = Objects.checkIndex(index, blocks()) * blockSize;
        Block block = worker.run(firstPath, Math.min(blockSize, paths - firstPath));
        idle.add(worker);
        return block;
    }

    /** The most threads for which the heap has room. */
    int mostThreads() {
        return mostThreads;
    }
}
