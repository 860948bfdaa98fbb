package org.fairpool.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class VerifyCommandTest {
    private static final String RULES = """
            import java.util.*;
            import org.fairpool.api.*;

            public class Skimming implements SharingRule {
                static final Parameter<Double> FEE = Parameter.number("fee", "A share").range(0, 1).withDefault(0.0);
                double fee;
                public String id() { return "skim<&>"; }
                public List<Parameter<?>> parameters() { return List.of(FEE); }
                public Set<Invariant> claims() { return Set.of(Invariant.SELF_SUSTAINING); }
                public SharingRule with(Arguments arguments) {
                    Skimming rule = new Skimming();
                    rule.fee = arguments.get(FEE);
                    return rule;
                }
                public Optional<String> objection(Exposure pool) {
                    return pool.size() > 2 ? Optional.of("too many") : Optional.empty();
                }
                public Allocation prepare(Exposure pool) {
                    return (outcome, credits) -> {
                        for (int i = 0; i < pool.size(); i++) credits[i] = (1 - fee) * outcome.loss(i);
                    };
                }
            }
            """;

    @TempDir
    Path folder;

    private static JsonNode invariant(JsonNode plugin, String id) {
        return plugin.get("invariants")
                .valueStream()
                .filter(one -> one.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Path source(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".java"), text);
    }

    @Test
    void anUnfairRuleHasASmallCounterexampleThatSettles() throws IOException {
        Path out = folder.resolve("out");
        JsonNode plugin = Cli.json("verify", "alive-only", "--seed", 5, "--out", out)
                .get("plugins")
                .get(0);
        assertThat(plugin.get("invariants")).hasSize(13);
        JsonNode fair = invariant(plugin, "fair");
        assertThat(fair.get("claimed").asBoolean()).isFalse();
        assertThat(fair.get("verdict").asString()).isEqualTo("fails");
        JsonNode found = fair.get("counterexample");
        assertThat(found.get("members").size()).isBetween(1, 3);
        assertThat(found.get("seed").asInt()).isEqualTo(5);
        // 6,000 when only the other dies (0.9 × 0.9), and the member's own 1,000 when both do (0.1 × 0.9).
        assertThat(found.get("got").asDouble()).isCloseTo(4950, within(1e-9));
        assertThat(invariant(plugin, "sound").get("counterexample").isNull()).isTrue();

        Path files = out.resolve("counterexamples");
        assertThat(JsonMapper.shared().readTree(files.resolve("alive-only-fair.json")))
                .isEqualTo(found);
        JsonNode settled = Cli.json("settle", files.resolve("alive-only-risk-reducing.csv"), "--rule", "alive-only");
        assertThat(settled.get("members").get(0).get("credit").asDouble())
                .isEqualTo(invariant(plugin, "risk-reducing")
                        .get("counterexample")
                        .get("got")
                        .asDouble());
        for (String command : List.of("settle", "explain")) {
            Cli.run(
                            command,
                            files.resolve("alive-only-fair-systematic.csv"),
                            "--rule",
                            "alive-only",
                            "--covariance",
                            files.resolve("alive-only-fair-systematic.covariance.csv"))
                    .succeeded();
        }
        assertThat(out.resolve("report.html")).content().contains("Verdicts on rules");
    }

    @Test
    void aBrokenClaimExitsWithOneAndShowsInJunitXml() throws Exception {
        Path out = folder.resolve("out");
        Cli run = Cli.run("verify", "--plugin", source("Skimming", RULES), "--format", "junit", "--out", out);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(run.out())));
        assertThat(xml.getDocumentElement().getAttribute("tests")).isEqualTo("14");
        assertThat(run.out()).containsOnlyOnce("name=\"warning\"");
        assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
        Element failure = (Element) xml.getElementsByTagName("failure").item(0);
        assertThat(failure.getTextContent()).contains("do not sum to the total", "with fee=1.0", "seed 1");
        assertThat(((Element) failure.getParentNode()).getAttribute("classname"))
                .isEqualTo("rule.skim<&>");
        assertThat(out.resolve("counterexamples/skim___-self-sustaining.csv")).exists();
    }

    @Test
    void aRequiredInvariantFailsUnclaimedAndItsCommandShowsTheBias() throws IOException {
        Path rule = source(
                "Skimming",
                RULES.replace("skim<&>", "skim")
                        .replace("outcome.loss(i)", "outcome.loss(i) + fee * outcome.total() / pool.size()"));
        Cli.run("verify", "--plugin", rule).succeeded();
        Path out = folder.resolve("out");
        Cli run = Cli.run("verify", "--plugin", rule, "--set", "fee=0.25", "--require", "fair,symmetric", "--out", out);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        Path register = out.resolve("counterexamples/skim-fair.csv");
        assertThat(run.out())
                .startsWith("skim fails fair.")
                .containsIgnoringWhitespaces("required here, though the rule does not claim it")
                .containsPattern("fairpool explain .*skim-fair.csv'? --rule skim --set fee=0.25 --plugin")
                .containsPattern("fairpool settle .*skim-survivors-only.csv");
        JsonNode member = Cli.json("explain", register, "--rule", "skim", "--set", "fee=0.25", "--plugin", rule)
                .at("/rules/0/members/0");
        // The first pool expects losses of 100 and 5,400.
        assertThat(member.get("expectedCredit").asDouble()).isCloseTo(0.75 * 100 + 0.25 * 5500 / 2, within(1e-9));
    }

    @Test
    void aScenarioAddsPoolsOfItsOwnMembers() throws IOException {
        Path rule = source(
                "Skimming", RULES.replace("(1 - fee)", "(pool.balance(i) == 4321 && pool.age(i) > 70 ? 0.5 : 1)"));
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), """
                model: sherris-wei
                start: 2025
                years: 20
                rule: gsa
                plan: annuity
                interest: 0.03
                members: [{id: a, age: 65, sex: male, count: 10, balance: 4321}]
                """);
        Cli.run("verify", "--plugin", rule, "--set", "fee=0").succeeded();
        Cli run = Cli.run("verify", "--plugin", rule, "--set", "fee=0", "--scenario", scenario, "--format", "markdown");
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("| self-sustaining | yes | **FAILS** |", "member 1: balance 4321");
        Cli.run("verify", "annuity", "--scenario", scenario).refused("--scenario", "for rules");
    }

    @Test
    void aScenariosRuleIsJudgedWithItsArgumentsAndItsCouplesAreWarnedOf() throws IOException {
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), """
                {model: sherris-wei, start: 2025, years: 2, plan: annuity, interest: 0.03, rule: {id: survivors, weight: 1/yearsInPool},
                 members: [{id: a, age: 65, sex: male, count: 3, balance: 1000, spouse: {age: 62, sex: female, share: 0.5}}]}
                """);
        Cli run = Cli.run("verify", "--scenario", scenario, "--require=non-negative");

        assertThat(run.out()).startsWith("survivors fails sound").contains("weight=1/yearsInPool");
        assertThat(run.out() + run.err())
                .containsIgnoringWhitespaces("not judged on such pools, so may fail there: non-negative");
    }

    @Test
    void aModelThatReadsAStayPastItsMemoryIsWarnedOfInARun() throws IOException {
        Path model = source("Stay", """
                import java.util.List;
                import org.fairpool.api.*;
                public class Stay implements HealthModel, Basis {
                    public String id() { return "stay"; }
                    public Basis basis(Arguments arguments) { return this; }
                    public List<String> states() { return List.of("alive", "dead"); }
                    public int closingAge() { return 100; }
                    public void bestEstimate(Life life, double[] row) {
                        row[1] = 0.5 / (1 + life.yearsInState());
                        row[0] = 1 - row[1];
                    }
                }
                """);
        assertThat(Cli.run("model", "stay", "--age", 65, "--plugin", model)
                        .succeeded()
                        .err())
                .contains("more years in 'alive' than its memory() of 0");
        Cli run = Cli.run("verify", "--plugin", model);
        assertThat(run.out()).startsWith("stay fails declared-memory.");
        // A constant q of a half gives one whole year, and half of the last.
        assertThat(run.err())
                .contains("stay: this is implausible: a male aged 65 in state 0 in 2025 has 1.5 years to live");
    }

    @Test
    void setFixesAParameter() throws IOException {
        Path rule = source("Skimming", RULES);
        assertThat(Cli.run("verify", "--plugin", rule, "--set", "fee=0")
                        .succeeded()
                        .out())
                .startsWith("skim<&> is sound");
        Cli.run("verify", "--plugin", rule, "--set", "fees=0").refused("--set", "fee");
    }

    @Test
    void aPluginThatCannotLoadOrHangsFailsSoundAndOthersAreStillJudged() throws IOException {
        Path broken = source(
                "Broken",
                RULES.replace("Skimming", "Broken").replace("double fee;", "double fee = List.<Double>of().get(0);"));
        Path hung = source(
                "Hung",
                RULES.replace("Skimming", "Hung")
                        .replace("skim<&>", "hung")
                        .replace("return (outcome", "java.util.concurrent.locks.LockSupport.park(); return (outcome")
                        .replace(
                                "java.util.concurrent.locks.LockSupport.park();",
                                "while (!Thread.interrupted()) java.util.concurrent.locks.LockSupport.park();"));
        Cli run = Cli.run(
                "verify",
                "--plugin",
                broken,
                "--plugin",
                hung,
                "--plugin",
                source("Skimming", RULES),
                "--set",
                "fee=0",
                "--patience",
                2,
                "--format",
                "json");
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        Map<String, JsonNode> sound = run.json()
                .get("plugins")
                .valueStream()
                .collect(Collectors.toMap(plugin -> plugin.get("id").asString(), plugin -> invariant(plugin, "sound")));
        assertThat(sound.get("skim<&>").get("verdict").asString()).isEqualTo("holds");
        assertThat(sound.get("hung").get("detail").asString()).contains("did not return in time");
        assertThat(sound.get("Broken").get("detail").asString()).contains("IndexOutOfBounds");
    }

    @Test
    void refusesBadInput() {
        Cli.run("verify", "proportionl").refused("proportional");
        Cli.run("verify", "none", "--set", "id=gsa").refused("--set");
        Cli.run("verify", "none", "--fact", "income").refused("--fact", "income=20000,50000");
        Cli.run("verify", "none", "--fact", "income=1,rich").refused("--fact income", "rich");
        Cli.run("verify", "none", "--require", "fiar").refused("--require", "fair");
        Cli.run("verify", "annuity", "--require", "fair").refused("--require", "for rules");
        Cli.run("verify", "none", "--patience", 0).refused("--patience");
    }
}
