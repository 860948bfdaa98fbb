package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.cli.pool.Results.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What may be left unsaid, on a pool in which nobody dies before 62, so that every figure has a closed form. */
class ShorthandTest {
    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        Files.writeString(folder.resolve("table.csv"), "age,q\n60,0\n61,0\n62,1\n");
        Files.writeString(folder.resolve("men.csv"), "age,balance\n60,1000\n60,3000\n");
        Files.writeString(folder.resolve("women.csv"), "age,balance\n60,500\n");
        scenario = Files.writeString(folder.resolve("pool.yaml"), """
                years: 2
                paths: 1
                interest: 0
                model: {id: life-table, file: table.csv}
                rule: proportional
                plan: annuity
                members:
                  - {id: one, age: 60, balance: 1000}
                """);
    }

    private JsonNode groupsOf(String members) throws IOException {
        Files.writeString(scenario, "  - " + members.replace("; ", "\n  - ") + "\n", StandardOpenOption.APPEND);
        return Cli.json("simulate", scenario).get("groups");
    }

    @Test
    void rowsWithoutIdsAreNumberedOnThroughTheFiles() throws IOException {
        assertThat(groupsOf("{file: men.csv}; {file: women.csv, sex: female}").valueStream())
                .map(group -> group.get("id").asString() + " " + at(group, "/paidIn"))
                .containsExactly("one 1000.0", "row-1 1000.0", "row-2 3000.0", "row-3 500.0");
    }

    @Test
    void anIdBesideAFileNamesAllItsRows() throws IOException {
        JsonNode groups = groupsOf("{file: men.csv, id: staff}; {file: women.csv, id: staff}");

        assertThat(groups).hasSize(2);
        assertThat(groups.at("/1/id").asString()).isEqualTo("staff");
        assertThat(at(groups, "/1/years/0/income/mean")).isCloseTo(4500.0 / 3 / 2, within(1e-9));
    }

    @Test
    void returnsWithoutAVolatilityAreFixed() {
        JsonNode result = Cli.json("simulate", scenario, "--set", "returns.mean=0.1");

        assertThat(at(result, "/groups/0/years/1/income/mean")).isCloseTo(1000 * 1.1 / 2 * 1.1, within(1e-9));
    }

    @Test
    void returnsWithoutAMeanAverageEachYearsInterest() {
        JsonNode rules = Cli.json(
                        "compare",
                        scenario,
                        "--set",
                        "interest=[0.1, 0]",
                        "--paths",
                        10_000,
                        "--vary",
                        "returns.volatility=0,0.2")
                .get("rules");

        assertThat(at(rules, "/0/groups/0/years/1/income/mean")).isCloseTo(550, within(1e-9));
        // The first payment is 500 (1 + return), whose deviation is 100: a standard error of 1.
        assertThat(at(rules, "/1/groups/0/years/0/income/mean")).isCloseTo(550, within(4.0));
        double sigma = Math.sqrt(Math.log1p(0.04 / 1.21));
        assertThat(at(rules, "/1/groups/0/years/0/income/p97.5"))
                .isCloseTo(550 * Math.exp(1.96 * sigma - sigma * sigma / 2), within(15.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.hurdle", "annuity.hurdle", "hurdle"})
    void aParameterIsVariedByAnyOfItsNames(String key) {
        JsonNode alone =
                Cli.json("compare", scenario, "--vary", key + "=0,0.25").get("rules");
        JsonNode raced = Cli.json("compare", scenario, "--plans", "level,annuity", "--vary", key + "=0,0.25")
                .get("rules");

        assertThat(at(alone, "/0/groups/0/years/0/income/mean")).isCloseTo(500, within(1e-9));
        assertThat(at(alone, "/1/groups/0/years/0/income/mean")).isCloseTo(1000 / 1.8, within(1e-9));
        assertThat(at(raced, "/3/groups/0/years/0/income/mean")).isCloseTo(1000 / 1.8, within(1e-9));
    }

    @Test
    void aParameterAfterAnIdIsThatPluginsAlone() throws IOException {
        Files.writeString(
                folder.resolve("table.csv"), "age,active_q,incidence,dependent_q_0\n60,0,0,0\n61,0,0,0\n62,1,0,1\n");
        Files.writeString(scenario, Files.readString(scenario).replace("life-table", "care-table"));
        JsonNode rules = Cli.json(
                        "compare",
                        scenario,
                        "--plans",
                        "smoothed,{id: life-care, uplift: 1}",
                        "--set",
                        "smoothed.growth=0.5")
                .get("rules");

        assertThat(at(rules, "/0/groups/0/years/0/income/mean")).isCloseTo(400, within(1e-9));
        assertThat(at(rules, "/1/groups/0/years/0/income/mean")).isCloseTo(500, within(1e-9));
    }

    @Test
    void aPluginMayHaveAnIdThatLooksLikeANumber() throws IOException {
        Path plugin = Files.writeString(folder.resolve("NotANumber.java"), """
                import java.util.*;
                import org.fairpool.api.*;
                public class NotANumber implements SharingRule {
                  public String id() { return "nan"; }
                  public Set<Invariant> claims() { return Set.of(); }
                  public Allocation prepare(Exposure pool) { return (outcome, credits) -> credits[0] = Double.NaN; }
                }
                """);

        Cli.run("simulate", scenario, "--plugin", plugin, "--set", "rule=nan")
                .refused("'nan' failed on path 1, in year 1");
    }

    @Test
    void aSecondRoundWithNoBalancesLeftIsNoLeak() {
        JsonNode result = Cli.json("simulate", Cli.file("examples/life-care.yaml"), "--paths", 2, "--set", "fee=1");

        assertThat(at(result, "/maxImbalance")).isLessThan(1e-12);
    }
}
