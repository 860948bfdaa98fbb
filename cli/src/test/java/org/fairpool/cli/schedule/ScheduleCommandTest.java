package org.fairpool.cli.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.api.Table;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ScheduleCommandTest {
    private static final Path EXAMPLE = Cli.file("examples/life-care.yaml");

    @ParameterizedTest
    @ValueSource(strings = {"fair", "2"})
    void givesTheReferencePremiumsUpliftsAndAccounts(String uplift) throws IOException {
        Table reference = Table.of("reference", Files.readString(Cli.file("reference/life-care.csv")));
        JsonNode young =
                Cli.json("schedule", EXAMPLE, "--set", "plan.uplift=" + uplift).at("/entrants/0");

        int checked = 0;
        for (int row = 0; row < reference.rows(); row++) {
            if (!reference.column("uplift").text(row).equals(uplift)) {
                continue;
            }
            int year = reference.column("year").integer(row);
            JsonNode account = young.at("/years/" + (year - 1) + "/account");
            if (!reference.column("onset").text(row).equals("never")) {
                int onset = reference.column("onset").integer(row);
                JsonNode move = young.get("onsets").get(onset - 1);
                account = year < onset ? account : move.get("accounts").get(year - onset);
                assertThat(move.get("uplift").asDouble())
                        .isCloseTo(reference.column("upliftAtOnset").number(row), within(1e-9));
            }
            assertThat(account.asDouble()).isCloseTo(reference.column("account").number(row), within(1e-9));
            assertThat(young.get("premiumPerUnitPayoff").asDouble())
                    .isCloseTo(reference.column("premiumPerUnitPayoff").number(row), within(1e-9));
            checked++;
        }
        assertThat(checked).isEqualTo(18);
    }

    @ParameterizedTest
    @CsvSource({
        "alive-only, gets a level 0.7576 a year",
        "gsa, gets a level 0.7576 a year",
        "equitable, gets a level 0.7576 a year",
        "proportional, A fair rule is assumed",
        "none, the scenario's 'none' may pay otherwise",
        "uniform, the scenario's 'uniform' may pay otherwise"
    })
    void saysFirstWhatTheScenariosRulePays(String rule, String headline, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("rates.csv"), "age,q\n60,0.2\n61,0.35\n62,1\n");
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), """
                {years: 2, interest: 0, model: {id: life-table, file: rates.csv}, rule: %s, plan: annuity,
                 members: [{id: all, age: 60, balance: 1000, count: 10}]}
                """.formatted(rule));

        JsonNode years = Cli.json("schedule", scenario).at("/entrants/0/years");

        // Among survivors the annuity in arrears is 0.8 + 0.8 * 0.65. Where estates are credited, 1 grows to 1.2.
        assertThat(years.at("/0/survivorsOnlyPayoff").asDouble()).isCloseTo(1 / 1.32, within(1e-12));
        assertThat(years.at("/1/survivorsOnlyPayoff").asDouble()).isCloseTo(1 / 1.32, within(1e-12));
        assertThat(years.at("/0/payoff").asDouble()).isCloseTo(1.2 / 1.65, within(1e-12));
        assertThat(Cli.run("schedule", scenario).out().split("\n\n", 2)[0]).containsIgnoringWhitespaces(headline);
    }

    @Test
    void saysThatAPriceLeavesOutWhatEstatesAreOwed(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("rates.csv"), "age,q\n60,0.5\n61,0.5\n62,1\n");
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), """
                {years: 2, interest: 0.25, model: {id: life-table, file: rates.csv}, rule: proportional, plan: smoothed, members: [
                  {id: plain, age: 60, balance: 1000}, {id: refunded, age: 60, balance: 1000, moneyBack: true}]}
                """);

        assertThat(Cli.run("schedule", scenario).out()).containsIgnoringWhitespaces("such as 'refunded', get less");
        assertThat(Cli.run("schedule", scenario, "--group=plain").succeeded().out())
                .doesNotContain("benefit");
    }

    @Test
    void aCoupleAndMoneyBackAreKindsOfTheirOwn(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("rates.csv"), "age,q\n60,0.5\n61,0.5\n62,1\n");
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), """
                {years: 2, interest: 0.25, model: {id: life-table, file: rates.csv}, rule: alive-only, plan: annuity, members: [
                  {id: single, age: 61, balance: 1000},
                  {id: couple, age: 61, balance: 1000, spouse: {age: 60, sex: female, share: 0.5}},
                  {id: refunded, age: 61, balance: 1000, moneyBack: true}]}
                """);

        JsonNode kinds = Cli.json("schedule", scenario, "--onset=1", "--out", folder.resolve("out"))
                .get("entrants");

        // The member is paid once, with chance 1/2. The widow gets half: with chance 1/4, and a year later 1/4.
        assertThat(kinds.at("/0/years/0/survivorsOnlyPayoff").asDouble()).isCloseTo(1 / 0.4, within(1e-9));
        assertThat(kinds.at("/1/years/0/survivorsOnlyPayoff").asDouble())
                .isCloseTo(1 / (0.4 + 0.5 * (0.25 * 0.8 + 0.25 * 0.64)), within(1e-9));
        // Half die at once and get 1 back, which is worth 0.4.
        assertThat(kinds.at("/2/years/0/survivorsOnlyPayoff").asDouble()).isCloseTo(0.6 / 0.4, within(1e-9));
    }

    @Test
    void splitsThePremiumAndSaysThatTheTableIsMadeUp(@TempDir Path out) {
        Cli run = Cli.run("schedule", EXAMPLE, "--onset=15", "--out", out).succeeded();

        assertThat(run.out()).contains("19.2404", "18.3377", "0.9027", "dependent from year 15", "made up");
        assertThat(out.resolve("report.html")).content().contains("made up");
    }

    @Test
    void pricesSeveralCareStatesWithRecovery(@TempDir Path folder) throws IOException {
        Path scenario = Files.writeString(folder.resolve("five.yaml"), """
                {format: 1, start: 2022, years: 1, paths: 1, seed: 1, interest: 0.03, model: sherris-wei,
                 rule: proportional, plan: {id: life-care, uplift: {M: 1.25, D: 3, MD: 3.25}},
                 members: [{id: a, age: 65, balance: 1, state: H}, {id: b, age: 65, balance: 1, state: M},
                           {id: c, age: 65, balance: 1, state: D}, {id: d, age: 65, balance: 1, state: MD}]}
                """);

        JsonNode entrants = Cli.json("schedule", scenario).get("entrants");

        assertThat(entrants.valueStream()
                        .mapToDouble(kind -> kind.get("premiumPerUnitPayoff").asDouble())
                        .toArray())
                .containsExactly(new double[] {20.646341, 21.379451, 24.469433, 23.935078}, within(5e-7));
        assertThat(entrants)
                .allSatisfy(kind -> assertThat(kind.get("annuityPremium").asDouble()
                                + kind.get("paidToEstates").asDouble())
                        .isCloseTo(kind.get("premiumPerUnitPayoff").asDouble(), within(1e-10)));
        Cli.run("schedule", scenario, "--set=plan.uplift=fair").refused("five.yaml", "needs two living states");
    }

    @Test
    void aLaterEntrantMeetsTheLaterInterestRates() {
        JsonNode later = Cli.json(
                "schedule", EXAMPLE, "--group=young", "--set=interest=[0.5,0.2,0]", "--set=members.young.joins=2");

        assertThat(later.at("/entrants/0/premiumPerUnitPayoff").asDouble()).isCloseTo(19.2403959944, within(1e-9));
    }

    @Test
    void showsAPlanWithoutAPromisePerUnitPaidIn() {
        JsonNode member = Cli.json("schedule", Cli.file("examples/alone.yaml"), "--group=60-to-H")
                .at("/entrants/0");

        assertThat(member.get("premiumPerUnitPayoff").isNull()).isTrue();
        // The reference income of a member alone, raised by Table 6's death rate.
        assertThat(member.at("/years/0/payoff").asDouble()).isCloseTo(33267.3879838 / 600000 * 1.0034, within(3e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --set=plan.uplift=-1        | uplift
            --set=plan.uplift={care: 2} | 'care'
            --set=plan=life-care        | 'uplift'
            --group=yung                | did you mean 'young'
            --joined=3                  | nobody joins at time 3
            --onset=46                  | no entrant can change state in year 46
            """)
    void refusesBadInput(String option, String words) {
        Cli.run("schedule", EXAMPLE, option).refused(words);
    }
}
