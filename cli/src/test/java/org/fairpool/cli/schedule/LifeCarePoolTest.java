package org.fairpool.cli.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fairpool.api.SharingRule;
import org.fairpool.cli.Cli;
import org.fairpool.engine.plugin.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Real pools keep what the schedules promise. */
class LifeCarePoolTest {
    private static final Path EXAMPLE = Cli.file("examples/life-care.yaml");

    private static JsonNode group(JsonNode run, String id) {
        return run.get("groups")
                .valueStream()
                .filter(group -> group.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static void isFair(JsonNode group) {
        assertThat(group.at("/moneysWorth/mean").asDouble())
                .isCloseTo(1, within(4 * group.at("/moneysWorth/standardError").asDouble() + 1e-12));
    }

    @Test
    void theExamplePaysItsPromise() {
        double payoff = 100_000 / 19.2403959944;

        JsonNode run = Cli.json("simulate", EXAMPLE);

        for (int year = 1; year <= 15; year++) {
            String income = "/years/" + (year - 1) + "/income/mean";
            assertThat(group(run, "stays-active").at(income).asDouble()).isCloseTo(payoff, withinPercentage(2));
            assertThat(group(run, "dependent-at-15").at(income).asDouble())
                    .isCloseTo(year < 15 ? payoff : 2 * payoff, withinPercentage(2));
        }
        assertThat(group(run, "dependent-at-15").at("/years/15/balance/mean").asDouble())
                .isCloseTo(7.38212126989 * payoff, withinPercentage(1e-7));
        isFair(group(run, "young"));
        isFair(group(run, "old"));
        assertThat(run.get("maxImbalance").asDouble()).isLessThan(1e-12);
        assertThat(run.get("notes").toString()).contains("made up");
    }

    @Test
    void threeRulesRaceOnIt() {
        JsonNode race = Cli.json(
                "compare", EXAMPLE, "--rules=proportional,regression,conditional-mean", "--paths=2", "--set=years=2");

        assertThat(race.get("rules"))
                .hasSize(3)
                .allSatisfy(
                        rule -> assertThat(rule.get("maxImbalance").asDouble()).isLessThan(1e-12));
    }

    @Test
    void aSmallOpenPoolCountsNegativePaymentsAndConservesMoneyUnderEveryRule(@TempDir Path folder) throws IOException {
        Path scenario = Files.writeString(folder.resolve("small.yaml"), """
                {format: 1, start: 2022, years: 6, paths: 150, seed: 1, interest: [0.01, 0.04], model: sherris-wei,
                 rule: proportional, plan: {id: life-care, uplift: 3, growth: 0.02},
                 members: [{id: well, age: 80, balance: 100, count: 4, joins: {from: 0, to: 1}, withdrawals: {3: 0.5}},
                           {id: ill, age: 90, balance: 300, count: 2, state: D},
                           {id: smooth, age: 106, balance: 50, count: 2, plan: smoothed}]}
                """);
        String rules = Catalog.builtIn().plugins().stream()
                .filter(installed -> installed.plugin() instanceof SharingRule)
                .filter(installed -> installed.settings().stream().noneMatch(setting -> setting.required()))
                .map(installed -> installed.id())
                .collect(Collectors.joining(","));

        JsonNode race = Cli.json("compare", scenario, "--rules=" + rules);

        assertThat(race.get("rules")).hasSizeGreaterThanOrEqualTo(9).allSatisfy(rule -> {
            assertThat(rule.get("maxImbalance").asDouble()).isLessThan(1e-12);
            assertThat(rule.get("negativePayments").asLong()).isPositive();
            if (List.of("proportional", "regression", "none")
                    .contains(rule.get("id").asString())) {
                rule.get("groups").forEach(LifeCarePoolTest::isFair);
            }
        });
    }

    @Test
    void lifeCareRefusesAModelWithOneState() {
        String model = "{id: life-table, file: '" + Cli.file("examples/data/cia-1997-04-male.csv") + "'}";

        Cli.run("simulate", EXAMPLE, "--set=model=" + model, "--set=members=[{id: a, age: 65, balance: 1}]")
                .refused("the only living state is 'alive'", "smoothed");
    }
}
