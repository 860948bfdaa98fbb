package org.fairpool.cli.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.api.Table;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** {@code settle --scenario}. */
class YearEndTest extends SmallScheme {
    private static final String COUPLES = "id,age,balance,spouse age,spouse share,died,spouse died\n";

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
    void explainTakesTheReserveOfAFallbackAsSettleDoes() throws IOException {
        Path register = Files.writeString(folder.resolve("pair.csv"), "id,age,balance\na,70,1000\nb,70,1000\n");
        Cli run = Cli.run("explain", register, "--scenario", scenario, "--set=fallbackRule=buffer", "--set=reserve=50");

        assertThat(run.succeeded().out()).contains("expects to share 1,000.00");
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
