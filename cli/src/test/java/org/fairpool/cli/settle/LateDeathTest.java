package org.fairpool.cli.settle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Deaths that are dated outside the year being settled. */
class LateDeathTest extends SmallScheme {
    @Test
    void aLateDeathIsSettledNowAndALaterOneIsCarried() throws IOException {
        Cli run = settle(
                "id,age,balance,date of death\na,70,1000,2025-11-30\nb,70,1000,2027-01-01\n",
                "--out",
                folder.resolve("out"));

        assertThat(each(run, "loss")).containsExactly(1000.0, 0.0);
        assertThat(run.json().get("notes").toString()).contains("notified late", "'a'");
        assertThat(settle(next("out")).succeeded().json().at("/members/0/died").asBoolean())
                .isTrue();
    }

    @Test
    void aLateDeathSaysWhatWasOverpaidAndWhoHasBorneIt() throws IOException {
        String register = """
                id,name,age,balance,spouse age,spouse share,moneyBack,moneyBackOwed,lastPayment,yearsInPool
                single,,70,1000,,,no,,100,2
                refund,,70,1000,,,yes,700,100,2
                spent,,70,1000,,,yes,0,100,2
                widow,Bob,70,1000,70,0.6,no,,100,2
                widower,,70,1000,70,0.6,no,,100,2
                both,,70,1000,70,0.6,no,,100,2
                old,,70,1000,,,no,,,2
                """;
        Path deaths = deaths("""
                id,life,date of death
                single,member,2025-06-01
                refund,member,2025-06-01
                spent,member,2025-06-01
                widow,member,2025-06-01
                widower,spouse,2025-06-01
                both,member,2025-06-01
                both,spouse,2025-07-01
                old,member,2024-06-01
                """);
        Path out = folder.resolve("out");
        Cli run = settle(register, "--rule=alive-only", "--deaths", deaths, "--out", out);
        List<String> recovery = run.succeeded().json().findValuesAsString("recovery");

        assertThat(run.json().findValues("overpaid").stream().map(amount -> amount.isNull() ? -1 : amount.asDouble()))
                .containsExactly(100.0, 100.0, 100.0, 40.0, 0.0, 100.0, -1.0);
        assertThat(each(run, "balance").get(1)).isEqualTo(700);
        assertThat(recovery.get(0)).contains("not recovered here");
        assertThat(recovery.get(1)).contains("do not recover it again");
        assertThat(recovery.get(2)).contains("only what exceeds");
        assertThat(recovery.get(6)).contains("does not give the last pension", "earlier years");
        assertThat(out.resolve("late-deaths.csv")).content().contains("widow,2025-06-01,40.00");
        assertThat(out.resolve("statements.html"))
                .content()
                .contains("Spouse of Bob<br>Member widow<", ">Member widower<", "40.00 was not due")
                .doesNotContain("health", "inflation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0    |      | alive-only | not recovered here
            960  | 1000 | alive-only | already gets 40.00 less
            500  | 1000 | alive-only | do not recover it again
            1000 |      | none       | credit comes from the lowered balance
            """)
    void anEstateHasBorneOnlyWhatItWouldHaveKept(int balance, String benefit, String rule, String advice)
            throws IOException {
        String register = "id,age,balance,deathBenefit,lastPayment,yearsInPool,date of death\nb,70,1000,,100,2,\n"
                + "a,70," + balance + "," + (benefit == null ? "" : benefit) + ",100,2,2025-06-01\n";

        assertThat(settle(register, "--rule=" + rule)
                        .succeeded()
                        .json()
                        .at("/members/1/recovery")
                        .asString())
                .contains(advice);
    }

    @Test
    void anEstateThatKeepsAllHasBorneAllThoughItsMoneyBackIsUsedUp() throws IOException {
        Cli run = settle("id,age,balance,deathBenefit,moneyBack,moneyBackOwed,lastPayment,yearsInPool,date of death\n"
                + "a,70,500,1000,yes,0,100,2,2025-06-01\n");

        assertThat(run.succeeded().json().at("/members/0/recovery").asString()).contains("do not recover it again");
    }

    @Test
    void anEarlierDeathInAWidowsRowIsNeverPassedOverInSilence() throws IOException {
        String register =
                "id,age,balance,spouse age,spouse share,survivingLife,date of death\nw,70,1000,70,0.5,spouse,%s\n";
        String warning = "the spouse is still paid, for member 'w'";

        assertThat(settle(register.formatted("2025-12-19")).succeeded().err()).contains(warning);
        assertThat(settle(register.formatted(""), "--deaths", deaths("id,date of death\nw,2025-12-19\n"))
                        .succeeded()
                        .err())
                .contains(warning);
        Cli own = settle(register.formatted(""), "--deaths", deaths("id,life,date of death\nw,spouse,2025-12-19\n"));
        assertThat(own.succeeded().json().get("deaths").asInt()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"2026-01-01, 2025-12-20", "2025-06-01, 2025-05-31"})
    void nobodyForfeitsForADeathBeforeJoining(String joined, String died) throws IOException {
        settle("id,age,balance,joined,date of death\na,70,1000," + joined + "," + died + "\n")
                .refused("died before joining");
    }
}
