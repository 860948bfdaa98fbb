package org.fairpool.cli.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.api.Table;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** {@code settle --scenario}. In the small table q is a half until 73, so that at no interest ä is 1.75 at 71. */
class YearEndTest {
    private static final String COUPLES = "id,age,balance,spouse age,spouse share,died,spouse died\n";

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        Files.writeString(folder.resolve("table.csv"), "age,q\n70,0.5\n71,0.5\n72,0.5\n73,1\n");
        scenario = Files.writeString(
                folder.resolve("scheme.yaml"),
                "start: 2026\ninterest: 0\nmodel: {id: life-table, file: table.csv}\nrule: proportional\nplan: annuity\n");
    }

    private Cli settle(String register, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("register.csv"), register);
        return Cli.run(
                Stream.concat(Stream.of("settle", file, "--scenario", scenario, "--format=json"), Stream.of(options))
                        .toArray());
    }

    private static List<Double> each(Cli run, String field) {
        return run.succeeded()
                .json()
                .get("members")
                .valueStream()
                .map(member -> member.get(field).asDouble())
                .toList();
    }

    private String next(String out) throws IOException {
        return Files.readString(folder.resolve(out).resolve("next-register.csv"));
    }

    @Test
    void givesTheReferenceYearToTheCent() throws IOException {
        Table reference = Table.of("reference", Files.readString(Cli.file("reference/health-year.csv")));
        JsonNode members = Cli.json(
                        "settle",
                        Cli.file("examples/health-register.csv"),
                        "--scenario",
                        Cli.file("examples/open-pool.yaml"))
                .get("members");

        for (int row = 0; row < reference.rows(); row++) {
            for (String figure : List.of("loss", "credit", "balance", "payment")) {
                assertThat(members.get(row).get(figure).asDouble())
                        .isCloseTo(reference.column(figure).number(row), within(0.00999));
            }
        }
    }

    @Test
    void aRuleGoesByTheAgeAndSexOfASpouseWhoIsLeftAlone() throws IOException {
        Cli run = settle(
                "id,age,sex,balance,spouse age,spouse sex,spouse share,survivingLife,died\n"
                        + "widow,72,m,100,70,f,0.5,spouse,no\nsingle,70,f,100,,,,,no\ngone,70,f,100,,,,,yes\n",
                "--rule={id: survivors, weight: age + 10 * female}");
        assertThat(each(run, "credit")).containsExactly(50.0, 50.0, 0.0);
    }

    @Test
    void aTrendsRatesAreThoseOfTheRegistersYearThoughTheScenarioStartsLater() throws IOException {
        Files.writeString(
                folder.resolve("model.csv"),
                "entry,at,value\nformat,lee-carter,1\ndrift,k,-0.1\ncovariance,k*k,0\nk,2020,0\n"
                        + "a,70,-2\na,71,-1\na,72,0\nb,70,1\nb,71,1\nb,72,1\n");
        Files.writeString(
                scenario,
                "start: 2026\ninterest: 0\nmodel: {id: lee-carter, file: model.csv}\nrule: proportional\nplan: annuity\n");
        assertThat(each(settle("id,age,balance,year,died\na,70,100,2023,no\n"), "q")
                        .get(0))
                .isCloseTo(1 - Math.exp(-Math.exp(-2.3)), within(1e-12));
    }

    @Test
    void growsSharesPaysAndReconciles() throws IOException {
        Cli run = settle(
                "id,age,balance,lastPayment,died\na,70,1000,600,no\nb,70,1000,,yes\n",
                "--return=0.25",
                "--set=fee=0.16");

        // Each grows to 1,050, and gets half of what b leaves.
        assertThat(each(run, "balance")).containsExactly(1575.0, 525.0);
        assertThat(each(run, "payment")).containsExactly(900.0, 0.0);
        assertThat(run.json().at("/members/0/changePerCent").asDouble()).isEqualTo(50);
        assertThat(run.json().at("/members/0/fromReturn").asDouble()).isEqualTo(900 - 900 / 1.25);
        assertThat(run.json().get("reconciliation").valueStream().map(JsonNode::asDouble))
                .containsExactly(2000.0, 0.0, 0.0, 320.0, 420.0, 525.0, 900.0, 675.0, 0.0);
    }

    @Test
    void aJoinerHasPartOfTheRiskAndGrowth() throws IOException {
        // The second half of the leap year 2028.
        Cli run = settle(
                "id,age,balance,joined,year,died\na,70,1000,,2028,no\nb,70,1000,2028-07-02,,no\n", "--return=0.21");

        assertThat(each(run, "growth")).containsExactly(210.0, 100.0);
        assertThat(each(run, "q").get(1)).isCloseTo(1 - Math.sqrt(0.5), within(1e-12));
        assertThat(run.json().at("/reconciliation/paidIn").asDouble()).isEqualTo(1000);
        settle("id,age,balance,joined,died\nb,70,1,2027-01-01,no\n").refused("line 2", "after the year");
        settle("id,age,balance,joined,date of death\nb,70,1,2026-06-01,2026-05-31\n")
                .refused("line 2", "before joining");
    }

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
    void aFirstDeathLeavesTheIncomeOrTheSpousesShare() throws IOException {
        // One of each fate, so that the pool is as expected.
        String rows =
                "a,70,1000,70,50%,no,no\nb,70,1000,70,50%,no,yes\nc,70,1000,70,50%,yes,no\nd,70,1000,70,50%,yes,yes\n";
        Cli run = settle(COUPLES + rows, "--rule=alive-only", "--out", folder.resolve("out"));
        double both = 1.75 + 0.5 * (1.75 - (1 + 0.25 + 0.0625));
        double level = 4000 / (both + 1.75 + 0.875);

        assertThat(each(run, "payment").get(0)).isCloseTo(level, within(0.01));
        assertThat(each(run, "payment").get(1)).isCloseTo(level, within(0.01));
        assertThat(each(run, "payment").get(2)).isCloseTo(level / 2, within(0.01));
        assertThat(run.json().get("firstDeaths").asInt()).isEqualTo(2);

        // A list that repeats the member's death does not end the spouse's pension.
        Path deaths = Files.writeString(
                folder.resolve("deaths.csv"), "id,life,date of death\nc,member,2026-05-01\na,spouse,2027-05-01\n");
        JsonNode later = settle(next("out"), "--deaths", deaths).succeeded().json();
        assertThat(later.findValuesAsString("endState")).containsExactly("member", "member", "spouse");
        assertThat(later.get("year").asInt()).isEqualTo(2027);
    }

    @Test
    void anEndStateMaySpeakOfTheCoupleOrOfTheMember() throws IOException {
        String header = "id,age,balance,spouse age,spouse share,end_state\na,70,1,70,0.5,dead\n";

        assertThat(settle(header + "b,70,1,70,0.5,both\n").json().findValuesAsString("endState"))
                .containsExactly("dead", "both");
        assertThat(settle(header + "b,70,1,70,0.5,alive\n").json().findValuesAsString("endState"))
                .containsExactly("spouse", "both");
    }

    @Test
    void moneyBackFallsByWhatWasPaid() throws IOException {
        String register = "id,age,balance,money back,died\na,70,1000,yes,\nb,70,1000,yes,yes\nc,70,9000,no,\n";
        Cli first = settle(
                register, "--return=0.5", "--set=plan=level", "--rule=alive-only", "--out", folder.resolve("out"));
        assertThat(each(first, "balance").get(1)).isEqualTo(1000);

        Path deaths = Files.writeString(folder.resolve("deaths.csv"), "id\na\n");
        Cli second = settle(next("out"), "--return=0", "--set=plan=level", "--rule=alive-only", "--deaths", deaths);
        assertThat(each(second, "balance").get(0)).isCloseTo(1000 - 1000 / 1.875, within(0.005));
    }

    @Test
    void theRegisterCarriesTheReserveAndTheYear() throws IOException {
        settle(
                        "id,age,balance,died\na,70,1000,yes\nb,70,1000,yes\nc,70,1000,no\n",
                        "--rule=buffer",
                        "--start=2030-04-06",
                        "--out",
                        folder.resolve("out"))
                .succeeded();
        JsonNode later =
                settle(next("out"), "--rule=buffer", "--return=0.1").succeeded().json();

        // The reserve was filled to its cap of 150, and no death now empties it.
        assertThat(later.at("/reconciliation/openingReserve").asDouble()).isEqualTo(150);
        assertThat(later.at("/members/0/credit").asDouble()).isEqualTo(165);
        assertThat(later.get("year").asInt()).isEqualTo(2031);
        settle(next("out")).refused("the rule keeps none");
        settle(next("out"), "--rule=buffer", "--start=2031").refused("2031-04-06");
    }

    @Test
    void theTermsBesideAMemberFileAreDefaultsAndOthersAreWarnedOf() throws IOException {
        String register = "id,age,balance,died\na,70,1000,yes\n";
        String terms = Files.readString(scenario);
        Files.writeString(scenario, terms + "members: [{file: gone.csv, deathBenefitShare: 0.25}]");
        assertThat(each(settle(register), "loss")).containsExactly(750.0);

        Files.writeString(
                scenario,
                terms + "members: [{id: a, age: 70, balance: 1, moneyBack: true}, {id: b, age: 70, balance: 1}]");
        assertThat(settle(register).succeeded().err()).contains("their own 'moneyBack'");
    }

    @Test
    void aPlanThatLooksBackNeedsThePast() throws IOException {
        String register = "id,age,balance,yearsInPool,died\na,71,1000,1,no\n";

        assertThat(each(settle(register.replace(",1,", ",30,")), "payment")).containsExactly(666.67);
        settle(register, "--set=plan=level").refused("line 2", "'paidIn'");
        assertThat(settle(register.replace(",1,", ",0,"), "--set=plan=level")
                        .succeeded()
                        .err())
                .contains("'paidIn'");
    }

    @Test
    void refusesWithTheRowAndWritesNothing() throws IOException {
        Path out = folder.resolve("out");
        settle(COUPLES + "a,70,1,,0.5,no,\n", "--out", out).refused("line 2", "no age");
        settle(COUPLES + "a,70,1,70,1.5,no,\n", "--out", out).refused("line 2", "0 to 1");
        settle("id,age,balance,end_state\na,70,1,alive\nb,70,1,gone\n", "--out", out)
                .refused("line 3", "'gone'");
        settle("id,age,balance,end_state,died\na,70,1,alive,yes\n", "--out", out)
                .refused("line 2", "both dead", "alive");
        settle("id,age,balance,died,date of death\na,70,1,no,2026-03-01\n", "--out", out)
                .refused("line 2", "both dead");
        settle("id,age,balance,died\na,73,1,no\n", "--out", out).refused("line 2", "extendTo");
        settle("id,age,balance\na,70,1\n", "--out", out).refused("no column 'died'");
        settle("id,age,balance,died\na,70,1,no\n", "--return=3", "--out", out).refused("--return", "0.03");
        settle(COUPLES + "a,70,1,70,0.5,no,\n", "--set=plan=level", "--out", out)
                .refused("'level'", "couple");
        assertThat(out).doesNotExist();
    }

    private Path deaths(String text) throws IOException {
        return Files.writeString(folder.resolve("deaths.csv"), text);
    }

    private static List<String> endStates(Cli run) {
        return run.succeeded().json().findValuesAsString("endState");
    }

    @Test
    void anUnreadColumnOfTheDeathsThatCouldSayWhoDiedIsRefused() throws IOException {
        String register = COUPLES + "a,70,1,70,0.5,,\nb,70,1,70,0.5,,\n";
        Path deaths = deaths("id,Relationship\na,Wife\nb,Self\n");
        String message = settle(register, "--deaths", deaths).refused("'Wife'").err();
        String pasted = message.substring(message.indexOf("{path:"), message.lastIndexOf('}') + 1);

        assertThat(endStates(settle(register, "--deaths", pasted))).containsExactly("member", "spouse");
        settle(register, "--deaths", deaths("id,Type\na,Member\nb,Other\n")).refused("'Other'");
        assertThat(endStates(settle(register, "--deaths", deaths("id,Type\na,Member\n"))))
                .containsExactly("spouse", "both");

        Path plain = Files.writeString(folder.resolve("plain.csv"), "id,balance,q\na,1,0.1\nb,1,0.1\n");
        Cli.run("settle", plain, "--rule=proportional", "--deaths", deaths("id,life\na,spouse\n"))
                .refused("who died", "--scenario");
    }

    @Test
    void soIsOneOfTheRegisterUnlessItDescribesTheLivingToo() throws IOException {
        String register = "id,age,balance,spouse age,spouse share,died,Kin\na,70,1,70,0.5,yes,wife\nb,70,1,70,0.5,no,";

        settle(register + "\n").refused("'wife'", "--column life=Kin");
        assertThat(endStates(settle(register + "\n", "--column=life=Kin", "--out", folder.resolve("out"))))
                .containsExactly("member", "both");
        assertThat(endStates(settle(next("out")))).containsExactly("member", "both");
        assertThat(endStates(settle(register + "husband\n"))).containsExactly("spouse", "both");
    }

    @Test
    void aChoiceOfColumnsServesTheDeathsAndLaterYears() throws IOException {
        String register = "Roll,Office,age,balance,spouse age,Widow %\nr1,7,70,1000,70,50\nr2,7,70,1000,70,50\n";
        settle(register).refused("--column id=Roll");
        Path deaths = deaths("Name,Roll\nAnn,r1\n");
        Cli first = settle(
                register,
                "--column=id=Roll",
                "--column=spouseShare=Widow %",
                "--deaths",
                deaths,
                "--out",
                folder.resolve("out"));
        assertThat(endStates(first)).containsExactly("spouse", "both");

        deaths("Name,Roll\nBob,r2\n");
        Cli second = settle(next("out"), "--deaths", deaths);
        assertThat(endStates(second)).containsExactly("spouse", "spouse");
        assertThat(settle(next("out"), "--deaths", deaths, "--column=id=Roll")
                        .succeeded()
                        .json()
                        .get("members"))
                .isEqualTo(second.json().get("members"));
    }

    @Test
    void aColumnThatAChoiceSetAsideStaysAside() throws IOException {
        settle("id,age,Now,balance,died\na,60,70,1750,no\n", "--column=age=Now", "--out", folder.resolve("out"))
                .succeeded();

        // 750 is left, and ä is 1.5 at 72.
        assertThat(each(settle(next("out")), "payment")).containsExactly(500.0);
    }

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

    @Test
    void warnsOfAJoinerWhosePlanCountsOnAWholeYearAndOfAWidowAtTheClosingAge() throws IOException {
        String joiner = "id,age,balance,joined,died\na,70,1000,2026-12-30,no\n";

        assertThat(settle(joiner, "--return=0", "--set=plan=smoothed")
                        .succeeded()
                        .err())
                .contains("a whole year's growth");
        assertThat(settle(joiner, "--return=0").succeeded().err()).doesNotContain("a whole year's growth");
        assertThat(settle(COUPLES + "a,70,1000,72,0.5,yes,no\nb,70,1000,72,0.5,no,no\n")
                        .succeeded()
                        .err())
                .contains("closes at the age now reached by member 'a'");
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
    void explainTakesTheReserveOfAFallbackAsSettleDoes() throws IOException {
        Path register = Files.writeString(folder.resolve("pair.csv"), "id,age,balance\na,70,1000\nb,70,1000\n");
        Cli run = Cli.run("explain", register, "--scenario", scenario, "--set=fallbackRule=buffer", "--set=reserve=50");

        assertThat(run.succeeded().out()).contains("expects to share 1,000.00");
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

    @Test
    void theExampleSchemeSettlesTwoYears() {
        Path scheme = Cli.file("examples/scheme");
        JsonNode first = Cli.json(
                "settle",
                scheme.resolve("members.csv"),
                "--scenario",
                scheme.resolve("scheme.yaml"),
                "--return=0.05",
                "--deaths",
                scheme.resolve("deaths-2026.csv"),
                "--out",
                folder.resolve("2026"));
        JsonNode second = Cli.json(
                "settle",
                folder.resolve("2026/next-register.csv"),
                "--scenario",
                scheme.resolve("scheme.yaml"),
                "--return=-0.01",
                "--deaths",
                scheme.resolve("deaths-2027.csv"));

        assertThat(second.at("/reconciliation/opening")).isEqualTo(first.at("/reconciliation/closing"));
        // The lists have 11 and 18 deaths, and two of 2027's are of one couple.
        assertThat(first.get("deaths").asInt() + first.get("firstDeaths").asInt())
                .isEqualTo(11);
        assertThat(second.get("deaths").asInt() + second.get("firstDeaths").asInt())
                .isEqualTo(17);
    }
}
