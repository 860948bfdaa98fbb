package org.fairpool.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource({"level-pool, scenario", "life-care, scenario", "endowment, contract", "merton, retiree"})
    void theKindIsToldFromTheContent(String example, String kind) {
        JsonNode file =
                Cli.json("check", Cli.file("examples/" + example + ".yaml")).at("/files/0");

        assertThat(file.get("kind").stringValue()).isEqualTo(kind);
        assertThat(file.get("valid").booleanValue()).isTrue();
    }

    @Test
    void faultsInKeysPluginsAndMemberFilesComeAtOnce() throws IOException {
        write("members.csv", "id,age,balance,state\na,60,1000,H\nb,sixty,1000,H\nc,70,1000,X\n");
        Path scenario = write("pool.yaml", """
                start: 2022
                years: 2.5
                intrest: 0.03
                model: sherris-wei
                rule: proportinal
                plan: {id: annuity, hurdle: 7}
                members:
                  - {file: members.csv}
                  - {id: d, age: 60, balance: .nan}
                """);

        Cli run = Cli.run("check", scenario, "--format", "json")
                .refused(
                        "line 2, years",
                        "did you mean 'interest'?",
                        "did you mean 'proportional'?",
                        "line 6, plan.hurdle",
                        "members.csv, line 3",
                        "members.csv, line 4",
                        "line 9, members[1].balance");

        assertThat(run.json().at("/files/0/faults")).hasSize(7);
    }

    @Test
    void aPlansParametersAreCheckedAgainstTheModel() throws IOException {
        String scenario = Files.readString(Cli.file("examples/alone.yaml"))
                .replace("plan: annuity", "plan: {id: level, multiples: {H: 1, Q: 3}}");

        Cli.run("check", write("pool.yaml", scenario)).refused("pool.yaml", "'Q'");
    }

    @Test
    void eachPlansFaultComesWithThoseOfTheKeys() throws IOException {
        Path scenario = write("pool.yaml", """
                start: 2022
                years: 5
                interest: 0.03
                fees: 0.01
                model: sherris-wei
                rule: proportional
                plan: {id: level, multiples: {Q: 3}}
                members:
                  - {id: a, age: 60, balance: 1}
                  - {id: b, age: 61, balance: 1}
                  - {id: c, age: 62, balance: 1, plan: {id: level, multiples: {R: 3}}}
                  - {id: d, age: 63, balance: -1}
                """);

        Cli run = Cli.run("check", scenario, "--format", "json").refused("'fees'", "'Q'", "'R'", "members[3].balance");

        assertThat(run.json().at("/files/0/faults")).hasSize(4);
    }

    @Test
    void itGoesOnPastAFileThatIsNoneOfTheKinds() throws IOException {
        Path vague = write("vague.yaml", "model: sherris-wei\nage: 60");

        Cli run = Cli.run(
                        "check",
                        write("empty.yaml", "# none"),
                        vague,
                        write("m.csv", "id,age\na,60"),
                        Cli.file("examples/alone.yaml"))
                .refused("the file is empty", "--as", "m.csv: this is not a scenario");

        assertThat(run.out()).contains("empty.yaml has 1 fault.", "alone.yaml is a valid scenario.");
        Cli.run("check", vague, "--as", "retiree").refused("'wealth' is missing");
    }

    @ParameterizedTest
    @CsvSource({
        "years: 20, years: 501, 500",
        "paths: 1, paths: 10000001, 10000000",
        "'age: 60,', 'age: 60, count: 50000001,', 50000000",
        "'age: 60,', 'age: 60, count: 20000000,', '50,000,000'"
    })
    void aScenarioPastALimitIsRefused(String from, String to, String limit) throws IOException {
        String scenario = Files.readString(Cli.file("examples/alone.yaml")).replace(from, to);

        Cli.run("check", write("pool.yaml", scenario)).refused("pool.yaml", limit);
    }
}
