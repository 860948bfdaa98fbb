package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whom a run's opening words are true of. Next to nobody dies for two years, so 10,000 buys two payments of 5,000. */
class HeadlineTest {
    private static final String MEMBER = "{id: a, age: 60, balance: 10000, count: 3";

    @TempDir
    Path folder;

    private String run(String command, String members, Object... options) throws IOException {
        Files.writeString(folder.resolve("table.csv"), "age,q\n60,0\n61,1e-9\n62,1\n");
        Path scenario = Files.writeString(folder.resolve("pool.yaml"), """
                {years: 2, paths: 2, interest: 0, model: {id: life-table, file: table.csv}, rule: proportional, plan: annuity,
                 members: [%s]}
                """.formatted(members));
        Cli run = Cli.run(Stream.concat(Stream.of(command, scenario), Stream.of(options))
                        .toArray())
                .succeeded();
        return (run.out() + run.err()).replaceAll("\\s+", " ");
    }

    @Test
    void aWithdrawalLowersTheIncomeThatIsShown() throws IOException {
        String members = MEMBER + ", withdrawals: {1: 0.8}}";

        assertThat(run("simulate", members)).contains("5,000 in their first year, and 1,000 if alive in year 2");
        assertThat(run("compare", members)).contains("50,000 10,000 10,000 to 10,000");
    }

    @Test
    void thoseWhoWithdrawUnalikeHaveAMeanAndNoRange() throws IOException {
        String members =
                MEMBER + ", reportAs: all}, {id: b, age: 60, balance: 10000, reportAs: all, withdrawals: {1: 0.8}}";

        // Three get 5,000, and one 1,000.
        assertThat(run("simulate", members)).contains("all 10,000 5,000 4,000 ").doesNotContain("4,000 to");
    }

    @Test
    void aGroupOfUnlikeTermsIsNotSpokenOfAsOneMember() throws IOException {
        String members = MEMBER + ", reportAs: all}, {id: b, age: 60, balance: 10000, reportAs: all, plan: level}";

        assertThat(run("simulate", members))
                .startsWith("In group all")
                .contains("The group mixes terms", "the annuity and level plans");
    }

    @Test
    void aRankingSaysThatItCountsHeadsWhereBalancesDiffer() throws IOException {
        String caveat = "Members count alike";

        assertThat(run("compare", MEMBER + "}, {id: b, age: 60, balance: 500}")).contains(caveat);
        assertThat(run("compare", MEMBER + "}")).doesNotContain(caveat);
    }

    @Test
    void theReserveOfAFallbackThatNeverServesIsNoGift() throws IOException {
        assertThat(run(
                        "compare",
                        MEMBER + "}",
                        "--set=reserve=600",
                        "--set=fallbackRule=buffer",
                        "--rules=proportional,buffer"))
                .contains("The figures of buffer include the gift", "which proportional did not get");
    }

    @Test
    void aRulesOwnStandInUsesNoReserveAndCountsOnlyYearsWithMembers() throws IOException {
        // In the second year one is sure to die beside others who are not, and after the third all are dead.
        String members = MEMBER + "}, {id: b, age: 61, balance: 500, plan: {id: level, drawdown: 0.1}}";

        assertThat(run(
                        "simulate",
                        members,
                        "--set=years=9",
                        "--set=rule=equitable",
                        "--set=reserve=600",
                        "--set=fallbackRule=buffer"))
                .contains("of the 6 years with members", "runs without the opening reserve");
    }

    @Test
    void aReserveIsValuedAtWhatItHoldsWhateverThePrices() throws IOException {
        Files.writeString(
                folder.resolve("paths.csv"), "path,year,return,cpi\n1,1,0,0\n1,2,0,0\n2,1,0,0.4\n2,2,0,0.4\n");

        // Nothing is shared, so all 600 is left of the 30,000 paid in.
        assertThat(run(
                        "simulate",
                        MEMBER + "}",
                        "--set=rule=buffer",
                        "--set=reserve=600",
                        "--set=returns={file: " + folder.resolve("paths.csv") + "}",
                        "--set=inflation=cpi"))
                .contains("Its present value is 2,000 for each 100,000");
    }

    @Test
    void aSolutionForAGroupThatKeepsJoiningNamesItsGeneration() throws IOException {
        String members = MEMBER + ", joins: {from: 0, to: 1}}";

        assertThat(run("solve", members, "--group=a", "--key=fee", "--between=0,0.5", "--for=moneysWorth>=0.72"))
                .contains("is 0.2 (", "That is for those who join at time 0");
    }
}
