package org.fairpool.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What the papers describe beyond their own experiments, on the examples that show it. */
class OwnDataTest {
    private static final Path PAYMENTS = Cli.file("examples/planned-payments.yaml");
    private static final Path RATING = Cli.file("examples/rating-system.yaml");
    private static final Path POPULATION = Cli.file("examples/population.yaml");
    private static final Path MIXED = Cli.file("examples/mixed-pool.yaml");

    @TempDir
    Path folder;

    private static JsonNode byId(JsonNode list, String id) {
        return list.valueStream()
                .filter(entry -> entry.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode years(JsonNode simulation, String group) {
        return byId(simulation.get("groups"), group).get("years");
    }

    @Test
    void levelPaysWhatWasFixedForEachYearAndState() {
        JsonNode byFile = years(Cli.json("simulate", PAYMENTS, "--paths=2"), "disabled-at-3");
        JsonNode byList =
                years(Cli.json("simulate", PAYMENTS, "--paths=2", "--set=plan.byYear=[0,1]"), "disabled-at-3");
        double[] filed = {1.2, 1.2, 2.2, 2.4, 2.4};
        double[] listed = {0, 1, 2, 2, 2};
        for (int t = 0; t < filed.length; t++) {
            double base = 4000 * StrictMath.pow(1.02, t);
            assertThat(byFile.get(t).at("/income/mean").asDouble()).isCloseTo(base * filed[t], within(1e-8));
            assertThat(byList.get(t).at("/income/mean").asDouble()).isCloseTo(base * listed[t], within(1e-8));
        }
    }

    @Test
    void aFileOfPaymentsNeedsEveryYearAndState() throws IOException {
        Path gap = Files.writeString(folder.resolve("gap.csv"), "year,H,M,D,MD\n1,1,1,1,1\n3,1,1,1,1\n");
        Path narrow = Files.writeString(folder.resolve("narrow.csv"), "year,H,M,D\n1,1,1,1\n");

        Cli.run("simulate", PAYMENTS, "--set=plan.byYear=" + gap).refused("year 2 is due");
        Cli.run("simulate", PAYMENTS, "--set=plan.byYear=" + narrow).refused("MD");
    }

    @Test
    void thoseInCareBearMorbidityRiskByBalanceAndFairly() {
        Path file = Cli.file("examples/shared-morbidity.yaml");
        JsonNode all = Cli.json("simulate", file, "--paths=1", "--set=years=1");
        JsonNode usual =
                Cli.json("simulate", file, "--paths=1", "--set=years=1", "--set=plan.morbidityRule=regression");

        // Both runs have the same lives. The 600 equal balances now bear what the 400 active members did.
        double inCare = income(all, "in-care") - income(usual, "in-care");
        double active = credit(all, "active") - credit(usual, "active");
        assertThat(credit(usual, "in-care")).isZero();
        assertThat(Math.abs(inCare)).isGreaterThan(1);
        assertThat(credit(all, "in-care")).isCloseTo(inCare, within(1e-8));
        assertThat(400 * active + 200 * inCare).isCloseTo(0, within(1e-6));
        JsonNode worth =
                byId(Cli.json("simulate", file).get("groups"), "in-care").get("moneysWorth");
        assertThat(worth.get("mean").asDouble())
                .isCloseTo(1, within(4 * worth.get("standardError").asDouble()));
    }

    private static double income(JsonNode simulation, String group) {
        return years(simulation, group).at("/0/income/mean").asDouble();
    }

    private static double credit(JsonNode simulation, String group) {
        return years(simulation, group).at("/0/incomeParts/morbidityCredits").doubleValue();
    }

    @Test
    void ratingSystemsGiveTheChainsOfSectionTwoThree() {
        JsonNode typeTwo = Cli.json("price", RATING);
        JsonNode typeOne = Cli.json(
                "price",
                Cli.file("examples/endowment.yaml"),
                "--set=model={id: health-rewards, transitions: " + Cli.file("examples/data/made-up-points.csv")
                        + ", points: {Bronze: 1000, Silver: 2000, Gold: 3000, Diamond: 5000}}");

        assertThat(typeOne.get("premium").asDouble()).isCloseTo(277.12, within(0.005));
        assertThat(typeTwo.get("premium").asDouble())
                .isCloseTo(
                        Cli.json("price", Cli.file("examples/type-ii-rewards.yaml"))
                                .get("premium")
                                .asDouble(),
                        within(1e-10));
        Cli.run("price", RATING, "--set=model.yearsInARow.Diamond=1").refused("nobody can hold Gold");
        Cli.run("price", RATING, "--set=model.points.Silver=500").refused("too few", "Silver");
    }

    private static Map<String, Boolean> assumptions(String transitions, String start) {
        String model = "{id: health-rewards, states: [a, b, c], removed: {a: -1, b: 0, c: 1}, transitions: "
                + transitions + "}";
        return Cli.json(
                        "price",
                        Cli.file("examples/term-insurance.yaml"),
                        "--set=model=" + model,
                        "--set=discounts={}",
                        "--set=startStates=" + start)
                .get("assumptions")
                .valueStream()
                .collect(Collectors.toMap(
                        each -> each.get("id").asString(),
                        each -> each.get("holds").asBoolean()));
    }

    /** With Θ = (−1, 0, 1), PΘ is each row's last chance less its first. */
    @Test
    void eachAssumptionHoldsOrFailsOnItsOwn() {
        String improving = "[[0.5, 0.5, 0], [0.2, 0.4, 0.4], [0, 0.1, 0.9]]";
        String even = "{a: 0.5, c: 0.5}";

        assertThat(assumptions(improving, even)).isEqualTo(verdicts(true, true, true));
        assertThat(assumptions(improving, "{a: 0.6, c: 0.4}")).isEqualTo(verdicts(false, true, false));
        assertThat(assumptions(improving, "{c: 1}")).isEqualTo(verdicts(true, true, false));
        assertThat(assumptions("[[0.5, 0.5, 0], [0, 0.5, 0.5], [0, 0.1, 0.9]]", even))
                .isEqualTo(verdicts(true, false, true));
        assertThat(assumptions("[[0, 0, 1], [0, 1, 0], [1, 0, 0]]", even)).isEqualTo(verdicts(true, false, true));
        assertThat(assumptions("[[1, 0, 0], [0.5, 0.5, 0], [0, 1, 0]]", even)).isEqualTo(verdicts(true, true, false));
    }

    private static Map<String, Boolean> verdicts(boolean start, boolean order, boolean improvement) {
        return Map.of("3.2.2", start, "3.2.4", order, "3.2.5", improvement);
    }

    @Test
    void eachProfileLivesAsAModelOfItsOwnWould() {
        JsonNode pool = Cli.json("simulate", MIXED, "--set=years=1", "--paths=400");
        double death = 1 - new NormalDistribution().cumulativeProbability(5 - (1.2 + 0.045 * 65 + 0.3 - 0.02 * 10));

        assertThat(years(pool, "ill-smokers").at("/0/alive").asDouble())
                .isCloseTo(30 * (1 - death), within(4 * Math.sqrt(30 * death * (1 - death) / 400)));
    }

    @Test
    void aPopulationIsTheMeanOfItsKindsSolvedAlone() {
        JsonNode population = Cli.json("optimise", POPULATION, "--set=grid=30");
        JsonNode alone = Cli.json(
                "optimise",
                POPULATION,
                "--set=grid=30",
                "--set=lives=2",
                "--set=population=null",
                "--set=wealth=150000",
                "--set=model.profiles=null",
                "--set=model.covariates={smoker: 'yes', education: 10}");

        for (String figure : List.of("careCover", "annuityShare", "consumption", "worth")) {
            double own = alone.get(figure).asDouble();
            assertThat(byId(population.get("population"), "smokers").get(figure).asDouble())
                    .isCloseTo(own, within(1e-6 * own));
            assertThat(population.get(figure).asDouble())
                    .isCloseTo(
                            population
                                    .get("population")
                                    .valueStream()
                                    .mapToDouble(kind -> kind.get("share").asDouble()
                                            * kind.get(figure).asDouble())
                                    .sum(),
                            within(1e-8));
        }
        Cli.run("optimise", POPULATION, "--set=population.smokers.share=0.28").refused("sum to 1.01");
        Cli.run("optimise", POPULATION, "--set=population.smokers.state=good.smokre")
                .refused("good.smokre");
    }
}
