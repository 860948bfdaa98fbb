package org.fairpool.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.plugin.Catalog;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The conditional-mean rule at its dearest: no two members have the same balance or death rate. */
public class ConditionalMeanYear extends Timed {
    @Param({"1000", "10000", "100000"})
    public int members;

    private final SharingRule rule = Catalog.builtIn().rule("conditional-mean");
    private Exposure pool;
    private Outcome outcome;

    @Setup
    public void prepare() {
        SplittableRandom random = new SplittableRandom(1);
        List<Member> all = Stream.generate(() -> Member.of(random.nextDouble(1e4, 1e6), random.nextDouble(0.005, 0.2)))
                .limit(members)
                .toList();
        pool = Exposure.of(all);
        int[] dead = IntStream.range(0, members)
                .filter(member -> random.nextDouble() < pool.deathProbability(member))
                .toArray();
        outcome = Outcome.ofDeaths(pool, dead);
    }

    @Benchmark
    public double[] year() {
        double[] credits = new double[members];
        rule.prepare(pool).share(outcome, credits);
        return credits;
    }
}
