package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report must say so that its figures are not misread. All die at 62, so each figure has a closed form. */
class PlainReadingTest {
    private static final String THREE = "{id: all, age: 60, balance: 10000, count: 3}";

    @TempDir
    Path folder;

    private Path scenario(String members) throws IOException {
        Files.writeString(folder.resolve("table.csv"), "age,q\n58,0\n59,0\n60,0\n61,0\n62,1\n");
        return Files.writeString(folder.resolve("pool.yaml"), """
                years: 2
                paths: 2
                interest: 0
                model: {id: life-table, file: table.csv}
                rule: proportional
                plan: annuity
                members:\s""" + "[" + members + "]");
    }

    private static String prose(Object... arguments) {
        return Cli.run(arguments).succeeded().out().replaceAll("\\s+", " ");
    }

    @Test
    void aLivingMembersIncomeLeavesOutTheWidowed() throws IOException {
        // The older member dies in year 2, and the spouse gets half for two years: 10,000 buys 5,000 a year.
        Path pool = scenario("{id: old, age: 61, balance: 10000, count: 3, spouse: {age: 59, sex: male, share: 0.5}}");
        assertThat(prose("simulate", pool))
                .startsWith("A member of group old who pays in 10,000 may expect 5,000 in their first year. A widowed")
                .contains("Survivors include widowed spouses");

        // The single are paid 5,000 twice. Beside as many widowed on 2,500, the survivors' mean is 3,750.
        Path both =
                scenario("{id: a, reportAs: all, age: 61, balance: 10000, spouse: {age: 59, sex: male, share: 0.5}},"
                        + " {id: b, reportAs: all, age: 60, balance: 10000}");
        assertThat(prose("simulate", both)).containsPattern("all 10,000 5,000 3,750 [\\d,]+ to [\\d,]+ 5,000 ");
    }

    @Test
    void aYearThatFewOfAGroupReachIsLeftBlank() throws IOException {
        // One in 200 of the old lives through year 2, and all the young through year 3. So the old have one year to
        // show.
        Files.writeString(folder.resolve("few.csv"), "age,qx\n58,0\n59,0\n60,0\n61,0.995\n62,0\n63,1\n");
        Path pool = Files.writeString(
                folder.resolve("few.yaml"),
                "{years: 3, paths: 4, interest: 0, model: {id: life-table, file: few.csv}, rule: none, plan: annuity,"
                        + " members: [{id: old, age: 60, balance: 10000, count: 10000}, {id: young, age: 58, balance: 10000}]}");

        assertThat(prose("simulate", pool))
                .containsPattern("old 10,000 [\\d,]+ young 10,000 [\\d,]+ [\\d,]+ [\\d,]+ to");
    }

    @Test
    void aGroupOfSeveralAgesIsNotPassedOffAsOneMember() throws IOException {
        // They are paid a half and a quarter.
        Path pool = scenario(
                "{id: a, reportAs: all, age: 60, balance: 10000}, {id: b, reportAs: all, age: 58, balance: 10000}");

        assertThat(prose("simulate", pool))
                .startsWith("In group all, the first year's income averages 3,750 for 10,000 paid in. The group mixes"
                        + " ages 58 to 60,")
                .doesNotContain("if alive");
        assertThat(prose("compare", pool)).contains("Where a group mixes ages");
        assertThat(prose("simulate", scenario(THREE))).doesNotContain("mixes", "widowed");
    }

    @Test
    void aReserveIsNamedBesideTheRankingAtItsPresentValue() throws IOException {
        // A reserve that only earns the interest keeps its value, a tenth of what is paid in, whatever the inflation.
        Path out = folder.resolve("gift");
        String text = prose(
                "compare",
                scenario(THREE),
                "--rules=proportional,{id: buffer, share: 0, cap: 1}",
                "--set=reserve=3000",
                "--set=interest=0.1",
                "--set=inflation=0.05",
                "--out",
                out);
        Cli.run("figures", out, "--only=*.tex").succeeded();

        String[] words = {
            "opening reserve, worth 10,000 for each 100,000 paid in, which proportional did not get",
            "with a present value of 10,000 for each 100,000 paid in"
        };
        assertThat(text.substring(0, text.indexOf("To a member"))).contains(words);
        assertThat(out.resolve("figures/ranking.tex")).content().contains(words).contains("\\label{tab:gift-ranking}");
        assertThat(Files.readString(out.resolve("report.html")))
                .as("the caption of the chart of differences")
                .contains("within the noise. The figures of buffer");
        // 3,000 × 1.1² / 1.05² in real terms.
        assertThat(out.resolve("figures/reserve-left.tex")).content().contains("(currency)", "3,293 & 10,000");
    }

    @Test
    void thePoolsSubsidyIsNamedAsASize() throws IOException {
        assertThat(prose("compare", scenario(THREE), "--rank-by=subsidy"))
                .startsWith("Under proportional, the mean absolute subsidy is 0.00%")
                .contains("counts a loss like a gain");
    }

    @Test
    void aSweepLeadsWithWhatItChangesAndShowsTheRestOnce() throws IOException {
        // A hurdle of -50% pays 2/3 and then 4/3 of the level income. At a risk aversion of 2, that is worth 8/9 of it.
        Path out = folder.resolve("out");
        String text = prose(
                "compare",
                scenario(THREE),
                "--plans=smoothed,annuity",
                "--vary=annuity.hurdle=-0.5,0",
                "--vary=seed=1,2",
                "--risk-aversion=2",
                "--out",
                out);

        assertThat(text)
                .startsWith("Under annuity, the equivalent annuity runs from 88.89%")
                .contains("Under smoothed, the equivalent annuity is 100.00% throughout.");
        Cli.run("figures", out, "--only=risk.tex,heat-map*").succeeded();
        assertThat(Files.readAllLines(out.resolve("figures/risk.tex")))
                .filteredOn(line -> line.contains("smoothed"))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("any &"));
        assertThat(out.resolve("figures")).isDirectoryNotContaining("glob:**smoothed*");
        assertThat(out.resolve("figures/heat-map.svg")).content().contains("88.9%");
        assertThat(out.resolve("figures/heat-map-money-s-worth-annuity.svg"))
                .content()
                .contains("100% throughout")
                .doesNotContain("200%");
        assertThat(Files.readAllLines(out.resolve("pool.csv"))).hasSize(1 + 2 * 4);
    }
}
