package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.engine.simulation.roster.Roster;

/** What a {@link Race} found. */
public final class RaceResult {
    /** A paired difference of at most this many standard errors is noise. */
    private static final double NOISE = 2;
    /** So is one that rounding could give, however steady it is. */
    private static final double ROUNDING = 1e-10;

    private final Roster roster;
    private final List<PoolResult> contenders;
    private final List<List<Measures>> pairs;
    private final int paths;
    private final double seconds;
    private final Optional<String> shortfall;

    RaceResult(
            Roster roster,
            List<PoolResult> contenders,
            List<List<Measures>> pairs,
            int paths,
            double seconds,
            Optional<String> shortfall) {
        this.contenders = List.copyOf(contenders);
        this.roster = roster;
        this.pairs = pairs;
        this.paths = paths;
        this.seconds = seconds;
        this.shortfall = shortfall;
    }

    /** Each contender's result, in the order given. */
    public List<PoolResult> contenders() {
        return contenders;
    }

    /** The first contender's result: the only one of a lone simulation. */
    public PoolResult first() {
        return contenders.get(0);
    }

    /**
     * The positions, in {@link PoolResult#groups}, of those that stand for the pool where there is no room for all: the
     * followed ones, and then an even sample of the first to join.
     */
    public List<Integer> featured(int most) {
        return roster.featured(most);
    }

    /** The number of paths that were run. */
    public int paths() {
        return paths;
    }

    /** The time spent in the engine, preparing the plans included. */
    public double seconds() {
        return seconds;
    }

    /** What a reader should look into. */
    public List<String> warnings() {
        return Stream.concat(contenders.stream().flatMap(result -> result.warnings().stream()), shortfall.stream())
                .distinct()
                .toList();
    }

    /**
     * The contenders from best to worst, by a metric of the whole pool. One ties with the best of a rank when their
     * paired difference is within two standard errors; with one path, which shows no noise, all tie.
     */
    public List<Standing> ranking(Metric metric) {
        double sign = metric.higherIsBetter() ? -1 : 1;
        List<Integer> order = IntStream.range(0, contenders.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> sign * value(index, metric).mean()))
                .toList();
        List<Standing> standings = new ArrayList<>();
        while (standings.size() < order.size()) {
            int leader = standings.size();
            int end = leader + 1;
            while (end < order.size() && !differ(order.get(leader), order.get(end), metric)) {
                end++;
            }
            for (int index : order.subList(leader, end)) {
                standings.add(new Standing(
                        leader + 1, contenders.get(index).label(), value(index, metric), end > leader + 1));
            }
        }
        return List.copyOf(standings);
    }

    /** A metric of the whole pool under one contender less that under another, by their positions, paired path by path. */
    public Estimate difference(int one, int other, Metric metric) {
        if (one == other) {
            throw new IllegalArgumentException("a difference needs two contenders");
        }
        Estimate later = pairs.get(Math.max(one, other))
                .get(Math.min(one, other))
                .difference(metric)
                .orElseThrow();
        return one > other ? later : new Estimate(-later.mean(), later.standardError());
    }

    private Estimate value(int contender, Metric metric) {
        return contenders.get(contender).pool().estimate(metric);
    }

    private boolean differ(int one, int other, Metric metric) {
        if (Double.isNaN(value(one, metric).mean())
                != Double.isNaN(value(other, metric).mean())) {
            return true;
        }
        Estimate difference = difference(one, other, metric);
        return Math.abs(difference.mean()) > Math.max(ROUNDING, NOISE * difference.standardError());
    }
}
