package org.fairpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps what the README and the manual show true. */
class ManualTest {
    private static List<MatchResult> find(String pattern, Path page) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page))
                .results()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/comparing.md", "docs/your-scheme.md"})
    void eachCommandPrintsWhatIsShownUnderIt(String page) throws IOException {
        List<MatchResult> runs = find("(?s)```console\n\\$ \\./fairpool ([^\n]+)\n(.*?)```", Cli.file(page));

        assertThat(runs).isNotEmpty();
        for (MatchResult run : runs) {
            Object[] arguments = Arrays.stream(run.group(1).split(" "))
                    .map(word -> word.startsWith("examples/") ? Cli.file(word) : word.replace("'", ""))
                    .toArray();
            List<String> shown =
                    run.group(2).lines().filter(line -> !line.equals("...")).toList();
            assertThat(Cli.run(arguments).succeeded().out().lines()).containsSubsequence(shown);
        }
    }

    @Test
    void theJavaExamplesCompile(@TempDir Path folder) throws IOException {
        List<MatchResult> examples = find("(?s)```java\n(import .*?class (\\w+).*?)```", Cli.file("docs/java.md"));

        assertThat(examples).isNotEmpty();
        for (MatchResult example : examples) {
            Path source = Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                    .isZero();
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> manual = Files.walk(Cli.file("docs"))) {
            List<Path> pages = Stream.concat(Stream.of(Cli.file("README.md"), Cli.file("ARCHITECTURE.md")), manual)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
            for (Path page : pages) {
                for (MatchResult link : find("]\\(([\\w./-]+\\.\\w+)[#)]", page)) {
                    assertThat(page.resolveSibling(link.group(1)))
                            .as("a link in %s", page)
                            .exists();
                }
            }
        }
    }
}
