package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.cli.pool.Results.at;
import static org.fairpool.cli.pool.Results.group;
import static org.fairpool.cli.pool.Results.labels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class CompareCommandTest {
    private Path scenario;

    @BeforeEach
    void writeScenario(@TempDir Path folder) throws IOException {
        scenario = Files.writeString(folder.resolve("pool.yaml"), """
                start: 2022
                years: 10
                paths: 200
                interest: 0.03
                model: lognormal
                rule: proportional
                plan: annuity
                members:
                  - {id: rich, age: 75, balance: 400000, count: 100, mortality: 0.7}
                  - {id: poor, age: 75, balance: 40000, count: 400, mortality: 1.3}
                """);
    }

    @Test
    void eachRuleHasTheFiguresOfItsOwnSimulation() {
        JsonNode race =
                Cli.json("compare", scenario, "--rules", "proportional,joint-expectation,regression,alive-only");

        assertThat(race.get("rules")).hasSize(4);
        for (JsonNode rule : race.get("rules")) {
            JsonNode alone = Cli.json(
                    "simulate", scenario, "--set", "rule=" + rule.get("id").asString());
            for (String id : List.of("rich", "poor")) {
                group(alone, id)
                        .forEachEntry((key, value) ->
                                assertThat(group(rule, id).get(key)).isEqualTo(value));
            }
        }
    }

    @Test
    void aDifferenceIsFromTheFirstRuleAndPairingShrinksItsError() {
        JsonNode rules = Cli.json("compare", scenario, "--rules", "proportional,regression")
                .get("rules");
        JsonNode first = group(rules.get(0), "poor");
        JsonNode second = group(rules.get(1), "poor");

        assertThat(first.has("difference")).isFalse();
        assertThat(at(second, "/difference/presentValue/mean"))
                .isCloseTo(at(second, "/presentValue/mean") - at(first, "/presentValue/mean"), within(1e-12));
        assertThat(at(second, "/difference/presentValue/standardError"))
                .isLessThan(at(second, "/presentValue/standardError"));
    }

    @Test
    void theLongLivedGainFromTheShortLivedOnlyIfTheyShare() {
        JsonNode rules =
                Cli.json("compare", scenario, "--rules", "none,proportional").get("rules");

        assertThat(at(group(rules.get(0), "rich"), "/moneysWorth/mean")).isCloseTo(1, within(1e-12));
        assertThat(at(group(rules.get(1), "rich"), "/moneysWorth/mean")).isGreaterThan(1.01);
        assertThat(at(group(rules.get(1), "poor"), "/moneysWorth/mean")).isLessThan(0.99);
    }

    @Test
    void plansRaceOnTheSameLives() {
        JsonNode race = Cli.json("compare", scenario, "--plans", "annuity,{id: annuity, hurdle: 0.05}");
        JsonNode usual = group(race.at("/rules/0"), "rich").at("/years/0");
        JsonNode hasty = group(race.at("/rules/1"), "rich").at("/years/0");

        assertThat(labels(race)).containsExactly("annuity", "annuity (hurdle=0.05)");
        assertThat(at(hasty, "/alive")).isEqualTo(at(usual, "/alive"));
        assertThat(at(hasty, "/income/mean")).isGreaterThan(at(usual, "/income/mean"));
    }

    @Test
    void modelsRaceWithRulesInEveryCombination() {
        JsonNode race = Cli.json("compare", scenario, "--models", "lognormal,sherris-wei", "--rules", "none,gsa");

        assertThat(labels(race))
                .containsExactly("lognormal / none", "lognormal / gsa", "sherris-wei / none", "sherris-wei / gsa");
    }

    @Test
    void aFeeVariedTakesItsShareOfAOneYearPool() {
        JsonNode race = Cli.json("compare", scenario, "--rules", "none", "--vary", "fee=0,0.01", "--set", "years=1");

        assertThat(at(race, "/rules/1/value")).isEqualTo(0.01);
        assertThat(at(race, "/rules/0/pool/moneysWorth/mean")).isCloseTo(1, within(1e-12));
        assertThat(at(race, "/rules/1/pool/moneysWorth/mean")).isCloseTo(0.99, within(1e-12));
    }

    @Test
    void oneWinnerAtEveryValueIsNamedOnce() {
        // A higher hurdle pays more in the first year, whatever the fee.
        String plans = "{id: annuity, hurdle: 0.1},{id: annuity, hurdle: 0}";
        assertThat(Cli.run(
                                "compare",
                                scenario,
                                "--plans",
                                plans,
                                "--vary=fee=0,0.01",
                                "--set=years=1",
                                "--rank-by=presentValue")
                        .succeeded()
                        .out())
                .startsWith("At each value of fee, the highest present value is that of")
                .containsOnlyOnce("the highest");
    }

    @Test
    void theOpeningWordsSayWhoPays() {
        // The poor die faster than the pool expects, and so leave more than they are credited.
        String text = Cli.run("compare", scenario, "--rules", "none,proportional")
                .succeeded()
                .out();

        assertThat(text.replaceAll("\\s+", " "))
                .startsWith("proportional ranks first")
                .containsPattern("estates get [\\d,]+ less under proportional than under none")
                .containsPattern("group poor is credited [\\d,]+ less than is fair");
    }

    @Test
    void anOpenPoolWithAReserveShowsWhatIsLeftAndEachGeneration(@TempDir Path out) throws IOException {
        // With a share of 0 nothing enters or leaves the reserve, so it only earns the interest.
        Cli run = Cli.run(
                        "simulate",
                        scenario,
                        "--paths=5",
                        "--set=rule={id: buffer, share: 0, cap: 1}",
                        "--set=reserve=10000",
                        "--set=members[0].joins={from: 0, to: 2}",
                        "--out",
                        out)
                .succeeded();

        assertThat(run.out()).contains("the reserve ends with 13,439");
        assertThat(Files.readAllLines(out.resolve("reserve.csv")))
                .hasSize(11)
                .startsWith("label,year,mean,p2.5,p50,p97.5");
        assertThat(Files.readString(out.resolve("result.json"))).contains("\"reserve\"", "\"fallbackYears\"");
        assertThat(Files.readString(out.resolve("report.html"))).contains("The reserve", "What each generation gains");
    }

    @Test
    void rulesThatAgreeTie() {
        JsonNode ranking = Cli.json(
                        "compare",
                        scenario,
                        "--set=model=sherris-wei",
                        "--rules=none,regression,regression-deterministic",
                        "--rank-by=presentValue")
                .at("/races/0/ranking");

        assertThat(ranking.valueStream().map(standing -> standing.get("rank").intValue()))
                .containsExactly(1, 1, 3);
        assertThat(ranking.at("/2/label").asString()).isEqualTo("none");
    }

    @Test
    void refusesWhatCannotBeRaced() {

        Cli.run("compare", scenario, "--rules", "none,regresion").refused("--rules", "'regression'");
        Cli.run("compare", scenario, "--rules", "none,none").refused("named twice");
        Cli.run("compare", scenario, "--rules", "none", "--rank-by", "income").refused("--rank-by");
        Cli.run("compare", scenario, "--rules", "none", "--vary", "fees=0,1").refused("--vary", "'fee'");

        Cli.run("compare", scenario, "--rules", "none", "--income-floor", 0).refused("--income-floor");
    }
}
