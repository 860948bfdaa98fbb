package org.fairpool.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.api.Table;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ModelCommandTest {
    private static Table read(Path file) {
        return Tables.read(file, ReadOptions.NONE, new Inputs());
    }

    private static List<String> states(JsonNode json) {
        return json.get("states").valueStream().map(JsonNode::asString).toList();
    }

    @Test
    void givesZhouAndDhaenesTable6() {
        double[][] printed = {
            {0.9409, 0.0519, 0.0030, 0.0008, 0.0034},
            {0, 0.9797, 0, 0.0120, 0.0083},
            {0.1343, 0.0208, 0.7950, 0.0226, 0.0273},
            {0, 0.1245, 0, 0.8288, 0.0467},
            {0, 0, 0, 0, 1}
        };

        JsonNode json = Cli.json("model", "sherris-wei", "--age", 60, "--year", 2022);

        assertThat(states(json)).containsExactly("H", "M", "D", "MD", "Dead");
        for (int from = 0; from < printed.length; from++) {
            assertThat(json.get("matrix")
                            .get(from)
                            .valueStream()
                            .mapToDouble(JsonNode::asDouble)
                            .toArray())
                    .containsExactly(printed[from], within(0.00005));
        }
    }

    @Test
    void givesTheReferenceAnnuities() {
        Table reference = read(Cli.file("reference/annuities.csv"));
        assertThat(reference.rows()).isEqualTo(12);
        for (int row = 0; row < reference.rows(); row++) {
            JsonNode factors = Cli.json(
                            "model",
                            "sherris-wei",
                            "--interest=0.03",
                            "--age=" + reference.column("age").text(row),
                            "--year=" + reference.column("year").text(row),
                            "--sex=" + reference.column("sex").text(row))
                    .get("annuityDue");

            assertThat(factors.propertyNames()).containsExactly("H", "M", "D", "MD");
            for (String state : factors.propertyNames()) {
                assertThat(factors.get(state).asDouble())
                        .isCloseTo(reference.column(state).number(row), within(1e-9));
            }
        }
    }

    @Test
    void givesTheMatricesOfTheRetirementIncomeToolkit() {
        String outside = System.getProperty("fairpool.outside", "");
        assumeTrue(!outside.isEmpty(), "the property fairpool.outside is not set");
        Table expected = read(Path.of(outside, "rit/three-state-matrices.csv"));
        assertThat(expected.rows()).isEqualTo(72);
        for (int first = 0; first < expected.rows(); first += 6) {
            JsonNode json = Cli.json(
                    "model",
                    "intensity",
                    "--set=file="
                            + Path.of(
                                    outside,
                                    "rit",
                                    expected.column("parameters").text(first)),
                    "--set=ageOrigin=65",
                    "--set=ageUnit=10",
                    "--set=yearOrigin=1997",
                    "--set=yearUnit=10",
                    "--age=" + expected.column("age").text(first),
                    "--year=" + expected.column("year").text(first),
                    "--sex=" + expected.column("sex").text(first));

            for (int row = first; row < first + 6; row++) {
                int from = states(json).indexOf(expected.column("from").text(row));
                int to = states(json).indexOf(expected.column("to").text(row));
                assertThat(json.get("matrix").get(from).get(to).asDouble())
                        .isCloseTo(expected.column("p").number(row), within(1e-14));
            }
        }
    }

    @Test
    void splitsLifeExpectancyByStateInAModelWithMemory(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("care.csv"),
                "age,active_q,incidence,dependent_q_0,dependent_q_1\n70,.1,.2,.5,.3\n71,.2,.4,.5,.3\n72,1,0,1,1\n");

        JsonNode json = Cli.json("model", "care-table", "--age=70", "--set=file=" + table);
        JsonNode later = Cli.json(
                "model", "care-table", "--age=70", "--set=file=" + table, "--state=dependent", "--years-in-state=3");

        assertThat(json.at("/lifeExpectancy/active").asDouble()).isCloseTo(0.5 + 0.7 + 0.28, within(1e-14));
        assertThat(json.at("/lifeExpectancy/dependent").asDouble()).isCloseTo(0.2 + 0.38, within(1e-14));
        assertThat(json.at("/years/2/chances/dead").asDouble()).isCloseTo(0.34, within(1e-14));
        assertThat(later.at("/lifeExpectancy/dependent").asDouble()).isCloseTo(0.5 + 0.7 + 0.49, within(1e-14));
    }

    @Test
    void saysThatTheExampleTableIsMadeUpInEveryFormat(@TempDir Path folder) throws IOException {
        Path renamed = Files.copy(Cli.file("examples/data/care-illustrative.csv"), folder.resolve("dav.csv"));
        for (String format : List.of("table", "json", "csv")) {
            Cli run = Cli.run("model", "care-table", "--age=65", "--set=file=" + renamed, "--format=" + format);

            assertThat(run.succeeded().out() + run.err()).contains("made up");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sherris-wei --age=60                               | --year
            sherris-wei --age=111 --year=2022                  | age 111 is outside the model; give an age from 0 to 110
            sherris-wei --age=60 --year=2022 --interest=3      | write 3% as 0.03
            sherris-wei --age=60 --year=2022 --state=Dead      | 'Dead' is not a living state
            sherris-wei --age=60 --year=2022 --sex=x           | use male or female
            sherris-wei --age=60 --year=2022 --set=fraily=true | did you mean 'frailty'
            sheris-wei --age=60                                | did you mean 'sherris-wei'
            care-table --age=60                                | 'file'
            """)
    void refusesBadInput(String arguments, String words) {
        Cli.run((Object[]) ("model " + arguments).split(" ")).refused(words);
    }
}
