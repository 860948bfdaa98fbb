package org.fairpool.cli.settle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a year end tells each member. */
class StatementTest extends SmallScheme {
    @Test
    void aStatementPartsThePlannedRiseFromReturnsAndSharing() throws IOException {
        // At a real rate of 0 a pension of 1,000 has 875 behind it. Two deaths in four would double that, and one adds
        // a third.
        Files.writeString(
                scenario,
                "start: 2026\ninterest: 0.2\ninflation: 0.2\nmodel: {id: life-table, file: table.csv}\n"
                        + "rule: alive-only\nplan: {id: annuity, indexed: true}\n");
        String register = "id,age,balance,lastPayment,died\n"
                + "a,70,875,1000,no\nb,70,875,1000,no\nc,70,875,1000,no\nd,70,875,1000,yes\n";
        Cli run = settle(register, "--return=0.35", "--out", folder.resolve("out"));

        assertThat(each(run, "payment").get(0)).isEqualTo(900);
        assertThat(folder.resolve("out/statements.html"))
                .content()
                .contains(
                        "The planned change and any new assumptions<td>+200.00",
                        "Investment returns other than expected<td>+150.00",
                        "Sharing other than expected<td>-450.00",
                        "10.00% less than last year. After the assumed inflation of 20.00%, it buys 25.00% less");
    }

    /** The balance buys 3,000. A survivor expects it doubled, or half as much again where estates are credited too. */
    @ParameterizedTest
    @CsvSource({
        "proportional, yes, 3750, 4500",
        "uniform, yes, 3750, 4500",
        "uniform, no, 3000, 4500",
        "alive-only, no, 3000, 6000",
        "equitable, yes, 4000, 6000",
        "equitable, no, 3000, 6000"
    })
    void sharingIsMeasuredAgainstWhatTheRuleLetsASurvivorExpect(String rule, String died, double got, double expected)
            throws IOException {
        String register = "id,age,balance,died\na,70,5250,no\nb,70,5250,no\nc,70,5250,no\nd,70,5250," + died + "\n";

        assertThat(each(settle(register, "--rule=" + rule), "fromSharing").get(0))
                .isEqualTo(got - expected);
    }

    @Test
    void aStatementNamesWhatReallyHappened() throws IOException {
        String register = "id,age,balance,lastPayment,return,died\na,70,9000,100,-0.1,no\nb,70,10,1,,no\n";
        settle(register, "--return=0.05", "--rule=equitable", "--out", folder.resolve("own"))
                .succeeded();
        settle(register, "--out", folder.resolve("grown")).succeeded();

        assertThat(folder.resolve("own/statements.html"))
                .content()
                .containsPattern("This account.*s investments returned -10.00%")
                .contains("investments returned 5.00%", "could not share that out in its own way");
        assertThat(folder.resolve("own/reconciliation.csv")).content().contains("own return or else 5.00%");
        assertThat(folder.resolve("grown/statements.html"))
                .content()
                .contains("Investment returns, the planned change");
    }

    @Test
    void namesStayTextInStatements() throws IOException {
        Path out = folder.resolve("out");
        settle("id,name,age,balance,died\n=1+1,<b>Ann</b> {{id}},70,1750,no\n", "--out", out)
                .succeeded();

        assertThat(out.resolve("statements.html"))
                .content()
                .contains("&lt;b&gt;Ann&lt;/b&gt; {{id}}", "Your pension is 1,000.00.")
                .doesNotContain("<b>");
        assertThat(out.resolve("credits.csv")).content().contains("\n'=1+1,");
        Cli.run("settle", out.resolve("next-register.csv"), "--scenario", scenario, "--out", out)
                .refused("is an input of this run");
    }
}
