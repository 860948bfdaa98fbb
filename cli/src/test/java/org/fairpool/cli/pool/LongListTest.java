package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A list with one member a row is reported in groups, and scaled. */
class LongListTest {
    @TempDir
    Path folder;

    private Cli simulate(String keys, String setting) throws IOException {
        Files.writeString(folder.resolve("members.csv"), """
                id,DOB,Sex,Fund value
                a,1940-06-30,M,300
                b,1960-06-30,F,100
                c,1955-06-30,M,99.99
                d,1960-01-02,F,200
                """);
        Path scenario = Files.writeString(
                folder.resolve("pool.yaml"),
                "{start: 2026, years: 2, paths: 2, interest: 0.03, model: lognormal, rule: proportional, plan: annuity,"
                        + " members: [{file: members.csv, " + keys + "}]}");
        return Cli.run("simulate", scenario, "--set", setting, "--format=json");
    }

    private List<String> groups(String keys) throws IOException {
        return simulate(keys, "scale=1")
                .succeeded()
                .json()
                .get("groups")
                .valueStream()
                .map(group ->
                        group.get("id").asString() + ": " + group.get("count").asInt())
                .toList();
    }

    @Test
    void datesOfBirthAreReportedByAgeInOrder() throws IOException {
        assertThat(groups("reportBy: age")).containsExactly("Age 65: 2", "Age 70: 1", "Age 85: 1");
    }

    @Test
    void aCutBelongsToTheBandAboveIt() throws IOException {
        assertThat(groups("reportBy: age, bands: [70]")).containsExactly("Age under 70: 2", "Age 70 and over: 2");
        assertThat(groups("reportBy: balance, bands: [100, 300]"))
                .containsExactly(
                        "Fund value under 100: 1", "Fund value 100 to under 300: 2", "Fund value 300 and over: 1");
    }

    @Test
    void bandsNeedRisingCutsAndAColumnOfNumbers() throws IOException {
        simulate("bands: [70]", "scale=1").refused("reportBy");
        simulate("reportBy: age, bands: [70, 70]", "scale=1").refused("do not rise");
        simulate("reportBy: sex, bands: [1]", "scale=1").refused("line 2", "not a number");
    }

    @Test
    void aGroupOfManyAgesIsPointedOut() throws IOException {
        assertThat(simulate("reportBy: sex", "scale=1").succeeded().out()).contains("years apart in age");
        assertThat(simulate("reportBy: age", "scale=1").succeeded().out()).doesNotContain("years apart in age");
    }

    @Test
    void oneRuleAtSeveralSizesIsSummedUpInOneSentence() throws IOException {
        simulate("reportAs: all", "scale=1").succeeded();
        String text = Cli.run("compare", folder.resolve("pool.yaml"), "--vary=scale=0.5,2")
                .succeeded()
                .out();
        assertThat(text.replaceAll("\\s+", " "))
                .containsOnlyOnce("Under proportional")
                .contains("(scale=0.5)", "first run is of 2 members", "last of 8 members")
                .doesNotContain("Rank");
    }

    @ParameterizedTest
    @CsvSource({"0.01, 1, 300", "0.5, 2, 399.99", "1.5, 6, 1099.98", "3, 12, 2099.97"})
    void aScaleDropsOrRepeatsRowsEvenly(double scale, int members, double paidIn) throws IOException {
        JsonNode all =
                simulate("reportAs: all", "scale=" + scale).succeeded().json().at("/groups/0");
        assertThat(all.get("count").asInt()).isEqualTo(members);
        assertThat(all.get("paidIn").asDouble()).isCloseTo(paidIn, within(1e-9));
    }
}
