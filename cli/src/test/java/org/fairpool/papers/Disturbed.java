package org.fairpool.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Workbench;

/** A copy of one paper's examples, to be edited so that its checks fail. */
public record Disturbed(Path examples, String paper) {
    public static Disturbed copy(Path into, String paper) throws IOException {
        for (String folder : List.of("data", "papers/" + paper)) {
            Path copies = Files.createDirectories(into.resolve(folder));
            try (Stream<Path> files = Files.list(Cli.file("examples/" + folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.copy(file, copies.resolve(file.getFileName()));
                }
            }
        }
        return new Disturbed(into, paper);
    }

    /** Replaces a pattern in all the paper's own files. */
    public Disturbed edit(String pattern, String replacement) throws IOException {
        try (Stream<Path> files = Files.list(examples.resolve("papers/" + paper))) {
            for (Path file : files.toList()) {
                edit(file.toString(), pattern, replacement);
            }
        }
        return this;
    }

    /** Replaces a pattern in a file, by its path under the examples. */
    public Disturbed edit(String name, String pattern, String replacement) throws IOException {
        Path file = examples.resolve(name);
        Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
        return this;
    }

    public Workbench workbench() {
        return workbench(Catalog.builtIn());
    }

    public Workbench workbench(Catalog catalog) {
        return new Workbench(catalog, new Inputs(), examples);
    }

    /** Asserts that each of the checks fails in at least one of the runs that they come from. */
    public static void assertEachFailsOnce(List<Check> checks) {
        Set<String> failed = checks.stream()
                .filter(check -> check.status() == Check.Status.DIFFERS)
                .map(Check::item)
                .collect(Collectors.toSet());
        List<String> never =
                new ArrayList<>(checks.stream().map(Check::item).distinct().toList());
        assertThat(never).isNotEmpty();
        never.removeAll(failed);
        assertThat(never).as("checks that never fail").isEmpty();
    }
}
