package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.cli.pool.Results.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** On a pool in which nobody dies before 70, so that each answer has a closed form. */
class SolveCommandTest {
    private Path scenario;

    @BeforeEach
    void writeScenario(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("table.csv"),
                "age,q\n60,0\n61,0\n62,0\n63,0\n64,0\n65,0\n66,0\n67,0\n68,0\n69,0\n70,1\n");
        scenario = Files.writeString(folder.resolve("pool.yaml"), """
                years: 1
                paths: 2
                interest: 0
                model: {id: life-table, file: table.csv}
                rule: proportional
                plan: annuity
                members:
                  - {id: young, age: 60, balance: 1000}
                  - {id: old, age: 68, balance: 1000}
                """);
    }

    private Cli solve(String key, String between, String target) {
        return Cli.run("solve", scenario, "--key", key, "--between", between, "--for", target, "--format=json");
    }

    @Test
    void findsTheHighestFeeThatLeavesAMoneysWorth() {
        JsonNode found =
                solve("fee", "0,0.5", "moneys-worth >= 97.5%").succeeded().json();

        assertThat(at(found, "/value")).isCloseTo(0.025, within(2e-7));
        assertThat(at(found, "/range/0")).isCloseTo(0.025, within(2e-7));
        assertThat(at(found, "/range/1")).isCloseTo(0.025, within(2e-7));
        assertThat(at(found, "/steps/1/mean")).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aWholeKeyStaysWholeAndAGroupHasItsOwnAnswer() {
        // The young are paid a tenth a year, and the old a half.
        JsonNode young = Cli.json(
                "solve", scenario, "--key=years", "--between=1,9", "--for=presentValue>=0.65", "--group=young");
        JsonNode pool = solve("years", "9,1", "presentValue>=0.64").succeeded().json();

        assertThat(young.get("value").toString()).isEqualTo("7");
        assertThat(pool.get("range").toString()).isEqualTo("[3,3]");
    }

    @Test
    void saysWhenAKeyBarelyMovesTheMetric() {
        solve("scale", "1,8", "presentValue>=0.95").refused("neither end", "scale may not reach the target");
        assertThat(solve("fee", "0.1,0.5", "moneysWorth>=0.95")
                        .refused("neither end")
                        .err())
                .doesNotContain("may not reach");
    }

    @Test
    void refusesWhatItCannotSolve() {
        solve("fee", "0,0.5", "moneysWorth>=0.4")
                .refused("--between", "1.000 with fee=0", "0.5000 with fee=0.5", "both ends");
        solve("fee", "0,0.5", "moneysWorth>=2").refused("neither end");
        solve("fees", "0,0.5", "moneysWorth>=0.9").refused("--key", "'fee'");
        solve("fee", "0,2", "moneysWorth>=0.9").refused("fee", "0 to 1");
        solve("fee", "0,0.5", "moneyWorth>=0.9").refused("--for", "'moneysWorth'");
        solve("fee", "0,0.5", "moneysWorth=0.9").refused("--for", "METRIC<=NUMBER");
        solve("fee", "0.5", "moneysWorth>=0.9").refused("--between", "two");
        solve("seed", "1,9", "moneysWorth>=0.9").refused("--key");
        Cli.run("solve", scenario, "--key=fee", "--between=0,1", "--for=moneysWorth>=0.9", "--group=yung")
                .refused("--group", "'young'");
    }
}
