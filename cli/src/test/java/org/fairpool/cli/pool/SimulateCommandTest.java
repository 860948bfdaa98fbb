package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairpool.cli.pool.Results.at;
import static org.fairpool.cli.pool.Results.group;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SimulateCommandTest {
    private static final String LOPSIDED = """
            start: 2022
            years: 25
            paths: 4000
            interest: 0.03
            model: sherris-wei
            rule: proportional
            plan: annuity
            healthFactors: {H: 1, M: 1.01, D: 1.02, MD: 1.08}
            members:
              - {id: rich, age: 85, balance: 5000000, state: M}
              - {id: young, age: 60, balance: 50000, count: 20, sex: female, withdrawals: {5: 0.3}}
              - {id: frail, age: 80, balance: 200000, count: 6, state: MD, deathBenefitShare: 0.25}
              - {id: late, age: 70, balance: 1000, count: 3, joins: 4, plan: level}
            """;

    @TempDir
    Path folder;

    /** Rows of id, present value, and the incomes of years 1, 10 and 20, after the scenario's name. */
    private static List<String[]> reference(String scenario) throws IOException {
        List<String[]> rows = Files.readAllLines(Cli.file("reference/followed-members.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[0].equals(scenario))
                .toList();
        assertThat(rows).hasSize(8);
        return rows;
    }

    @Test
    void thoseWhoShareNothingGetTheReferenceIncomes() throws IOException {
        JsonNode result = Cli.json("simulate", Cli.file("examples/alone.yaml"));

        for (String[] row : reference("alone")) {
            JsonNode group = group(result, row[1]);
            List<String> figures = List.of(
                    "/presentValue/mean", "/years/0/income/mean", "/years/9/income/mean", "/years/19/income/mean");
            for (int figure = 0; figure < figures.size(); figure++) {
                assertThat(at(group, figures.get(figure)))
                        .isCloseTo(Double.parseDouble(row[2 + figure]), withinPercentage(1e-8));
            }
            assertThat(group.at("/presentValue/standardError").isNull()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"open-pool, 0.01", "level-pool, 0.025"})
    void followedMembersGetWhatAnEndlessPoolPays(String scenario, double margin) throws IOException {
        JsonNode result = Cli.json(
                "simulate", Cli.file("examples/" + scenario + ".yaml"), "--set", "model.frailty=false", "--paths", 40);

        for (String[] row : reference(scenario)) {
            JsonNode value = group(result, row[1]).get("presentValue");
            double endless = Double.parseDouble(row[2]);
            assertThat(at(value, "/mean"))
                    .as(row[1])
                    .isCloseTo(endless, within(margin * endless + 3 * at(value, "/standardError")));
        }
    }

    @Test
    void aLopsidedPoolIsFairAndTheSameOnOneThreadAndTwo() throws IOException {
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), LOPSIDED);
        ObjectNode one = (ObjectNode) Cli.json("simulate", scenario, "--threads", 1);
        ObjectNode two = (ObjectNode) Cli.json("simulate", scenario, "--threads", 2);

        assertThat(one.get("groups"))
                .hasSize(4)
                .allSatisfy(group -> assertThat(at(group, "/moneysWorth/mean"))
                        .isCloseTo(1, within(4 * at(group, "/moneysWorth/standardError"))));
        assertThat(at(one, "/maxImbalance")).isLessThan(1e-12);
        assertThat((JsonNode) one.without("seconds")).isEqualTo(two.without("seconds"));
    }

    @ParameterizedTest
    @CsvSource({"proportional", "regression", "alive-only", "gsa", "uniform", "conditional-mean"})
    void roundingDoesNotPileUpOverManyEqualMembers(String rule) throws IOException {
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), LOPSIDED);

        JsonNode result =
                Cli.json("simulate", scenario, "--paths=1", "--set=scale=20000", "--set=years=5", "--set=rule=" + rule);

        assertThat(at(result, "/maxImbalance")).isLessThan(1e-13);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    years: 25     | yaers: 25         | yaers        | 'years'
                    years: 25     | years: 2.5        | years        | whole
                    interest: 0.03 | interest: .nan   | interest     | number
                    rule: proportional | rule: proprotional | rule   | 'proportional'
                    state: M}     | state: Q}         | state        | MD
                    age: 85       | age: 150          | age          | 110
                    Share: 0.25   | Share: 1.25       | deathBenefitShare | 0 to 1
                    , D: 1.02     | ''                | healthFactors | 'D'
                    """)
    void badInputIsRefusedByPlaceAndWritesNothing(String right, String wrong, String place, String advice)
            throws IOException {
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), LOPSIDED.replace(right, wrong));

        Cli.run("simulate", scenario, "--out", folder.resolve("out")).refused("pool.yaml", place, advice);

        assertThat(folder.resolve("out")).doesNotExist();
    }
}
