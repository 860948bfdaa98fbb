package org.fairpool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ExitTest {
    private static final String QUITTER = """
            import org.fairpool.api.*;

            public class Quitter extends LinearRule {
                public String id() { return "quitter"; }
                protected java.util.function.IntToDoubleFunction weights(Exposure pool) {
                    System.exit(0);
                    return member -> 1;
                }
            }
            """;

    @TempDir
    Path folder;

    private Cli inItsOwnProcess(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        command.add("--plugin=" + Files.writeString(folder.resolve("Quitter.java"), QUITTER));
        Path err = folder.resolve("err.txt");
        Process process =
                new ProcessBuilder(command).redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli(process.onExit().join().exitValue(), out, Files.readString(err));
    }

    @Test
    void aPluginThatExitsFailsSoundAndTheOthersAreJudged() throws IOException {
        Path out = folder.resolve("out");
        Cli run = inItsOwnProcess("verify", "quitter", "annuity", "--format=json", "--out=" + out);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        JsonNode plugins = run.json().get("plugins");
        assertThat(plugins.at("/0/invariants/0").toString()).contains("prepare() called System.exit");
        assertThat(plugins.at("/1/invariants/0/verdict").asString()).isEqualTo("holds");
        assertThat(out.resolve("junit.xml")).exists();
    }

    @Test
    void inAnotherCommandItIsAnErrorWithItsLine() throws IOException {
        inItsOwnProcess("settle", Cli.file("examples/register.csv").toString(), "--rule=quitter")
                .refused("a plugin called System.exit", "Quitter.java:6");
    }
}
