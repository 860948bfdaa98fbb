package org.fairpool.cli.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class PluginManualTest {
    @TempDir
    Path folder;

    @BeforeEach
    void saveTheManualsExamples() throws IOException {
        Matcher example = Pattern.compile("(?s)```java\n(import .*?class (\\w+).*?)```")
                .matcher(Files.readString(Cli.file("docs/plugins.md")));
        while (example.find()) {
            Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
        }
    }

    @Test
    void theManualsPluginsPassVerification() {
        assertThat(Cli.json("verify", "age-bands", "lee-carter", "three-years", "--plugin", folder)
                        .get("plugins"))
                .hasSize(3);
    }

    @Test
    void theManualsRuleModelAndPlanRunAPoolTogether() throws IOException {
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), """
                years: 1
                paths: 1
                interest: 0
                model: gompertz
                rule: {id: power, power: 1}
                plan: {id: drawdown, rate: 0.25}
                members: [{id: alone, age: 60, balance: 1000, follows: {1: alive}}]
                """);

        JsonNode result = Cli.json("simulate", scenario, "--plugin", folder);

        // A lone survivor gets no credit, and draws a quarter.
        assertThat(result.at("/groups/0/years/0/income/mean").doubleValue()).isCloseTo(250, within(1e-9));
        assertThat(Cli.json("schema", "--plugin", folder).at("/$defs/plan").toString())
                .contains("drawdown", "Share of the balance paid each year");
    }

    @Test
    void aSourceRootIsRefusedWithTheFolderToGive() {
        Path root = Cli.file("examples/plugin/src/main/java");

        Cli.run("list", "--plugin", root)
                .refused("subfolders", root.resolve("org/example").toString());
    }
}
