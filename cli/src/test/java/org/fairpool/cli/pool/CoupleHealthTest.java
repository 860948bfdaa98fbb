package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * Each life ends well, ill or dead at chances of 1/4, 1/4 and 1/2, and is paid once. So a couple's end states are worth 1,
 * 1 and 1/2, which average 5/6, or 5/4 with the health factors. A survivor's credit is a third of the balance.
 */
class CoupleHealthTest {
    @Test
    void aHealthFactorMultipliesTheSpousesShare(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("moves.csv"),
                "age,from,well,ill,dead\n65,well,0.25,0.25,0.5\n65,ill,0,0.5,0.5\n66,well,0,0,1\n66,ill,0,0,1\n");
        Path scenario = Files.writeString(folder.resolve("couples.yaml"), """
                {years: 1, paths: 2, interest: 0, model: {id: matrices, file: moves.csv}, rule: alive-only, plan: annuity,
                 method: counts, healthFactors: {well: 1, ill: 2},
                 members: [{id: c, age: 65, balance: 3000, count: 4000000, spouse: {age: 65, sex: female, share: 0.5}}]}
                """);
        Path widow = Files.writeString(
                folder.resolve("widow.csv"),
                "id,age,balance,state,spouse age,spouse sex,spouse share,spouse state,end_state\nw,65,3000,well,65,female,0.5,well,spouse\n");
        double ofCredit = 1 / 3.0 / (5 / 6.0);
        double ofWellWidow = 0.5 * (1 / 1.25 + ofCredit);

        JsonNode income = Cli.json("simulate", scenario).at("/groups/0/years/0/memberIncome");
        JsonNode settled = Cli.json("settle", widow, "--scenario", scenario).at("/members/0");

        // The deaths of so many couples move a credit by under 0.001 of the balance.
        assertThat(income.get("p2.5").asDouble()).isCloseTo(ofWellWidow, within(0.002));
        assertThat(income.get("p97.5").asDouble()).isCloseTo(2 / 1.25 + ofCredit, within(0.002));
        assertThat(settled.get("loss").asDouble()).isCloseTo(3000 + 1000 - 3000 * ofWellWidow, within(0.005));
    }
}
