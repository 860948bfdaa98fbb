package org.fairpool.benchmarks;

import org.fairpool.engine.plugin.Catalog;
import org.fairpool.verification.Report;
import org.fairpool.verification.Verifier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** All twelve invariants of one rule, once Java has warmed up. */
public class Verification extends Timed {
    @Param({"proportional", "alive-only", "conditional-mean"})
    public String rule = "";

    private final Catalog catalog = Catalog.builtIn();

    @Benchmark
    public Report verify() {
        return Verifier.seeded(Verifier.DEFAULT_SEED).verify(catalog.rule(rule));
    }
}
