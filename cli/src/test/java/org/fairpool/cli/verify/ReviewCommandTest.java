package org.fairpool.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReviewCommandTest {
    /** The proportional rule, after which the first member pays the last a share of their balance. */
    private static final String TOLL = """
            import java.util.*;
            import org.fairpool.api.*;
            public class Toll implements SharingRule {
                static final Parameter<Double> SHARE = Parameter.number("share", "The toll").withDefault(0.0);
                double share;
                public String id() { return "toll"; }
                public List<Parameter<?>> parameters() { return List.of(SHARE); }
                public SharingRule with(Arguments arguments) {
                    Toll rule = new Toll();
                    rule.share = arguments.get(SHARE);
                    return rule;
                }
                public Set<Invariant> claims() { return Set.of(Invariant.SELF_SUSTAINING); }
                public Optional<String> objection(Exposure pool) {
                    return pool.states() > 2 || pool.size() > 110 ? Optional.of("too much for me") : Optional.empty();
                }
                public Allocation prepare(Exposure pool) {
                    Allocation proportional = Allocation.linear(pool, pool::expectedLoss);
                    return (outcome, credits) -> {
                        proportional.share(outcome, credits);
                        credits[0] -= share * pool.balance(0);
                        credits[pool.size() - 1] += share * pool.balance(0);
                    };
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aRuleIsVerifiedAndRacedOnThePoolsThatItServes() throws IOException {
        Path out = folder.resolve("out");
        Path rule = Files.writeString(folder.resolve("Toll.java"), TOLL);
        Cli run = Cli.run("review", rule, "--set", "share=0.2", "--paths", 12, "--out", out)
                .succeeded();
        assertThat(run.out())
                .startsWith("toll (share=0.2) is sound")
                .containsIgnoringWhitespaces("on all of the 3 pools that it could serve", "It does not keep: fair,")
                .containsPattern("few-rich +poor, \\d.* rich, -\\d");
        assertThat(run.err())
                .contains("On health it could not run", "On open-trend it could not run", "too much for me");
        JsonNode json = JsonMapper.shared().readTree(out.resolve("result.json"));
        assertThat(json.get("beatenBy").valueStream().map(JsonNode::asString))
                .contains("proportional")
                .doesNotContain("none", "uniform");
        assertThat(json.at("/invariants/0/verdict").asString()).isEqualTo("holds");
        assertThat(json.get("pools")
                        .valueStream()
                        .map(pool -> pool.get("id").asString() + " "
                                + pool.at("/rules/0/id").asString()))
                .containsExactly(
                        "identical toll",
                        "small-mixed toll",
                        "few-rich toll",
                        "open-trend alive-only",
                        "health alive-only");
        assertThat(out.resolve("report.html")).content().contains("Subsidy against luck", "Verdicts on rules");
        assertThat(json.at("/parameters/share").doubleValue()).isEqualTo(0.2);
        Cli.run("figures", out, "--only=*.tex").succeeded();
        assertThat(out.resolve("figures/standing.tex")).content().contains("ran toll with share=0.2", "mean absolute");
        assertThat(out.resolve("figures/verdicts.tex")).content().doesNotContain("Open a cell");
    }

    @Test
    void theDefaultsThatWereRacedAreShown() throws IOException {
        Path rule =
                Files.writeString(folder.resolve("Toll.java"), TOLL.replace("withDefault(0.0)", "withDefault(0.125)"));

        assertThat(Cli.run("review", rule, "--paths", 2).out())
                .containsIgnoringWhitespaces("ran toll with share=0.125");
    }

    @Test
    void anUnsoundRuleIsNotRaced() throws IOException {
        Path rule = Files.writeString(folder.resolve("Toll.java"), TOLL.replace("-= share", "-= Double.NaN"));
        Cli run = Cli.run("review", "toll", "--plugin", rule);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).startsWith("toll fails sound. An unsound rule is not raced.");
    }

    @Test
    void refusesBadInput() {
        Cli.run("review", "regresion").refused("regression");
        Cli.run("review", "annuity").refused("annuity", "plan");
        Cli.run("review", "gsa", "--paths", 1).refused("--paths");
        Cli.run("review", "gsa", "--set", "power=2").refused("power");
        Cli.run("review", "missing.py").refused("missing.py");
    }
}
