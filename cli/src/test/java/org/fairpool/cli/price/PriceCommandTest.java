package org.fairpool.cli.price;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PriceCommandTest {
    private static final Path TERM = Cli.file("examples/term-insurance.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"term-insurance", "endowment"})
    void givesTheReferenceValues(String scenario) throws IOException {
        Table reference = Table.of("reference", Files.readString(Cli.file("reference/insurance.csv")));
        JsonNode json = Cli.json("price", Cli.file("examples/" + scenario + ".yaml"));
        int checked = 0;
        for (int row = 0; row < reference.rows(); row++) {
            if (reference.column("scenario").text(row).equals(scenario)) {
                boolean traditional = reference.column("product").text(row).equals("traditional");
                JsonNode product = traditional ? json.get("traditional") : json;
                JsonNode year =
                        product.get("years").get(reference.column("year").integer(row));
                List<JsonNode> ours = List.of(
                        product.get("premium"),
                        product.at("/benefit/mean"),
                        product.at("/benefit/sd"),
                        year.get("year"),
                        year.get("reserve").get(traditional ? "alive" : "Blue"),
                        year.get("stochasticSurplusSd"),
                        year.get("accountingSurplusSd"));
                for (int figure = 0; figure < ours.size(); figure++, checked++) {
                    assertThat(ours.get(figure).asDouble())
                            .isCloseTo(reference.columns().get(figure + 2).number(row), withinPercentage(1e-7));
                }
            }
        }
        assertThat(checked).isEqualTo(42);
        assertThat(json.at("/years/0/reserve").propertyNames())
                .containsExactly("Blue", "Bronze", "Silver", "Gold", "Diamond");
    }

    @Test
    void theMarginKeepsItsSign() {
        JsonNode json = Cli.json("price", TERM, "--set", "term=1");

        // ΩᵀΘ is −0.01 and δ is 0.0321.
        assertThat(json.at("/sharedValue/margin").asDouble()).isCloseTo(-0.01 * 0.0321, within(1e-14));
        assertThat(json.at("/sharedValue/insurerShare").isNull()).isTrue();
    }

    @Test
    void aLoadingRaisesThePremiumAndSplitsTheMargin() {
        JsonNode json = Cli.json("price", TERM, "--set", "loading=0.005");

        double margin = 1 - 62.7425433718 / 63.4135211582;
        assertThat(json.get("premium").asDouble()).isCloseTo(1.005 * 8.50674949655, within(1e-9));
        assertThat(json.at("/traditional/premium").asDouble()).isCloseTo(8.15581792138, within(1e-9));
        assertThat(json.at("/sharedValue/insurerShare").asDouble()).isCloseTo(0.005 / margin, within(1e-9));
        assertThat(json.at("/sharedValue/memberGain").asDouble())
                .isCloseTo(63.4135211582 - 1.005 * 62.7425433718, within(1e-9));
    }

    @Test
    void wholeLifeWithoutInterestCostsTheSumInsured() {
        JsonNode json = Cli.json("price", Cli.file("examples/whole-life.yaml"), "--set", "interest=0");

        assertThat(json.at("/benefit/mean").asDouble()).isCloseTo(100_000, within(1e-8));
        assertThat(json.at("/benefit/sd").asDouble()).isCloseTo(0, within(1e-8));
        assertThat(json.get("years")).hasSize(82);
        assertThat(json.at("/years/81/inForce").asDouble()).isZero();
    }

    @Test
    void subLevelsFoldIntoTheirStatus() {
        JsonNode years =
                Cli.json("price", Cli.file("examples/type-ii-rewards.yaml")).get("years");

        assertThat(years.at("/5/reserve").propertyNames())
                .containsExactly("Blue", "Bronze", "Silver", "Gold", "Diamond");
        assertThat(years.at("/0/states/Gold").asDouble()).isCloseTo(0.15, within(1e-15));
        assertThat(years.at("/2/states/Diamond").asDouble()).isZero();
        assertThat(years.at("/3/statesWithoutDeaths/Diamond").asDouble())
                .isCloseTo(0.15 * Math.pow(0.65, 3), within(1e-15));
        double average = 0;
        for (String status : years.at("/5/states").propertyNames()) {
            average += years.at("/5/states/" + status).asDouble()
                    * years.at("/5/reserve/" + status).asDouble();
        }
        assertThat(years.at("/5/averageReserve").asDouble()).isCloseTo(average, within(1e-10));
    }

    @Test
    void aModelBySexAndCalendarYearGivesOneLessTheDiscountOnItsAnnuity() throws IOException {
        Path file = Files.writeString(
                folder.resolve("contract.yaml"),
                "{format: 1, model: sherris-wei, interest: 0.03, age: 60, sex: female, deathBenefit: 1}");
        Basis basis = Catalog.builtIn()
                .model(Node.of("model", "sherris-wei"), new Inputs())
                .value();
        double annuity =
                Outlook.of(basis, Life.of(60, Sex.FEMALE, 0).inYear(2022)).annuityDue(year -> 0.03)[0][0];

        Cli.run("price", file).refused("contract.yaml", "'start'");
        assertThat(Cli.json("price", file, "--set", "start=2022")
                        .at("/benefit/mean")
                        .asDouble())
                .isCloseTo(1 - 0.03 / 1.03 * annuity, within(1e-12));
    }

    @Test
    void varyPricesEveryCombination() {
        JsonNode varied = Cli.json("price", TERM, "--vary", "age=20..40:10", "--vary", "term=10,1")
                .get("vary");

        assertThat(varied.valueStream().map(point -> point.get("age") + "+" + point.get("term")))
                .containsExactly("20+1", "30+1", "40+1", "20+10", "30+10", "40+10");
        assertThat(varied.at("/0/traditional/premium").asDouble()).isCloseTo(5.9 / 1.06, within(1e-12));
        assertThat(varied.at("/4/premium").asDouble()).isCloseTo(8.50674949655, within(1e-10));
    }

    @Test
    void writesItsTablesAndCharts() throws IOException {
        Cli run = Cli.run("price", TERM, "--out", folder).succeeded();

        assertThat(run.out()).contains("10-year term insurance at age 30 costs 8.5067", "8.1558", "7,278.05");
        assertThat(folder.resolve("report.html")).content().contains("Reserves by status");
        assertThat(Files.readAllLines(folder.resolve("states.csv"))).hasSize(1 + 11 * 6);
        assertThat(Files.readAllLines(folder.resolve("covariances.csv"))).hasSize(1 + 11 * 11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --set=startStates.Blue=0.2         | startStates: the shares sum to 0.9
                    --set=discounts.Gold=1             | discounts.Gold: '1' is too large
                    --set=discounts.Platinum=0.2       | not a living state
                    --set=term=92                      | 92 years from age 30 run past the model's last age, 120
                    --set=age=14                       | give an age from 15 to 120
                    --set=interest=6                   | interest: '6' is too large
                    --vary=age=100..115                | at age 112
                    --vary=sex=male                    | 'sex' cannot be varied
                    --vary=term=10..5                  | the range does not rise
                    --vary=term=1.5                    | '1.5' is not a whole number
                    --vary=interest=0..0.1             | needs a step
                    --vary=interest=0..0.1:0.000000001 | over 10000 values
                    """)
    void refusesBadInput(String option, String message) {
        Cli.run("price", TERM, option).refused(message);
    }

    @Test
    void reportsAllFaultsAtOnce() throws IOException {
        Path file = Files.writeString(
                folder.resolve("contract.yaml"),
                Files.readString(TERM)
                        .replace("term: 10", "term: 100")
                        .replace("Blue: 0.30", "Blue: 0.35")
                        .replace("Diamond: 0.10", "Diamond: 10")
                        .replace("policies", "polices"));

        Cli.run("price", file)
                .refused("line 6, term", "line 9, startStates", "1.05", "line 10, discounts.Diamond", "'policies'");
    }
}
