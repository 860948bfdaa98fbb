package org.fairpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Plugins and files as version 1.0 took and wrote them. Never edit those: users have others like them. */
class CompatibilityTest {
    private static final Path FILES = Cli.file("cli/src/test/resources/compatibility/1.0");

    private static JsonNode withPlugins(String command, String file) {
        return Cli.json(command, FILES.resolve(file), "--plugin", FILES.resolve("plugins"));
    }

    private static List<Double> credits(String register, Object... options) {
        Object[] arguments = new Object[options.length + 2];
        arguments[0] = "settle";
        arguments[1] = FILES.resolve(register);
        System.arraycopy(options, 0, arguments, 2, options.length);
        return Cli.json(arguments)
                .get("members")
                .valueStream()
                .map(member -> member.get("credit").asDouble())
                .toList();
    }

    @Test
    void aScenarioWithItsMemberFileRunsARuleAModelAndAPlan() {
        JsonNode groups = withPlugins("simulate", "scenario.yaml").get("groups");
        // Balances grow to 1,050 and 3,150. Expected losses are a tenth of that, and each makes up half of their 420.
        assertThat(groups.at("/0/years/0/income/mean").asDouble()).isCloseTo((1050 + 105 - 210) / 5.0, within(1e-9));
        assertThat(groups.at("/1/years/0/income/mean").asDouble()).isCloseTo((3150 + 315 - 210) / 5.0, within(1e-9));
        assertThat(groups.at("/2/joined").asInt()).isOne();
    }

    @Test
    void aRuleThatImplementsTheInterfaceItselfSettlesARegister() {
        assertThat(credits("register.csv", "--rule=by-balance", "--plugin", FILES.resolve("plugins")))
                .containsExactly(285.71, 714.29);
    }

    @Test
    void aProgramCompiledThenPrintsTheSameWithoutRecompiling() throws Exception {
        URL[] jar = {FILES.resolve("compiled/program.jar").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(jar, getClass().getClassLoader())) {
            Object printed =
                    loader.loadClass("Program").getMethod("run", Path.class).invoke(null, FILES);

            assertThat(printed).isEqualTo(Files.readString(FILES.resolve("compiled/program.txt")));
        }
    }

    @Test
    void aContractIsPriced() {
        // With the same q in every year, the premium is the year's cost of cover.
        assertThat(withPlugins("price", "contract.yaml").get("premium").asDouble())
                .isCloseTo(1000 * 0.1 / 1.25, within(1e-9));
    }

    @Test
    void aRetireeIsOptimised() {
        assertThat(withPlugins("optimise", "retiree.yaml").get("consumption").asDouble())
                .isCloseTo(50_000 / 5.0 + 2000, within(1.0));
    }

    @Test
    void aRegisterIsSettledWithItsCovariance() {
        // The weights are 94,000 and 644,000, the expected losses 100 and 400, and the surprise 500.
        assertThat(credits("register.csv", "--rule=regression", "--covariance", FILES.resolve("covariance.csv")))
                .containsExactly(163.69, 836.31);
    }

    @Test
    void nextYearsRegisterIsSettled() {
        JsonNode year = Cli.json("settle", FILES.resolve("next-register.csv"), "--rule=proportional");
        assertThat(year.at("/members/0/id").asString()).isEqualTo("b");
        assertThat(year.at("/members/0/balance").asDouble()).isEqualTo(3336.31);
    }

    @Test
    void aFittedModelGivesItsProbabilities() {
        JsonNode model = Cli.json("model", "ordered-probit", "--age=70", "--set=file=" + FILES.resolve("model.csv"));
        double staysGood = new NormalDistribution().cumulativeProbability(-11.856563144 + 0.17666256632 * 70);
        assertThat(model.at("/matrix/0/0").asDouble()).isCloseTo(staysGood, within(1e-8));
    }

    @Test
    void aRecordIsRepeated() {
        // With no result.json beside it there is only a hash, which a new field changes.
        Cli repeated = Cli.run("repeat", FILES.resolve("run.json"), "--in", FILES, "--format=json");
        assertThat(repeated.exitCode()).as(repeated.err()).isIn(0, 1);
        assertThat(repeated.json().get("recorded").asString()).startsWith("a4c6a49a");
        assertThat(repeated.json().get("inputs").findValuesAsString("unchanged"))
                .containsExactly("true", "true");
    }

    @Test
    void aCounterexampleIsSettled() {
        Path covariance = FILES.resolve("counterexamples/gsa-fair-systematic.covariance.csv");
        assertThat(credits("counterexamples/gsa-fair-systematic.csv", "--rule=gsa", "--covariance", covariance))
                .containsExactly(0.0, 1000.0);
    }

    @Test
    void aCounterexampleStillHasItsKeys(@TempDir Path out) {
        Cli.run("verify", "gsa", "--out", out).succeeded();
        String name = "counterexamples/gsa-fair-systematic.json";
        JsonNode stored = JsonMapper.shared().readTree(FILES.resolve(name));
        JsonNode written = JsonMapper.shared().readTree(out.resolve(name));
        assertThat(written.propertyNames()).containsAll(stored.propertyNames());
        assertThat(written.at("/members/0").propertyNames())
                .containsAll(stored.at("/members/0").propertyNames());
    }
}
