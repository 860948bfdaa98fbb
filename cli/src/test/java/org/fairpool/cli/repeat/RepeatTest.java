package org.fairpool.cli.repeat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatTest {
    @TempDir
    Path folder;

    private Path table;
    private Path report;

    @BeforeEach
    void run() throws IOException {
        table = Files.writeString(folder.resolve("rates.csv"), "age,q\n60,0.1\n61,0.2\n");
        report = folder.resolve("report");
        Cli.run("table", table, "--out", report).succeeded();
    }

    @Test
    void aSimulationRepeatsThoughItsTimeDiffers() {
        Cli.run("simulate", Cli.file("examples/open-pool.yaml"), "--paths", 2, "--seed", 5, "--out", report)
                .succeeded();
        Path again = folder.resolve("again");
        assertThat(Cli.run("repeat", report, "--out", again).succeeded().out())
                .containsIgnoringWhitespaces("to the last digit");
        assertThat(again.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void aChangeInTheLastDigitOfAnInputIsNamedAndFails() throws IOException {
        Files.writeString(table, "age,q\n60,0.1\n61,0.20000000000000004\n");
        Cli run = Cli.run("repeat", report.resolve("run.json"));
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("rates.csv has changed");
        assertThat(run.out()).contains("tables[0].rates[1].q");
    }

    @Test
    void refusesWhatCannotBeRepeated() throws IOException {
        Cli.run("repeat", folder).refused("run.json", "no such file");
        Cli.run("repeat", report.resolve("result.json")).refused("is not the record of a run");
        Cli.run("repeat", table).refused("is not the record of a run");
        Files.delete(table);
        Cli.run("repeat", report).refused("rates.csv", "--in DIR");

        Path record = report.resolve("run.json");
        Files.writeString(record, Files.readString(record).replace("\"format\" : 1", "\"format\" : 2"));
        Cli.run("repeat", report).refused("has format 2");
    }
}
