package org.fairpool.cli.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void aParameterGoesToTheRulesThatHaveIt() {
        for (String assignment : new String[] {"unit=0.01", "conditional-mean.unit=0.01", "rule.unit=0.01"}) {
            Cli.run("explain", REGISTER, "--rules", "none,conditional-mean", "--set", assignment)
                    .refused("'conditional-mean' declines");
        }
        Cli.run("explain", REGISTER, "--rules", "none,gsa", "--set", "unit=1").refused("none of these rules");
    }
}
