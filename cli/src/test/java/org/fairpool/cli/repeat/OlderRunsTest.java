package org.fairpool.cli.repeat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.fairpool.reports.Reports;
import org.fairpool.reports.repeat.Repetition;
import org.fairpool.reports.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Folders that each release saved, less the files that a repeat does not read. Version 1.0 has one for each command, two
 * that ran its manual's plugins as they were compiled then, and one whose incomes have been corrected. Version 1.1 has
 * its new commands, keys and formats.
 */
class OlderRunsTest {
    private static final Path FILES = Cli.file("cli/src/test/resources/compatibility/1.0");

    @TempDir
    Path folder;

    static List<Path> saved() throws IOException {
        try (Stream<Path> folders = Files.walk(FILES.getParent(), 3)) {
            return folders.filter(each -> each.getParent().endsWith("saved"))
                    .sorted()
                    .toList();
        }
    }

    /** As the command does it, but in this process, to spare the start of another. */
    private Result repeat(Path saved, Path files) throws IOException {
        Repetition repetition = new Repetition(saved, files);
        Stream<Object> arguments = Rerun.arguments(repetition.run()).stream()
                .map(word -> word.replaceFirst("[\\w/-]+\\.(csv|yaml|java|jar)$", "\0$0"))
                .map(word -> word.replace("\0", files + "/"));
        Cli.run(Stream.concat(arguments, Stream.of("--out", folder.resolve("again")))
                        .toArray())
                .succeeded();
        return repetition.against(folder.resolve("again"));
    }

    @ParameterizedTest
    @MethodSource("saved")
    void theirFiguresRepeat(Path saved) throws IOException {
        // The latest release's are held as a later version will hold them: by their figures, and not by every digit.
        if (Files.exists(saved.resolve("result.json"))) {
            Files.copy(saved.resolve("result.json"), folder.resolve("result.json"));
        }
        Files.writeString(
                folder.resolve("run.json"),
                Files.readString(saved.resolve("run.json")).replaceFirst("\"version\" : \"[\\d.]+", "$0+saved"));

        Result result = repeat(folder, saved.getParent().getParent());

        assertThat(result.exitCode()).as(Reports.text(result)).isZero();
        assertThat(result.warnings()).singleElement().asString().contains("made by Fairpool 1.", "+saved");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare   | "paidIn" : 4000.0    | "paidIn" : 4000.01    | rules[0].groups[1].paidIn
            verify    | "verdict" : "holds"  | "verdict" : "fails"   | none.sound
            reproduce | 1.0000000000000036   | 1.00000001            | young, worst average payoff
            """)
    void aFigureThatDiffersIsNamed(String command, String was, String is, String place) throws IOException {
        Path saved = FILES.resolve("saved").resolve(command);
        Files.copy(saved.resolve("run.json"), folder.resolve("run.json"));
        Files.writeString(
                folder.resolve("result.json"),
                Files.readString(saved.resolve("result.json")).replace(was, is));

        Result result = repeat(folder, FILES);

        assertThat(result.exitCode()).isOne();
        assertThat(Reports.text(result)).contains(place);
    }

    @Test
    void theCommandRanksAsThatVersionDid() {
        Cli.run("repeat", FILES.resolve("saved/compare"), "--in", FILES, "--out", folder)
                .succeeded();

        assertThat(folder.resolve("result.json")).content().contains("\"rankBy\" : \"certaintyEquivalent\"");
    }
}
