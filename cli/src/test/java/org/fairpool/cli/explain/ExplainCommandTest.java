package org.fairpool.cli.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.fairpool.api.Table;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ExplainCommandTest {
    private static final Path REGISTER = Cli.file("examples/register.csv");

    @Test
    void theConditionalMeanIsFairAndHasTheRegressionRulesSlopes() {
        JsonNode rules = Cli.json("explain", REGISTER, "--rules", "regression,conditional-mean")
                .get("rules");

        assertThat(rules.findValuesAsString("method")).containsExactly("formula", "enumeration");
        for (int member = 0; member < 8; member++) {
            JsonNode linear = rules.get(0).get("members").get(member);
            JsonNode summed = rules.get(1).get("members").get(member);
            assertThat(summed.get("expectedCredit").asDouble())
                    .isCloseTo(summed.get("expectedLoss").asDouble(), within(1e-7));
            assertThat(summed.get("slope").asDouble())
                    .isCloseTo(linear.get("slope").asDouble(), within(1e-12));
            assertThat(summed.get("sd").asDouble())
                    .isGreaterThan(linear.get("sd").asDouble());
        }
    }

    @Test
    void needsNoFatesAndDrawsItsChart(@TempDir Path folder) throws IOException {
        Path register = Files.writeString(folder.resolve("r.csv"), "id,balance,q\nonly,100,0.25\n");
        Path out = folder.resolve("out");
        Cli.run("explain", register, "--rules", "proportional,gsa", "--out", out)
                .succeeded();
        assertThat(out.resolve("report.html")).content().contains("credit-against-total");
        assertThat(out.resolve("prospects.csv")).content().contains("proportional,only,25,25,0,43.30127");
    }

    @Test
    void limitsTheDraws() {
        Cli.run("explain", REGISTER, "--rule", "gsa", "--draws", 2_000_000_000).refused("--draws", "at most 10000000");
        Cli.run("explain", REGISTER, "--rule", "gsa", "--draws", 5).refused("--draws", "200");
    }

    @Test
    void aReserveIsSeenByTheRuleThatKeepsOne(@TempDir Path folder) throws IOException {
        Path register = Files.writeString(folder.resolve("r.csv"), "id,balance,q\nonly,1000,0.1\n");
        JsonNode rules = Cli.json(
                        "explain", register, "--rules", "proportional,{id: buffer, cap: 0.04}", "--reserve", 30)
                .get("rules");

        // The reserve pays its 30 to a survivor, and takes 10 from a death.
        assertThat(rules.at("/1/members/0/expectedCredit").asDouble()).isCloseTo(0.9 * 30 + 0.1 * 990, within(1e-9));
        assertThat(rules.at("/0/members/0/expectedCredit").asDouble()).isCloseTo(100, within(1e-9));
        Cli.run("explain", register, "--rules", "proportional", "--reserve", 30).refused("keeps none");
    }

    /** Zhou et al. (2024), Table 2, and the derivative of the weights in their Table 1. */
    @Test
    void sensitivitiesHaveThePapersSigns(@TempDir Path folder) throws IOException {
        Path register = Files.writeString(
                folder.resolve("r.csv"), "id,balance,q,class\na,100,0.1,a\nb,200,0.2,b\nc,100,0.7,c\n");
        Path covariance = Files.writeString(
                folder.resolve("c.csv"),
                "class,a,b,c\na,0.0004,0.0002,0.0002\nb,0.0002,0.0004,0.0002\nc,0.0002,0.0002,0.0004\n");
        JsonNode rules = Cli.json(
                        "explain",
                        register,
                        "--covariance",
                        covariance,
                        "--sensitivities",
                        "--rules",
                        "proportional,alive-only,regression-deterministic,regression,joint-expectation")
                .get("rules");

        assertThat(rules.valueStream().map(rule -> signs(rule.at("/members/0/sensitivity"))))
                .containsExactly("+00", "+00", "+00", "+++", "+++");
        // Regression is not monotonic in the mean: q(1 − q) falls above a half.
        assertThat(rules.valueStream()
                        .map(rule -> signs(rule.at("/members/2/sensitivity")).charAt(0)))
                .containsExactly('+', '+', '-', '-', '+');
        assertThat(rules.at("/0/members/0/sensitivity/mean").asDouble())
                .isCloseTo(1.01 * 120 / 120.1 - 1, within(1e-12));
        // a's covariance with the total is 900 + 4 + 2 and the total's variance 9,420, to which correlations add 0.12
        // and 0.24.
        assertThat(rules.at("/3/members/0/sensitivity/correlation").asDouble())
                .isCloseTo(906.12 / 9420.24 / (906 / 9420.0) - 1, within(1e-12));
    }

    private static String signs(JsonNode sensitivity) {
        return sensitivity
                .valueStream()
                .map(JsonNode::asDouble)
                .map(value -> Math.abs(value) < 1e-12 ? "0" : value > 0 ? "+" : "-")
                .collect(Collectors.joining());
    }

    @Test
    void aLargerPoolIsTheRegisterRepeated(@TempDir Path folder) throws IOException {
        String rows = "a,100,0.1,60\nb,300,0.2,80\n";
        Path small = Files.writeString(folder.resolve("small.csv"), "id,balance,q,class\n" + rows);
        Path large = Files.writeString(
                folder.resolve("large.csv"),
                "id,balance,q,class\n" + rows + rows.replace(",1", "2,1").replace(",3", "2,3")
                        + rows.replace(",1", "3,1").replace(",3", "3,3"));
        Path covariance = Cli.file("examples/covariance.csv");
        JsonNode scaled = Cli.json(
                        "explain", small, "--rules", "regression,alive-only", "--covariance", covariance, "--scale", 3)
                .get("rules");
        JsonNode written = Cli.json("explain", large, "--rules", "regression,alive-only", "--covariance", covariance)
                .get("rules");

        for (String member : new String[] {"/0/members/0", "/0/members/1", "/1/members/0", "/1/members/1"}) {
            for (String figure : new String[] {"/returnSlope", "/sd"}) {
                assertThat(scaled.at(member + "/scales/0" + figure).asDouble())
                        .isCloseTo(written.at(member + figure).asDouble(), within(1e-9));
            }
        }
        Cli.run("explain", small, "--rules", "none", "--scale", 0).refused("--scale");
    }

    /** Zhou et al. (2024), Table 7, within what the interpolation of their Tables 4 and 5 allows. */
    @Test
    void thePapersPoolGivesItsSlopesBySize(@TempDir Path folder) throws IOException {
        Table groups = Table.of("groups", Files.readString(Cli.file("examples/data/zhou-et-al-table3-members.csv")));
        StringBuilder rows = new StringBuilder("id,age,balance\n");
        for (int row = 0; row < groups.rows(); row++) {
            for (int copy = 0; copy < groups.column("count").integer(row); copy++) {
                rows.append(groups.column("id").text(row) + copy + ","
                        + groups.column("age").text(row) + ","
                        + groups.column("balance").text(row) + "\n");
            }
        }
        JsonNode rules = Cli.json(
                        "explain",
                        Files.writeString(folder.resolve("r.csv"), rows),
                        "--scenario",
                        Cli.file("examples/longevity-shock.yaml"),
                        "--return=0.03",
                        "--rules=regression,joint-expectation",
                        "--scale=1,10,50",
                        "--member=60-high0",
                        "--member=80-high0")
                .get("rules");
        double[][][] printed = {
            {{0.02372, 0.01940, 0.01261}, {0.10461, 0.11279, 0.12569}},
            {{0.01304, 0.01304, 0.01304}, {0.08614, 0.08614, 0.08614}}
        };
        double[][] perCent = {{2, 4, 6}, {1, 1, 1}};

        for (int rule = 0; rule < 2; rule++) {
            for (int member = 0; member < 2; member++) {
                for (int scale = 0; scale < 3; scale++) {
                    double slope = rules.get(rule)
                            .get("members")
                            .get(member)
                            .get("scales")
                            .get(scale)
                            .get("returnSlope")
                            .asDouble();
                    assertThat(1.03 * slope)
                            .isCloseTo(printed[rule][member][scale], withinPercentage(perCent[rule][scale]));
                }
            }
        }
    }

    @Test
    void aScenarioGivesStatesAndPensions() {
        JsonNode rules = Cli.json(
                        "explain",
                        Cli.file("examples/health-register.csv"),
                        "--scenario",
                        Cli.file("examples/open-pool.yaml"),
                        "--rules",
                        "proportional,gsa,none")
                .get("rules");

        // Without sharing the credit is the loss, so its simulated mean is the expected loss.
        for (JsonNode member : rules.at("/2/members")) {
            assertThat(member.get("expectedCredit").asDouble())
                    .isCloseTo(
                            member.get("expectedLoss").asDouble(),
                            within(4
                                            * member.at("/standardErrors/expectedCredit")
                                                    .asDouble()
                                    + 1e-6));
        }
        // In the reference year ann releases 364.61, and is paid 30,675.53 of 524,887.56.
        JsonNode ann = rules.at("/0/members/0");
        assertThat(ann.get("payment").asDouble())
                .isCloseTo(
                        (520_000 - 364.608551968 + ann.get("expectedLoss").asDouble())
                                * 30_675.5289492
                                / 524_887.559588,
                        within(1e-4));
    }

    @Test
    void aParameterGoesToTheRulesThatHaveIt() {
        for (String assignment : new String[] {"unit=0.01", "conditional-mean.unit=0.01", "rule.unit=0.01"}) {
            Cli.run("explain", REGISTER, "--rules", "none,conditional-mean", "--set", assignment)
                    .refused("'conditional-mean' declines");
        }
        Cli.run("explain", REGISTER, "--rules", "none,gsa", "--set", "unit=1").refused("none of these rules");
    }
}
