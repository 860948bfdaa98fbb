package org.fairpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InterruptTest {
    /** Stalls in the middle of writing its last file. */
    static final class Stalling {
        public static void main(String[] arguments) {
            SampleCommand command =
                    new SampleCommand(result -> result.headline("New.").file("slow.txt", out -> {
                        out.write("half");
                        System.out.println("writing");
                        Uninterruptibles.awaitUninterruptibly(new CountDownLatch(1));
                    }));
            Cli.runWith(command, "sample", "--out", arguments[0]);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Process.destroy sends no signal there")
    void aSignalWhileWritingLeavesTheEarlierReportAndNothingElse(@TempDir Path folder) throws IOException {
        Cli.runWith(new SampleCommand(), "sample", "--out", folder).succeeded();
        byte[] page = Files.readAllBytes(folder.resolve("report.html"));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Stalling.class.getName(),
                        folder.toString())
                .start();
        try {
            assertThat(process.inputReader().readLine()).isEqualTo("writing");
        } finally {
            process.destroy();
            process.onExit().join();
        }
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("report.html", "values.csv", "result.json", "run.json");
        assertThat(folder.resolve("report.html")).hasBinaryContent(page);
    }
}
