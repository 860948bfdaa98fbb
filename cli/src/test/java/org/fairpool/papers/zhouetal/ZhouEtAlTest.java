package org.fairpool.papers.zhouetal;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Exposure;
import org.fairpool.api.LinearRule;
import org.fairpool.api.Plugin;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.models.lognormal.Lognormal;
import org.fairpool.papers.Disturbed;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Workbench;
import org.fairpool.rules.plans.Annuity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ZhouEtAlTest {
    private final Workbench workbench = new Workbench(Catalog.builtIn(), new Inputs(), Cli.file("examples"));

    @Test
    void noCellFailsAndThoseOfTheInterpolatedBasisAreNotTraced() {
        Findings findings = new ZhouEtAl().reproduce(workbench);

        assertThat(findings.checks())
                .filteredOn(check -> check.status() == Check.Status.DIFFERS)
                .isEmpty();
        assertThat(findings.checks())
                .filteredOn(check -> check.status() != Check.Status.MATCHES)
                .hasSize(23)
                .allMatch(check -> check.status() == Check.Status.UNTRACED);
        assertThat(findings.checks().stream().collect(groupingBy(Check::source, counting())))
                .isEqualTo(Map.of(
                        "Table 2", 28L,
                        "Table 3", 124L,
                        "Table 4", 10L,
                        "Table 5", 10L,
                        "Table 6", 25L,
                        "Table 7", 18L,
                        "Section 4.6", 62L));
        assertThat(findings.figures()).hasSize(6);
    }

    @Test
    void growthThatIsSlightlyOffMakesChecksFail() {
        Node lower = workbench.read("papers/zhou-et-al-2024/pool.yaml").set("--set", "interest=0.0301");
        Findings findings = new Findings();

        new Slopes(new Study(workbench), new FirstYear(Scenario.read(lower, workbench.catalog(), workbench.inputs())))
                .report(findings);

        assertThat(findings.checks()).anyMatch(check -> check.status() == Check.Status.DIFFERS);
    }

    /** The signs and ratios hold for any members and rates, so it takes wrong rules to break them. */
    @Test
    void everyCheckCanFail(@TempDir Path examples) throws IOException {
        Files.writeString(examples.resolve("rates.csv"), "age,mean,sd\n60,0.01,0.001\n100,0.3,0.01\n110,0.5,0.01\n");
        Disturbed copy = Disturbed.copy(examples, "zhou-et-al-2024")
                .edit("data/zhou-et-al-table3-members.csv", "000,(\\d+)", "500,1$1")
                .edit("model: lognormal", "model: {id: lognormal, moments: ../../rates.csv, correlations: 0.5}")
                .edit("paths: \\d+", "paths: 2")
                .edit("years: 30", "years: 1")
                .edit(", joins: .*", "}");
        List<Check> checks = new ArrayList<>();

        for (boolean equal : List.of(true, false)) {
            Catalog wrong = Catalog.of(new Lognormal(), new Annuity())
                    .with(Study.RULES.stream().map(id -> new Wrong(id, equal)).toArray(Plugin[]::new));
            checks.addAll(new ZhouEtAl().reproduce(copy.workbench(wrong)).checks());
        }

        Disturbed.assertEachFailsOnce(checks);
    }

    /** Equal weights, or those of {@code regression}, under the name of one of the paper's rules. */
    private static final class Wrong extends LinearRule {
        private final String id;
        private final boolean equal;

        Wrong(String id, boolean equal) {
            this.id = id;
            this.equal = equal;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        protected IntToDoubleFunction weights(Exposure pool) {
            return equal ? member -> 1 : pool::covarianceWithTotal;
        }
    }

    @Test
    void compareOrdersTheBalancesAtTimeFiveAsThePaperDoes() {
        JsonNode rules = Cli.json(
                        "compare",
                        Cli.file("examples/longevity-shock.yaml"),
                        "--rules=proportional,joint-expectation,regression,alive-only",
                        "--paths=60",
                        "--set=years=5",
                        "--set=members[0].joins.to=4")
                .get("rules");

        for (String cohort : List.of("60-high", "60-low", "70-high", "80-high")) {
            double[] balances = balances(rules, cohort);
            assertThat(balances[2])
                    .as(cohort)
                    .isLessThan(balances[0])
                    .isLessThan(balances[1])
                    .isLessThan(balances[3]);
        }
        for (String cohort : List.of("80-low", "90-high", "90-low", "100-high")) {
            double[] balances = balances(rules, cohort);
            assertThat(balances[2]).as(cohort).isGreaterThan(balances[0]).isGreaterThan(balances[1]);
            assertThat(Math.abs(balances[1] - balances[0])).as(cohort).isLessThan((balances[2] - balances[0]) / 20);
        }
        for (String cohort : List.of("90-high", "90-low", "100-high")) {
            double[] balances = balances(rules, cohort);
            assertThat(balances[3]).as(cohort).isGreaterThan(balances[2]);
        }
    }

    private static double[] balances(JsonNode rules, String cohort) {
        return rules.valueStream()
                .flatMap(rule -> rule.get("groups").valueStream())
                .filter(group -> group.get("id").asString().equals(cohort)
                        && group.get("joined").asInt() == 0)
                .mapToDouble(group -> group.at("/years/4/balance/mean").asDouble())
                .toArray();
    }
}
