package org.fairpool.cli.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.cli.settle.SmallScheme.each;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** An administrator's list, with dates and no death rates, is settled as it stands. */
class MemberListTest {
    private static final String HEADER = "Member No.,Date of Birth,Sex,Fund value (£),Date of death\n";
    private static final String ROWS =
            "007,1955-06-30,M,1000,\n008,1955-02-01,F,2000,2026-12-31\n009,1954-12-31,M,3000,\n";

    @TempDir
    Path folder;

    private Path table;

    @BeforeEach
    void writeTable() throws IOException {
        table = Files.writeString(
                folder.resolve("table.csv"),
                "age,qx male,qx female\n70,0.1,0.05\n71,0.2,0.1\n72,0.5,0.2\n73,0.6,0.3\n");
    }

    private Cli settle(String list, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("list.csv"), list);
        return Cli.run(
                Stream.concat(Stream.of("settle", file, "--rule=proportional", "--format=json"), Stream.of(options))
                        .toArray());
    }

    @Test
    void ratesComeFromTheTableAndFatesFromTheDates() throws IOException {
        Cli run = settle(HEADER + ROWS, "--table", table, "--start=2026");

        // The expected losses are 100, 100 and 600, and 2,000 is released.
        assertThat(each(run, "q")).containsExactly(0.1, 0.05, 0.2);
        assertThat(each(run, "credit")).containsExactly(250.0, 250.0, 1500.0);
        assertThat(run.json().get("notes").toString())
                .contains("250.0% of that expected", "Survivors are credited 1,750.00 and estates 250.00");
    }

    @Test
    void aYearMayStartOnAnyDay() throws IOException {
        Cli run = settle(HEADER + ROWS.replace("2026-12-31", "2027-04-05"), "--table", table, "--start=2026-04-06");
        assertThat(each(run, "q")).containsExactly(0.1, 0.1, 0.2);
        assertThat(each(run, "loss")).containsExactly(0.0, 2000.0, 0.0);
    }

    @Test
    void aLaterDeathIsASurvivalAndAnEarlierOneIsRefused() throws IOException {
        Cli later = settle(HEADER + ROWS.replace("2026-12-31", "2027-01-01"), "--table", table, "--start=2026");
        assertThat(each(later, "credit")).containsOnly(0.0);
        assertThat(later.err()).contains("line 3", "survived the year");
        settle(HEADER + ROWS.replace("2026-12-31", "2025-12-31"), "--table", table, "--start=2026")
                .refused("line 3", "before the year");
    }

    @Test
    void theDeadMayBeListedApart() throws IOException {
        String list = "id,balance,q\n007,1000,0.1\n008,2000,0.05\n009,3000,0.2\n";
        Path deaths = Files.writeString(folder.resolve("deaths.csv"), "Member No.\n008\n");
        assertThat(each(settle(list, "--deaths", deaths), "credit")).containsExactly(250.0, 250.0, 1500.0);
        settle("id,balance,q,died\n008,1,0.1,no\n", "--deaths", deaths).refused("keep one of the two");

        Files.writeString(deaths, "id,DOD\n009,2027-02-01\n008,2026-03-01\n");
        assertThat(each(settle(list, "--deaths", deaths, "--start=2026"), "loss"))
                .containsExactly(0.0, 2000.0, 0.0);
        settle(list, "--deaths", deaths).refused("--start YEAR");

        Files.writeString(deaths, "id,DOD\n8,2026-03-01\n007,\n009,2026-03-01\n009,2026-03-01\n");
        settle(list, "--deaths", deaths, "--start=2026").refused("'8' is not in", "is blank", "'009' is there twice");
    }

    @Test
    void aLastDeathWithNoDateIsNotLost() throws IOException {
        Path deaths =
                Files.writeString(folder.resolve("deaths.csv"), "id,DOD,cause\na,2026-03-01,x\nb,2026-03-02,y\nc,,\n");
        settle("id,balance,q\na,1,0.1\nb,1,0.1\nc,1,0.1\n", "--deaths", deaths, "--start=2026")
                .refused("is blank");
    }

    @Test
    void nextYearsRegisterTakesNextYearsRates() throws IOException {
        Path out = folder.resolve("out");
        settle(HEADER + ROWS, "--table", table, "--start=2026", "--out", out).succeeded();
        Cli next = settle(Files.readString(out.resolve("next-register.csv")), "--table", table, "--start=2027");
        assertThat(each(next, "q")).containsExactly(0.2, 0.5);
        assertThat(each(next, "balance")).containsExactly(1250.0, 4500.0);
    }

    @Test
    void theClosingAgeNeedsARateOfItsOwn() throws IOException {
        String list = "id,age,sex,balance,q,died\na,70,F,10,,no\nb,73,M,10,,yes\n";
        settle(list, "--table", table, "--start=2026").refused("line 3", "age 73", "extendTo");
        Cli run = settle(list.replace(",,yes", ",0.7,yes"), "--table", table, "--start=2026");
        assertThat(each(run, "q")).containsExactly(0.05, 0.7);
        assertThat(run.err()).contains("1 of the 2 members have a q of their own");
    }

    @Test
    void aModelMayImproveAndExtendItsTable() throws IOException {
        // The odds are 1/4, 1/2 and 1, so they go on as 2 and 4.
        Files.writeString(table, "age,q\n70,0.2\n71,0.333333333333\n72,0.5\n73,0.55\n");
        String list = "id,age,balance,died\na,72,1,no\nb,73,1,no\nc,74,1,no\n";
        String model = "--model={id: life-table, file: '" + table + "', year: 2025, improvement: 0.1, ";
        List<Double> rates = each(settle(list, model + "extendTo: 75}", "--start=2026"), "q");
        assertThat(rates.get(0)).isCloseTo(0.9 * 0.5, within(1e-9));
        assertThat(rates.get(1)).isCloseTo(0.9 * 2 / 3, within(1e-9));
        assertThat(rates.get(2)).isCloseTo(0.9 * 0.8, within(1e-9));

        settle(list, model + "extendTo: 74}", "--start=2026").refused("age 74");
        settle(list, model + "extendTo: 73}", "--start=2026").refused("already reaches 73");
        settle(list, model + "extendTo: 80, closingAge: 72}", "--start=2026").refused("give one of them");
        Files.writeString(table, "age,q\n70,0.4\n71,0.3\n72,0.2\n73,0.1\n");
        settle(list, model + "extendTo: 80}", "--start=2026").refused("do not rise with age");
    }

    @Test
    void aModelOfHealthReadsTheState() throws IOException {
        Files.writeString(table, "age,from,well,ill,dead\n65,well,0.94,0.05,0.01\n65,ill,0.1,0.8,0.1\n");
        String model = "--model={id: matrices, file: '" + table + "'}";
        List<Double> rates =
                each(settle("id,age,state,balance,died\na,65,ill,1,no\nb,65,well,1,no\n", model, "--start=2026"), "q");
        assertThat(rates.get(0)).isCloseTo(0.1, within(1e-12));
        assertThat(rates.get(1)).isCloseTo(0.01, within(1e-12));
        settle("id,age,balance,died\na,65,1,no\n", model, "--start=2026").refused("no column 'state'");
    }

    @Test
    void selectRatesNeedTheYearsSinceSelection() throws IOException {
        String model = "--model={id: life-table, file: '" + table + "'}";
        Files.writeString(table, "select age,age,q\n70,70,0.01\n71,71,0.02\n,70,0.1\n,71,0.2\n,72,1\n");
        settle("id,age,balance,died\na,71,1,no\n", model, "--start=2026").refused("no column 'yearsInState'");
        String list = "id,age,yearsInState,balance,died\na,71,0,1,no\nb,71,1,1,no\n";
        assertThat(each(settle(list, model, "--start=2026"), "q")).containsExactly(0.02, 0.2);
    }

    @Test
    void nothingThatMovesMoneyIsGuessed() throws IOException {
        settle(HEADER + ROWS).refused("no column 'q'", "--table FILE --start YEAR");
        settle(HEADER + ROWS, "--table", table).refused("--start 2026");
        settle(HEADER + ROWS, "--start=06/04/2026").refused("2026-04-06");
        settle(HEADER + ROWS, "--table", table, "--model=lognormal").refused("one of the two");
        settle("id,balance,q,Date of death\na,1,0.1,\n").refused("--start YEAR");
        Cli sexless = settle("id,age,balance,died\na,70,1,no\nb,71,1,no\n", "--table", table, "--start=2026");
        assertThat(sexless.refused("depend on it").err()).containsOnlyOnce("no column 'sex'");
    }

    @Test
    void oneMemberIsExplainedWithinTheWholePool() throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), HEADER + ROWS);
        JsonNode members = Cli.json(
                        "explain", list, "--rule=proportional", "--table", table, "--start=2026", "--member=009")
                .at("/rules/0/members");
        assertThat(members).hasSize(1);
        assertThat(members.at("/0/slope").asDouble()).isCloseTo(0.75, within(1e-12));
        Cli.run("explain", list, "--rule=none", "--table", table, "--start=2026", "--member=9")
                .refused("'9'", "'007'");
    }
}
