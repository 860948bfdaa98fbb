package org.fairpool.reports.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.fairpool.cli.SampleCommand;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutFolderTest {
    private static final Consumer<Result.Builder> FULL_DISK = result -> result.file("late.txt", out -> {
        throw new IOException("No space left on device");
    });

    @TempDir
    Path folder;

    private Cli save(Consumer<Result.Builder> extra) {
        return Cli.runWith(new SampleCommand(extra), "sample", "--out", folder);
    }

    private Cli save() {
        return save(result -> {});
    }

    private Cli saveWith(String name, String text) {
        return save(result -> result.file(name, Content.of(text)));
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.skip(1).toList()) {
                contents.put(folder.relativize(file).toString(), Files.isDirectory(file) ? "" : RunRecord.hash(file));
            }
        }
        return contents;
    }

    @Test
    void writesThePageTheTablesTheJsonAndTheRecord() throws IOException {
        Cli run = Cli.runWith(new SampleCommand(), "sample", "--format=json", "--count", 3, "--out", folder);
        assertThat(contents()).containsOnlyKeys("report.html", "values.csv", "result.json", "run.json");
        assertThat(folder.resolve("result.json")).content().isEqualTo(run.out());
        RunRecord record = RunRecord.read(folder.resolve("run.json"));
        assertThat(record.run().arguments()).containsExactly("sample", "--count", "3");
        assertThat(record.run().seed()).isEqualTo(7);
        assertThat(Files.readString(folder.resolve("report.html")).contains("<img src=x"))
                .isFalse();
    }

    @Test
    void aRerunReplacesItsOwnFilesAndLeavesTheUsers() throws IOException {
        saveWith("old.txt", "old").succeeded();
        Files.writeString(folder.resolve("mine.csv"), "mine");
        saveWith("new.txt", "new").succeeded();
        assertThat(contents()).containsKeys("mine.csv", "new.txt").doesNotContainKey("old.txt");
    }

    @Test
    void anotherCommandsFilesStay() throws IOException {
        saveWith("register.csv", "next year").succeeded();
        Path record = folder.resolve("run.json");
        Files.writeString(record, Files.readString(record).replace("\"sample\"", "\"settle\""));
        save().succeeded();
        save().succeeded();
        assertThat(folder.resolve("register.csv")).hasContent("next year");
    }

    @Test
    void neverOverwritesAUsersFileButStillPrintsTheResult() throws IOException {
        Files.writeString(folder.resolve("values.csv"), "mine");
        Map<String, String> before = contents();
        assertThat(save().refused("values.csv", "not written by Fairpool").out())
                .contains("Values");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aFileThatTheUserEditedIsTheirs() throws IOException {
        saveWith("extra.txt", "ours").succeeded();
        Files.writeString(folder.resolve("extra.txt"), "edited");
        saveWith("extra.txt", "ours").refused("extra.txt", "has been changed");
        save().succeeded();
        assertThat(folder.resolve("extra.txt")).hasContent("edited");
    }

    @Test
    void neverOverwritesAnInput() {
        save().succeeded();
        Cli.runWith(new SampleCommand(), "sample", "--read", folder.resolve("values.csv"), "--out", folder)
                .refused("values.csv", "is an input of this run");
    }

    @Test
    void aRecordCannotClaimFilesOutsideItsFolder(@TempDir Path elsewhere) throws IOException {
        Path theirs = Files.writeString(elsewhere.resolve("theirs.txt"), "same");
        saveWith("extra.txt", "same").succeeded();
        Path record = folder.resolve("run.json");
        Files.writeString(record, Files.readString(record).replace("extra.txt", theirs.toString()));
        save().succeeded();
        assertThat(theirs).exists();
    }

    @Test
    void aFailureLeavesAnEarlierReportWhole() throws IOException {
        saveWith("extra.txt", "old").succeeded();
        Files.writeString(folder.resolve("blocked"), "a file where a folder is needed");
        Map<String, String> before = contents();
        save(FULL_DISK).refused("No space left");
        assertThat(contents()).isEqualTo(before);
        save(result -> result.headline("New.").file("blocked/late.txt", Content.of("")))
                .refused("blocked");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aFailureOrRefusedInputLeavesNoFolder() {
        Cli.runWith(new SampleCommand(FULL_DISK), "sample", "--out", folder.resolve("a/b"))
                .refused("No space left");
        save(result -> result.error("one file was refused")).refused("one file was refused");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatIsSureToBeRefusedIsRefusedBeforeTheWork() throws IOException {
        Path file = Files.writeString(folder.resolve("run.json"), "{\"mine\": true}");
        assertThat(save().refused("run.json", "not written by Fairpool").out()).isEmpty();
        Cli.runWith(new SampleCommand(), "sample", "--out", file).refused("is a file; name a folder");
    }
}
