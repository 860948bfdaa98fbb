package org.fairpool.benchmarks;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** What a model costs a path each year: drawing its rates, and a row for each state at ages 60 to 99. */
public class HealthStep extends Timed {
    private static final int START = 2022;

    @Param({"sherris-wei", "lognormal", "health-rewards"})
    public String model = "";

    private final SplittableRandom random = new SplittableRandom(1);
    private Basis basis;

    @Setup
    public void prepare() {
        basis = Catalog.builtIn()
                .model(Node.parse("model", model), new Inputs())
                .value();
    }

    @Benchmark
    public double year() {
        YearRates rates =
                basis.path(SimulatedPath.of(0, OptionalInt.of(START), random)).get();
        double[] row = new double[basis.states().size()];
        double deaths = 0;
        for (int age = 60; age < 100; age++) {
            for (int state = 0; state < row.length - 1; state++) {
                rates.actual(Life.of(age, Sex.MALE, state).inYear(START), row);
                deaths += row[row.length - 1];
            }
        }
        return deaths;
    }
}
