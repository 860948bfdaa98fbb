package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.cli.pool.Results.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Sweeps, reports and path files, on a pool in which everyone lives two years, so that each figure has a closed form. */
class SweepTest {
    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        Files.writeString(folder.resolve("table.csv"), "age,q\n60,0\n61,0\n62,1\n");
        scenario = Files.writeString(folder.resolve("pool.yaml"), """
                years: 2
                paths: 2
                interest: 0
                model: {id: life-table, file: table.csv}
                rule: proportional
                plan: annuity
                members:
                  - {id: '=a,b', age: 60, balance: 10000, count: 3}
                """);
    }

    private static String prose(Cli run) {
        return run.succeeded().out().replaceAll("\\s+", " ");
    }

    @Test
    void keysAreCrossedAndRangesExpanded() throws IOException {
        Path out = folder.resolve("out");
        JsonNode rules = Cli.json(
                        "compare", scenario, "--vary=scale=1..10:3", "--vary=fee=0.1..0.3:0.1,0", "--out", out)
                .get("rules");

        assertThat(rules).hasSize(16);
        assertThat(rules.valueStream()
                        .map(rule -> rule.at("/values/scale").toString())
                        .distinct())
                .containsExactly("1", "4", "7", "10");
        assertThat(rules.valueStream().limit(4).map(rule -> at(rule, "/values/fee")))
                .containsExactly(0.1, 0.2, 0.3, 0.0);
        for (JsonNode rule : rules) {
            double kept = 1 - at(rule, "/values/fee");
            assertThat(at(rule, "/groups/0/count")).isEqualTo(3 * at(rule, "/values/scale"));
            assertThat(at(rule, "/pool/moneysWorth/mean")).isCloseTo((kept + kept * kept) / 2, within(1e-12));
        }
        assertThat(Files.readString(out.resolve("pool.csv"))).startsWith("scale,fee,label,");
        assertThat(Files.readString(out.resolve("report.html"))).contains("heat-map", "income-by-value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed=1..101     | years=1..100       | 10,100 cells
            seed=1..999999999999 | fee=0         | limit is 10,000
            fee=0..0.5      | seed=1             | needs a step
            seed=5..1       | fee=0              | does not rise
            seed=1..5:0     | fee=0              | does not rise
            seed=1..        | fee=0              | not a range
            seed=1..3,2     | fee=0              | given twice
            fee=0           | fee=0.1            | varied twice
            hurdle=0,0.1    | plan.hurdle=0,0.2  | would undo
            fee=            | seed=1             | no key and values
            fee=0,0.1       | scale=1,2,-1       | scale
            """)
    void aBadSweepIsRefused(String one, String other, String cause) {
        Cli.run("compare", scenario, "--vary", one, "--vary", other).refused("--vary", cause);
    }

    @Test
    void aPluginsParameterOutranksANewerKey() throws IOException {
        Path plugin = Files.writeString(folder.resolve("Gift.java"), """
                import java.util.*;
                import org.fairpool.api.*;

                public class Gift implements SharingRule {
                    static final Parameter<Double> SIZE = Parameter.number("inflation", "Each credit").withDefault(0.0);
                    double size;
                    public String id() { return "gift"; }
                    public Set<Invariant> claims() { return Set.of(); }
                    public List<Parameter<?>> parameters() { return List.of(SIZE); }
                    public SharingRule with(Arguments given) { Gift rule = new Gift(); rule.size = given.get(SIZE); return rule; }
                    public Allocation prepare(Exposure pool) { return (outcome, credits) -> Arrays.fill(credits, 0, pool.size(), size); }
                }
                """);

        JsonNode both = Cli.json(
                "simulate",
                scenario,
                "--plugin",
                plugin,
                "--set=rule=gift",
                "--set=inflation=2500",
                "--set=scenario.inflation=0.25");

        assertThat(at(both, "/groups/0/years/0/income/mean")).isCloseTo((10_000 + 2500) / 2.0 / 1.25, within(1e-9));
        assertThat(both.get("realTerms").asBoolean()).isTrue();
        assertThat(both.get("notes").toString()).contains("scenario.inflation");
    }

    @Test
    void startingLowDoesNotWinAndTheLeadIsSaidInMoney() {
        // A hurdle of -50% pays 2/3 and then 4/3 of the level income. At a risk aversion of 2, that is worth 8/9 of it.
        Cli race = Cli.run("compare", scenario, "--plans", "{id: annuity, hurdle: -0.5},annuity", "--risk-aversion=2");

        assertThat(prose(race))
                .startsWith(
                        "annuity ranks first: for each 100,000 paid in, its income is worth 11,111 more than that of annuity (hurdle=-0.5).")
                .contains("88.89%");
    }

    @Test
    void aSweptRaceChartsItsPairedDifferences() throws IOException {
        Path out = folder.resolve("out");
        Cli.run(
                        "compare",
                        scenario,
                        "--plans=annuity,{id: annuity, hurdle: -0.5}",
                        "--vary=scale=1,2",
                        "--risk-aversion=2",
                        "--out",
                        out)
                .succeeded();

        // The second is worth 8/9 of the first, at either size.
        assertThat(out.resolve("report.html"))
                .content()
                .containsPattern("\"differences-by-value\"[^}]*\"y\":\\[-0.111111\\d*,-0.111111\\d*]");
    }

    @Test
    void aScenarioAloneShowsItsMetrics() {
        assertThat(prose(Cli.run("compare", scenario)))
                .contains("annuity that costs 100,000", "income starts at 50,000 a year");
        assertThat(prose(Cli.run("simulate", scenario, "--set=inflation=0.25")))
                .startsWith(
                        "A member of group =a,b who pays in 10,000 may expect 4,000 in their first year, and 3,200 if alive in year 2")
                .contains("in real terms");
    }

    @Test
    void theCutIsTheUsersToSet() {
        // A fee of a fifth takes the second payment to 80% of the first.
        List<Double> chances = List.of(0.19, 0.21).stream()
                .map(cut -> at(
                        Cli.json("compare", scenario, "--set=fee=0.2", "--cut", cut), "/rules/0/pool/cutChance/mean"))
                .toList();

        assertThat(chances).containsExactly(1.0, 0.0);
        Cli.run("compare", scenario, "--cut=10").refused("--cut");
    }

    @Test
    void eachPathIsWrittenWithItsCellAndNamesStayText() throws IOException {
        Path out = folder.resolve("deep/out");
        Cli.run("compare", scenario, "--vary=fee=0,0.5", "--each-path", "--out", out)
                .succeeded();

        assertThat(Files.readAllLines(out.resolve("paths.csv")))
                .hasSize(1 + 2 * 2 * 2)
                .startsWith(
                        "path,contender,group,joined,year,alive,income,balance,value",
                        "1,proportional,\"'=a,b\",0,1,3,5000,5000,0")
                .endsWith("2,proportional,\"'=a,b\",0,2,3,1250,0,0.5");
        List<String> metrics = Files.readAllLines(out.resolve("path-metrics.csv"));
        assertThat(metrics).hasSize(5);
        assertThat(metrics.get(0))
                .startsWith("path,contender,group,joined,presentValue,")
                .contains("stableShare")
                .doesNotContain("luck");
        assertThat(Files.readAllLines(out.resolve("path-pool.csv")).get(4)).startsWith("2,proportional,0.375,0.375,");
        Cli.run("simulate", scenario, "--each-path").refused("--each-path", "--out");
    }
}
