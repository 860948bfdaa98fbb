package org.fairpool.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.Block;
import org.fairpool.engine.simulation.Race;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One year of 100,000 members through the engine: fates, sharing under each rule, and payment. */
public class RuleYear extends Timed {
    private static final String POOL = """
            start: 2022
            years: 1
            paths: 1
            interest: 0.03
            model: sherris-wei
            rule: %s
            plan: annuity
            healthFactors: {H: 1, M: 1.01, D: 1.02, MD: 1.08}
            members:
              - {id: a, age: 65, balance: 500000, count: 50000}
              - {id: b, age: 75, balance: 300000, count: 30000, state: M}
              - {id: c, age: 85, balance: 100000, count: 20000, state: MD}
            """;
    /** The proportional rule as a stranger would write it, to be loaded as theirs would be. */
    private static final String STRANGER = """
            import java.util.function.IntToDoubleFunction;
            import org.fairpool.api.*;

            public class Stranger extends LinearRule {
                public String id() { return "stranger"; }

                protected IntToDoubleFunction weights(Exposure pool) {
                    return member -> Math.abs(pool.expectedLoss(member));
                }
            }
            """;

    @Param({
        "none",
        "uniform",
        "proportional",
        "stranger",
        "regression-deterministic",
        "regression",
        "joint-expectation",
        "alive-only",
        "gsa",
        "conditional-mean"
    })
    public String rule = "";

    private Race race;

    @Setup
    public void prepare() throws IOException {
        Path folder = Files.createTempDirectory("stranger");
        Path source = Files.writeString(folder.resolve("Stranger.java"), STRANGER);
        Inputs inputs = new Inputs();
        Catalog catalog = Catalog.builtIn().load(List.of(source), inputs);
        Files.delete(source);
        Files.delete(folder);
        race = Race.of(Scenario.read(Node.parse("pool", POOL.formatted(rule)), catalog, inputs));
    }

    @Benchmark
    public Block year() {
        return race.block(0);
    }
}
