package org.fairpool.cli.settle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A scheme to settle, in whose table q is a half until 73, so that at no interest ä is 1.75 at 71. */
abstract class SmallScheme {
    @TempDir
    Path folder;

    Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        Files.writeString(folder.resolve("table.csv"), "age,q\n70,0.5\n71,0.5\n72,0.5\n73,1\n");
        scenario = Files.writeString(
                folder.resolve("scheme.yaml"),
                "start: 2026\ninterest: 0\nmodel: {id: life-table, file: table.csv}\nrule: proportional\nplan: annuity\n");
    }

    Cli settle(String register, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("register.csv"), register);
        return Cli.run(
                Stream.concat(Stream.of("settle", file, "--scenario", scenario, "--format=json"), Stream.of(options))
                        .toArray());
    }

    static List<Double> each(Cli run, String field) {
        return run.succeeded()
                .json()
                .get("members")
                .valueStream()
                .map(member -> member.get(field).asDouble())
                .toList();
    }

    String next(String out) throws IOException {
        return Files.readString(folder.resolve(out).resolve("next-register.csv"));
    }

    Path deaths(String text) throws IOException {
        return Files.writeString(folder.resolve("deaths.csv"), text);
    }
}
