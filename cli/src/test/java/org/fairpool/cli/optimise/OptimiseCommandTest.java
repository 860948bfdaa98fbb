package org.fairpool.cli.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class OptimiseCommandTest {
    private static final Path MERTON = Cli.file("examples/merton.yaml");

    @Test
    void givesMertonsClosedFormAndAReport(@TempDir Path out) {
        JsonNode plan = Cli.json("optimise", MERTON, "--set=lives=100", "--out", out);
        assertThat(plan.get("riskyShare").asDouble()).isCloseTo(0.27046, within(2e-4));
        assertThat(plan.get("consumption").asDouble()).isCloseTo(5182.05, withinPercentage(0.01));
        assertThat(plan.get("annuityShare").asDouble()).isZero();
        assertThat(out.resolve("report.html")).content().contains("Consumption by wealth", "Wealth of simulated lives");
    }

    @Test
    void annuitisesAsYaariSays() {
        JsonNode plan =
                Cli.json("optimise", MERTON, "--set=lives=2", "--set=risky.mean=0.02", "--set=offers=[annuity]");
        assertThat(plan.get("annuityShare").asDouble()).isGreaterThan(0.95);
    }

    /** Half-yearly steps keep this quick; docs/life-cycle.md has the monthly figures. */
    @ParameterizedTest
    @CsvSource({"retiree.yaml, 144255", "wealthy-retiree.yaml, 500000"})
    void doublingTheGridMovesLittleAndLivesAverageTheValue(String file, double wealth) {
        JsonNode plan = Cli.json("optimise", Cli.file("examples/" + file), "--set=stepsPerYear=2", "--vary=grid=400");
        JsonNode finer = plan.get("variations").get(0);
        for (String share : new String[] {"annuityShare", "careCover", "riskyShare"}) {
            assertThat(finer.get(share).asDouble()).isCloseTo(plan.get(share).asDouble(), within(0.02));
        }
        assertThat(finer.get("consumption").asDouble())
                .isCloseTo(plan.get("consumption").asDouble(), withinPercentage(1));
        assertThat(finer.get("worth").asDouble()).isCloseTo(plan.get("worth").asDouble(), within(wealth / 100));
        JsonNode utility = plan.get("simulated").get("utility");
        assertThat(utility.get("mean").asDouble())
                .isCloseTo(
                        plan.get("value").asDouble(),
                        within(4 * utility.get("standardError").asDouble()));
    }

    @Test
    void setsTheThreeHypothesesSideBySide() {
        Cli run = Cli.run(
                "optimise",
                Cli.file("examples/longer-life.yaml"),
                "--set=stepsPerYear=1",
                "--set=grid=40",
                "--set=lives=10",
                "--vary=model.hypothesis=compression,equilibrium,expansion",
                "--format=csv");
        assertThat(run.succeeded().out().lines().map(line -> line.split(",")[0]))
                .containsExactly(
                        "setting",
                        "model.hypothesis=compression",
                        "model.hypothesis=equilibrium",
                        "model.hypothesis=expansion");
    }

    @Test
    void refusesBadOptions() {
        Cli.run("optimise", MERTON, "--vary=grid").refused("--vary", "KEY=A,B");
        Cli.run("optimise", MERTON, "--vary=grid=50,3").refused("--vary", "too small");
        Cli.run("optimise", MERTON, "--threads=0").refused("--threads");
    }
}
