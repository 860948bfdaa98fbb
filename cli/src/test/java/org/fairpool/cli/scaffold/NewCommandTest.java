package org.fairpool.cli.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.fairpool.reports.scaffold.Scaffold;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class NewCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "rule, my-rule, MyRule",
        "rule, linear, MyLinearRule",
        "model, health, MyHealthModel",
        "plan, 4.percent, My4PercentPlan",
        "rule, class, ClassRule",
        "model, string_x, StringXModel"
    })
    void anIdMakesAClassName(String kind, String id, String name) {
        assertThat(Scaffold.of(kind, id).className()).isEqualTo(name);
    }

    @Test
    void eachScaffoldIsAWholeProjectWhosePluginPasses() throws IOException {
        List<Object> verify = new ArrayList<>(List.of("verify", "--require=fair,self-sustaining"));
        // The last takes the id of a built-in rule that is newer than 1.0, and outranks it.
        for (String words : List.of("rule my-rule", "model my-model", "plan my-plan", "rule buffer --non-linear")) {
            String[] given = words.split(" ", -1);
            Path project = folder.resolve(given[1]);
            JsonNode written = Cli.json(Stream.concat(Stream.of("new", "--out=" + project), Stream.of(given))
                    .toArray());
            Scaffold scaffold = Scaffold.of(given[0], given[1]);
            for (JsonNode file : written.get("files")) {
                assertThat(project.resolve(file.asString())).content().doesNotContainPattern("@\\w+@");
            }
            assertThat(project.resolve(written.at("/files/2").asString()))
                    .hasContent("org.example." + scaffold.className());
            verify.addAll(List.of("--plugin", project.resolve(scaffold.source())));
        }
        assertThat(Cli.run(verify.toArray()).succeeded().out())
                .startsWith("All 4 plugins are sound")
                .containsIgnoringWhitespaces("not the built-in rule");
    }

    @Test
    void aRulesProjectRequiresFairnessNamesTheRepositoryAndIsBuiltAsTheExampleIs() {
        Cli.run("new", "rule", "quantile", "--repository", "someone/fairpool@1.10", "--out", folder)
                .succeeded();
        assertThat(folder.resolve("src/test/java/org/example/QuantileRuleTest.java"))
                .content()
                .contains("requiring(Invariant.SELF_SUSTAINING, Invariant.FAIR)", "shipped(SharingRule.class)");
        assertThat(folder.resolve(".github/workflows/verify.yml"))
                .content()
                .contains("repository: someone/fairpool", "ref: '1.10'")
                .doesNotContain("vars.");
        assertThat(Cli.file("examples/plugin/pom.xml")).hasSameTextualContentAs(folder.resolve("pom.xml"));
    }

    @ParameterizedTest
    @CsvSource({
        "plan, mine, --language=r, only in Java",
        "rule, mine, --language=julia, 'java, python or r'",
        "rule, my_rule, --language=python, my-rule",
        "model, mine, --non-linear, --non-linear",
        "rule, mine, --repository=a b, OWNER/NAME"
    })
    void refusesOptionsThatDoNotFit(String kind, String id, String option, String advice) {
        Cli.run("new", kind, id, option, "--out", folder).refused(advice);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void nothingIsOverwrittenOrHalfWritten() throws IOException {
        Path pom = Files.writeString(folder.resolve("pom.xml"), "mine");
        Cli.run("new", "rule", "my-rule", "--out", folder).refused("pom.xml", "exists already");
        assertThat(pom).hasContent("mine");
        assertThat(folder.resolve("src")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "my rule", "../up", "a--b", "règle", "a\"b", "proportional"})
    void refusesAnIdThatWillNotDo(String id) {
        Cli.run("new", "rule", id, "--out", folder).refused("ID");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void refusesAnUnknownKind() {
        Cli.run("new", "policy", "mine", "--out", folder).refused("rule, model or plan");
    }
}
