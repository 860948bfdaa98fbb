package org.fairpool.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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
        String tests = ArchitectureTest.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        fairpool = new ClassFileImporter()
                .withImportOption(location -> !location.contains(tests))
                .importPackages("org.fairpool");
    }

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy("org.fairpool.api..")
                .layer("inputs")
                .definedBy(engine("input", "table", "lifetable"))
                .layer("plugins")
                .definedBy(engine("plugin"))
                .layer("valuation")
                .definedBy(engine("insurance", "lifecycle", "fit"))
                .layer("pools")
                .definedBy(engine("pool", "simulation", "projection", "settlement"))
                .layer("documents")
                .definedBy(engine("document"))
                .layer("models")
                .definedBy("org.fairpool.models..")
                .layer("rules")
                .definedBy("org.fairpool.rules..")
                .layer("verification")
                .definedBy("org.fairpool.verification..")
                .layer("reports")
                .definedBy("org.fairpool.reports..")
                .layer("papers")
                .definedBy("org.fairpool.papers..")
                .layer("cli")
                .definedBy("org.fairpool.cli..")
                .whereLayer("api")
                .mayNotAccessAnyLayer()
                .whereLayer("inputs")
                .mayOnlyAccessLayers("api")
                .whereLayer("plugins")
                .mayOnlyAccessLayers("api", "inputs")
                .whereLayer("valuation")
                .mayOnlyAccessLayers("api", "inputs", "plugins")
                .whereLayer("pools")
                .mayOnlyAccessLayers("api", "inputs", "plugins")
                .whereLayer("documents")
                .mayOnlyAccessLayers("api", "inputs", "plugins", "valuation", "pools")
                .whereLayer("models")
                .mayOnlyAccessLayers("api")
                .whereLayer("rules")
                .mayOnlyAccessLayers("api")
                .whereLayer("verification")
                .mayOnlyAccessLayers("api")
                .whereLayer("reports")
                .mayOnlyBeAccessedByLayers("papers", "cli")
                .whereLayer("papers")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(fairpool);
    }

    /** These packages keep their released names, whichever module holds them. */
    private static String[] engine(String... packages) {
        return Stream.of(packages)
                .map(name -> "org.fairpool.engine." + name + "..")
                .toArray(String[]::new);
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
        try (Stream<Path> files = sources("inputs", "plugins", "valuation", "engine")) {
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

    @Test
    void nothingBelowTheCommandLineNamesAnOption() throws IOException {
        // A message marks its key with backticks instead. --release is the compiler's, and scaffolds build with
        // --version.
        Pattern option = Pattern.compile("(?<![\\w!<-])--(?!release|version)[a-z]{2}");
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = sources(
                "api",
                "inputs",
                "plugins",
                "valuation",
                "engine",
                "models",
                "rules",
                "verification",
                "reports",
                "papers")) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line ->
                                line.contains("\"") && option.matcher(line).find())
                        .forEach(line -> found.add(file.getFileName() + ": " + line.strip()));
            }
        }
        assertThat(found).isEmpty();
    }

    private static Stream<Path> sources(String... modules) throws IOException {
        Stream<Path> files = Stream.empty();
        for (String module : modules) {
            files = Stream.concat(files, Files.walk(Cli.file(module + "/src/main/java")));
        }
        return files;
    }
}
