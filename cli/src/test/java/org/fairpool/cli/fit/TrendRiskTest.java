package org.fairpool.cli.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Pools whose table is wrong, by a random trend or by design. */
class TrendRiskTest {
    @TempDir
    Path folder;

    private static List<String[]> reference(String file, String prefix) throws IOException {
        return Files.readAllLines(Cli.file("reference/" + file)).stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.split(","))
                .toList();
    }

    private static JsonNode income(JsonNode run, int year) {
        return run.at("/groups/0/years")
                .valueStream()
                .filter(row -> row.get("year").asInt() == year)
                .findFirst()
                .orElseThrow()
                .get("income");
    }

    private static double band(JsonNode run, int year) {
        return income(run, year).get("p97.5").asDouble()
                - income(run, year).get("p2.5").asDouble();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @EnabledIfSystemProperty(
            named = "fairpool.outside",
            matches = ".+",
            disabledReason = "the property fairpool.outside does not name a folder of publishers' files")
    void incomesUnderLeeCarterEqualTheReference(boolean reprice) throws IOException {
        Path deaths = Path.of(System.getProperty("fairpool.outside"), "stmomo/ew-males.csv");
        Cli.json("fit", deaths, "--model=lee-carter", "--ages=55-100", "--out", folder);
        Path scenario = Files.writeString(folder.resolve("trend.yaml"), """
                {start: 2012, years: 25, paths: 8000, interest: 0.03, method: counts, rule: alive-only, plan: annuity,
                 model: {id: lee-carter, file: model.csv}, members: [{id: a, age: 65, balance: 100000, count: 10000000}]}
                """);
        JsonNode run = Cli.json("simulate", scenario, "--set=reprice=" + reprice);
        assertThat(reference("trend-incomes.csv", reprice + ",")).hasSize(4).allSatisfy(row -> {
            double width = Double.parseDouble(row[4]) - Double.parseDouble(row[2]);
            List<String> points = List.of("p2.5", "p50", "p97.5");
            for (int point = 0; point < points.size(); point++) {
                assertThat(income(run, Integer.parseInt(row[1]))
                                .get(points.get(point))
                                .asDouble())
                        .isCloseTo(Double.parseDouble(row[2 + point]), within(0.03 * width));
            }
        });
    }

    @Test
    void repricingBringsTrendRiskForward() {
        Path example = Cli.file("examples/trend.yaml");
        JsonNode repriced = Cli.json("simulate", example, "--paths=200");
        JsonNode fixed = Cli.json("simulate", example, "--paths=200", "--set=reprice=false");
        assertThat(band(repriced, 1)).isGreaterThan(5 * band(fixed, 1));
        assertThat(band(repriced, 25)).isLessThan(0.8 * band(fixed, 25));
    }

    private Path pricedBy(String pricing) throws IOException {
        Files.copy(Cli.file("reference/gompertz-by-sex.csv"), folder.resolve("q.csv"));
        return Files.writeString(folder.resolve("pool.yaml"), """
                start: 2030
                years: 50
                paths: 100
                interest: 0.03
                method: counts
                model: {id: life-table, file: q.csv}
                rule: gsa
                plan: annuity
                members:
                  - {id: men, sex: male, age: 65, balance: 100000, count: 2000000}
                  - {id: women, sex: female, age: 65, balance: 100000, count: 2000000}
                """ + "pricing: " + pricing);
    }

    @Test
    void unisexRatesGiveTheReferenceMoneysWorths() throws IOException {
        JsonNode run = Cli.json("simulate", pricedBy("{id: life-table, file: q.csv, sex: female}"));
        List<String[]> expected = reference("quotes.csv", "unisex");
        for (int group = 0; group < 2; group++) {
            assertThat(run.at("/groups/" + group + "/moneysWorth/mean").asDouble())
                    .isCloseTo(Double.parseDouble(expected.get(group)[1]), withinPercentage(0.02));
        }
    }

    @Test
    void aPricingModelWithOtherStatesIsRefused() throws IOException {
        Cli.run("simulate", pricedBy("sherris-wei")).refused("pricing", "states");
    }
}
