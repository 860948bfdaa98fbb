package org.fairpool.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.engine.plugin.Catalog;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static JavaClasses fairpool;

    @BeforeAll
    static void importClasses() {
        // The rules need only the names of other people's classes, and reading those is most of the time.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        fairpool = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.fairpool");
    }

    @Test
    void modulesMeetOnlyThroughTheSpiAndTheCommandLineAssemblesThem() {
        var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : List.of("api", "models", "rules", "engine", "verification", "cli")) {
            modules = modules.layer(module).definedBy("org.fairpool." + module + "..");
        }
        for (String module : List.of("models", "rules", "engine", "verification")) {
            modules = modules.whereLayer(module).mayOnlyBeAccessedByLayers("cli");
        }
        modules.whereLayer("cli").mayNotBeAccessedByAnyLayer().check(fairpool);
    }

    @Test
    void packagesHaveNoCycle() {
        slices().matching("org.fairpool.(**)").should().beFreeOfCycles().check(fairpool);
    }

    @Test
    void theSpiUsesNoThirdPartyType() {
        classes()
                .that()
                .resideInAPackage("org.fairpool.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.fairpool.api..", "java..", "org.jspecify..")
                .check(fairpool);
    }

    @Test
    void theEngineNamesNoBuiltInPlugin() throws IOException {
        // An id of one word, such as "level" or "annuity", is also a word of the field.
        List<String> literals = Catalog.builtIn().plugins().stream()
                .filter(plugin -> plugin.id().contains("-"))
                .map(plugin -> '"' + plugin.id() + '"')
                .toList();
        assertThat(literals).isNotEmpty();
        try (Stream<Path> files = Files.walk(Cli.file("engine/src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                // A fit's file says which model reads it; the engine does not look that model up.
                if (file.endsWith("fit/ModelFile.java")) {
                    continue;
                }
                assertThat(Files.readAllLines(file).stream()
                                .filter(line -> !line.strip().startsWith("*"))
                                .filter(line -> literals.stream().anyMatch(line::contains)))
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }
}
