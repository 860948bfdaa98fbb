package org.fairpool.cli.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class TableCommandTest {
    private static final String SELECT = "age,select age,q\n60,60,0.1\n60,,0.5\n61,,0.2\n62,,0.4\n";

    @TempDir
    Path folder;

    private Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void goesOnPastARefusalAndExitsWithTwo() throws IOException {
        Path bad = save("bad.csv", "age,q\n60,450\n");
        Path good = save("good.csv", "age,sex,year,q\n60,F,2020,0.4\n");
        Cli run = Cli.run("table", bad, folder.resolve("none.csv"), good, "--format", "json");
        assertThat(run.exitCode()).isEqualTo(2);
        JsonNode tables = run.json().get("tables");
        assertThat(tables.get(0).get("file").asString()).isEqualTo(bad.toString());
        assertThat(tables.get(0).get("error").asString()).contains("line 2", "per mille");
        assertThat(tables.get(1).has("rates")).isFalse();
        assertThat(tables.get(2).get("rates")).hasToString("[{\"age\":60,\"q\":0.4,\"year\":2020,\"sex\":\"female\"}]");
    }

    @Test
    void itsCsvReadsBackTheSame() throws IOException {
        Path select = save("select.csv", SELECT);
        Path copy = save(
                "copy.csv",
                Cli.run("table", select, "--format", "csv").succeeded().out());
        assertThat(Cli.json("table", copy).at("/tables/0/rates"))
                .isEqualTo(Cli.json("table", select).at("/tables/0/rates"));
    }

    @Test
    void showsOneSelectAge() throws IOException {
        assertThat(Cli.json("table", save("select.csv", SELECT), "--select-age", 60)
                        .at("/tables/0/rates"))
                .hasToString("[{\"age\":60,\"q\":0.1,\"selectAge\":60},{\"age\":61,\"q\":0.2},{\"age\":62,\"q\":0.4}]");
        Cli.run("table", save("ultimate.csv", "age,q\n60,0.1\n"), "--select-age", 60)
                .refused("no select part");
    }

    @Test
    void selectRatesAndImprovementWorkInAPool() throws IOException {
        save("select.csv", SELECT);
        JsonNode run = Cli.json("simulate", save("pool.yaml", """
                format: 1
                start: 2020
                years: 2
                paths: 1
                seed: 1
                interest: 0
                model: {id: life-table, file: select.csv, improvement: 0.5, year: 2020}
                rule: proportional
                plan: annuity
                members: [{id: a, age: 60, balance: 1, count: 100000}]
                """));
        // Three standard errors of the binomial counts.
        assertThat(run.at("/groups/0/years/0/alive").asDouble()).isCloseTo(90_000, within(285.0));
        assertThat(run.at("/groups/0/years/1/alive").asDouble()).isCloseTo(81_000, within(373.0));
        assertThat(run.get("notes").toString()).contains("select.csv", "SHA-256", "closed at age 62");
    }
}
