package org.fairpool.cli.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        List<Object> verify = new ArrayList<>(List.of("verify"));
        for (String kind : List.of("rule", "model", "plan")) {
            Path project = folder.resolve(kind);
            assertThat(Cli.run("new", kind, "my-" + kind, "--out", project)
                            .succeeded()
                            .out())
                    .contains("mvn install -pl verification -am");
            Scaffold scaffold = Scaffold.of(kind, "my-" + kind);
            for (String file : scaffold.files().keySet()) {
                assertThat(project.resolve(file)).content().doesNotContainPattern("@\\w+@");
            }
            assertThat(project.resolve("src/main/resources/META-INF/services/"
                            + scaffold.kind().type().getName()))
                    .hasContent("org.example." + scaffold.className());
            verify.addAll(List.of("--plugin", project.resolve(scaffold.source())));
        }
        assertThat(Cli.run(verify.toArray()).succeeded().out())
                .startsWith("All 3 plugins are sound, and every claim holds.");
    }

    @Test
    void aRulesTestRequiresFairnessWhateverTheRuleClaims() throws IOException {
        assertThat(Scaffold.of("rule", "my-rule").files().get("src/test/java/org/example/MyRuleTest.java"))
                .contains("requiring(Invariant.SELF_SUSTAINING, Invariant.FAIR)");
    }

    @Test
    void theExampleIsBuiltAsAScaffoldIs() throws IOException {
        assertThat(Cli.file("examples/plugin/pom.xml"))
                .hasContent(Scaffold.of("rule", "quantile").files().get("pom.xml"));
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
