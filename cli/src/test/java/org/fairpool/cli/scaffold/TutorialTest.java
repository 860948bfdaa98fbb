package org.fairpool.cli.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.api.Invariant;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialTest {
    /** A block of code that follows a link to a file quotes that file. */
    private static final Pattern QUOTE = Pattern.compile(
            "\\]\\(([^)]+\\.(?:java|py|R))\\)[^\\[]*?:\\n\\n```(?:java|python|r)\\n(.*?)```", Pattern.DOTALL);

    @Test
    void everyQuoteIsInItsFile() throws IOException {
        Path tutorial = Cli.file("docs/tutorial.md");
        String text = Files.readString(tutorial);
        Matcher quotes = QUOTE.matcher(text);
        int found = 0;
        for (; quotes.find(); found++) {
            assertThat(tutorial.resolveSibling(quotes.group(1))).content().containsIgnoringWhitespaces(quotes.group(2));
        }
        assertThat(found).isEqualTo(6);
    }

    @Test
    void theStudysRuleIsSelfSustainingAndFailsAsThePageSays(@TempDir Path folder) throws IOException {
        String page = Files.readString(Cli.file("docs/study.md"));
        Path rule =
                Files.writeString(folder.resolve("Capped.java"), page.replaceAll("(?s).*```java\n(.*?)```.*", "$1"));
        // Member 1 gets 1/55 of the total, or their cap of 200 if member 2 dies: 0.01 × 1000 / 55 + 0.9 × 200.
        String fault = "the expected credit of member 1 is 80.2% above their expected loss: due 100, got 180.18181818";
        assertThat(Cli.run("verify", "--plugin", rule).succeeded().out()).contains(fault);
        assertThat(page).contains(fault);
    }

    @Test
    void theManualHasASectionForEachInvariant() throws IOException {
        String manual = Files.readString(Cli.file("docs/verification.md"));
        assertThat(Invariant.values())
                .allSatisfy(invariant -> assertThat(manual).contains("### " + invariant.id() + "\n"));
    }
}
