package org.fairpool.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Table;
import org.fairpool.cli.Cli;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.verification.Finding;
import org.fairpool.verification.Report;
import org.fairpool.verification.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The built-in rules against the verdicts that brute force finds. */
class ReferenceVerdictsTest {
    private static final Catalog CATALOG = Catalog.builtIn();

    private static Table reference() throws IOException {
        return Table.of("invariants.csv", Files.readString(Cli.file("reference/invariants.csv")));
    }

    private static void check(long seed) throws IOException {
        Table reference = reference();
        List<Table.Column> invariants =
                reference.columns().subList(1, reference.columns().size());
        assertThat(reference.rows() * invariants.size()).isEqualTo(81);
        for (int row = 0; row < reference.rows(); row++) {
            String id = reference.column("rule").text(row);
            Report report =
                    Verifier.seeded(seed).verify((SharingRule) CATALOG.get(id).plugin());
            assertThat(report.findings()).as("%s under seed %d", id, seed).noneMatch(Finding::broken);
            for (Table.Column invariant : invariants) {
                Finding finding = report.finding(invariant.header());
                assertThat(finding.verdict().id())
                        .as("%s, %s, seed %d: %s", id, invariant.header(), seed, finding.explanation())
                        .isEqualTo(invariant.text(row));
            }
        }
    }

    @Test
    void theVerdictsAreThoseOfTheReference() throws IOException {
        check(1);
    }

    /** This seed draws a member whose losses as a survivor are huge and cancel, beside a tiny loss on death. */
    @Test
    void roundingInThePoolItselfIsNoFaultOfTheRule() {
        Cli.run("verify", "proportional", "--seed", 42).succeeded();
    }

    @Test
    @EnabledIfSystemProperty(
            named = "fairpool.sweep",
            matches = "true",
            disabledReason = "slow; -Dfairpool.sweep runs it")
    void andSoUnderTwentySeeds() throws IOException {
        for (long seed = 1; seed <= 20; seed++) {
            check(seed);
        }
    }

    @Test
    @EnabledIfSystemProperty(
            named = "fairpool.sweep",
            matches = "true",
            disabledReason = "slow; -Dfairpool.sweep runs it")
    void noBuiltInPluginFailsUnderTwoHundredSeeds() {
        for (long seed = 1; seed <= 200; seed++) {
            Cli run = Cli.run("verify", "--seed", seed);
            assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        }
    }
}
