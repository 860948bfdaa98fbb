package org.fairpool.engine.simulation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.pool.Method;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.roster.Roster;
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

    private static final int LARGEST_BLOCK = 100;

    /** About what a row of counts costs, in member-years. */
    private static final long ROW_OF_COUNTS_WORK = 4;

    /** A run of this many member-years takes some ten seconds. */
    private static final double SLOW = 1e9;

    private final List<Contender> contenders;
    private final @Nullable IncomeRisk risk;
    private final int mostWithYears;
    private final boolean eachPath;
    private final List<Entry> entries;
    private final Queue<PathRunner> idle = new ConcurrentLinkedQueue<>();
    private final int paths;
    private final int blockSize;
    private final int mostThreads;
    private final long preparation;

    /** Without a risk it is a lone simulation. At most {@code mostWithYears} groups have their yearly figures kept. */
    Race(List<Contender> contenders, @Nullable IncomeRisk risk, int mostWithYears) {
        this(contenders, risk, mostWithYears, false);
    }

    private Race(List<Contender> contenders, @Nullable IncomeRisk risk, int mostWithYears, boolean eachPath) {
        long began = System.nanoTime();
        this.contenders = List.copyOf(contenders);
        this.risk = risk;
        this.mostWithYears = mostWithYears;
        this.eachPath = eachPath;
        Entries checked = new Entries(contenders, mostWithYears);
        List<Roster> rosters = checked.rosters();
        paths = contenders.get(0).scenario().paths();
        blockSize = (int) Math.max(
                1,
                Math.min(
                        LARGEST_BLOCK,
                        BLOCK_WORK / rosters.get(0).work(rosters.get(0).method())));
        Footprint footprint = new Footprint(paths, blockSize, risk, eachPath);
        rosters.stream().distinct().forEach(footprint::addLives);
        for (int index = 0; index < rosters.size(); index++) {
            footprint.addContender(rosters.get(index), index > 0);
        }
        footprint.mostThreads();
        entries = checked.make(risk);
        entries.forEach(footprint::addPlans);
        mostThreads = footprint.mostThreads();
        preparation = System.nanoTime() - began;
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
        if (options.eachPath != null && !eachPath) {
            return keepingEachPath().run(options);
        }
        long began = System.nanoTime();
        Statistics statistics = new Statistics(entries, risk, paths, options.eachPath);
        Optional<Precision> precision = options.precision.stream()
                .mapToObj(target -> new Precision(target, statistics))
                .findFirst();
        try {
            options.cluster.run(this, block -> {
                statistics.add(block);
                options.progress.accept(statistics.paths());
                return precision.map(wanted -> wanted.wantsMore(paths)).orElse(true);
            });
        } finally {
            idle.clear();
        }
        statistics.factsAsked().forEach(scenario()::columnAsked);
        List<List<Measures>> pairs = statistics.wholePool();
        List<PoolResult> results = IntStream.range(0, entries.size())
                .mapToObj(index -> statistics.result(index, pairs.get(index).get(0)))
                .toList();
        double seconds = (preparation + System.nanoTime() - began) / 1e9;
        return new RaceResult(
                entries.get(0).roster(),
                results,
                pairs,
                statistics.paths(),
                seconds,
                precision.flatMap(Precision::shortfall));
    }

    /** This race with blocks that hold all that {@link RunOptions#eachPath} reports, for a {@link Cluster} that makes its own. */
    public Race keepingEachPath() {
        return eachPath
                ? this
                : new Race(contenders, Objects.requireNonNullElse(risk, IncomeRisk.USUAL), mostWithYears, true);
    }

    /** Whether its blocks do. */
    public boolean keepsEachPath() {
        return eachPath;
    }

    /** About how many times as fast it would run under {@code method: counts}; 1 if it does, or if a rule cannot. */
    public double gainFromCounts() {
        Roster roster = entries.get(0).roster();
        return roster.method() == Method.COUNTS
                        || Entries.withoutCounts(entries).isPresent()
                ? 1
                : (double) roster.work(Method.MEMBERS)
                        / (roster.work(Method.COUNTS)
                                + (ROW_OF_COUNTS_WORK - 1) * (roster.work(Method.COUNTS) - roster.recordingWork()));
    }

    /** What to tell the user if the run is slow, and counts would speed it up tenfold. */
    Optional<String> advice() {
        boolean slow = (double) entries.get(0).roster().work(Method.MEMBERS) * paths * entries.size() >= SLOW;
        return slow && gainFromCounts() >= 10
                ? Optional.of(
                        "With 'method: counts' this run would be at least ten times as fast. It has the same law, and other draws.")
                : Optional.empty();
    }

    /** The first contender's scenario. */
    public Scenario scenario() {
        return entries.get(0).scenario();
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
        PathRunner spare = idle.poll();
        PathRunner runner = spare != null ? spare : new PathRunner(entries, eachPath);
        int firstPath = Objects.checkIndex(index, blocks()) * blockSize;
        Block block = runner.run(firstPath, Math.min(blockSize, paths - firstPath));
        idle.add(runner);
        return block;
    }

    /** The most threads for which the heap has room. */
    int mostThreads() {
        return mostThreads;
    }
}
