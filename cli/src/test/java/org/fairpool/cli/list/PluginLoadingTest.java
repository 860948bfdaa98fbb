package org.fairpool.cli.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Installed;
import org.fairpool.engine.plugin.LoadFailure;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class PluginLoadingTest {
    private static final String GOOD = "acme.Good";

    private static Jars jars;

    @TempDir
    Path folder;

    private static String rule(String name, String id, String members) {
        return """
                package acme;
                import org.fairpool.api.*;
                public class %s extends LinearRule {
                    public String id() { return %s; }
                    protected java.util.function.IntToDoubleFunction weights(Exposure pool) { return pool::balance; }
                    %s
                }
                """.formatted(name, id, members);
    }

    @BeforeAll
    static void compile(@TempDir Path build) throws IOException {
        jars = Jars.compile(
                build,
                rule("Good", "\"good\"", """
                        public java.util.List<Parameter<?>> parameters() {
                            return java.util.List.of(Parameter.number("power", "Exponent").range(0, 4).withDefault(1.5));
                        }"""),
                rule("Nosy", "\"nosy\"", """
                        public String description() {
                            java.util.random.RandomGenerator.of("L64X128MixRandom");
                            return sees("com.google.common.base.Splitter") + " " + sees("org.fairpool.engine.input.Node")
                                + " " + sees("acme.Good") + " " + sees("org.jspecify.annotations.Nullable")
                                + " " + sees("java.sql.Date");
                        }
                        static boolean sees(String name) {
                            try { return Class.forName(name) != null; } catch (ClassNotFoundException e) { return false; }
                        }"""),
                rule("Needy", "lib.Words.id()", ""),
                "package lib; public class Words { public static String id() { return \"needy\"; } }",
                rule("Clash", "\"proportional\"", ""),
                rule("BadConstructor", "\"a\"", "public BadConstructor() { throw new IllegalStateException(\"no\"); }"),
                rule("BadStatic", "\"b\"", "static int n = Integer.parseInt(\"x\");"),
                rule("Endless", "id() + 1", ""),
                rule("Nameless", "null", ""),
                rule("Spaced", "\"my rule\"", ""),
                rule("Picky", "\"c\"", "public Picky(int n) {}"),
                rule("NewerJava", "\"d\"", ""),
                rule("NewerSpi", "Reserve.name()", ""),
                "package org.fairpool.api; public interface Reserve { static String name() { return \"e\"; } }");
        byte[] newer = Files.readAllBytes(jars.classFile("acme.NewerJava"));
        newer[7] = 127; // the class file's major version
        Files.write(jars.classFile("acme.NewerJava"), newer);
    }

    private static JsonNode listed(String id, Path plugin) {
        return Cli.json("list", id, "--plugin", plugin).get("plugins").get(0);
    }

    @Test
    void aJarsPluginIsListedWithItsParameters() throws IOException {
        Path jar = jars.pack(folder.resolve("my rule.jar"), Map.of(Jars.RULES, "\uFEFF# Mine\r\nacme.Good \r\n"), GOOD);

        JsonNode good = listed("good", jar);

        assertThat(good.get("kind").stringValue()).isEqualTo("rule");
        assertThat(good.at("/parameters/0/default").doubleValue()).isEqualTo(1.5);
        assertThat(Cli.run("list", "--plugin", jar, "--plugin", jar).succeeded().out())
                .contains(
                        "good (from " + jar + ")",
                        "power: Exponent [a number from 0 to 4; default 1.5]",
                        "sherris-wei");
    }

    @Test
    void listTakesAKindAndRefusesAnUnknownId() {
        assertThat(Cli.json("list", "plans").get("plugins").findValuesAsString("kind"))
                .containsOnly("plan");
        assertThat(Cli.run("list", "gsa", "--format", "csv").out())
                .startsWith("id,kind,")
                .contains("\ngsa,rule,");
        Cli.run("list", "proportinal").refused("did you mean 'proportional'?");
    }

    @Test
    void aJarSeesOnlyThePlatformAndTheSpi() throws IOException {
        jars.rules(folder.resolve("good.jar"), GOOD);
        jars.rules(folder.resolve("nosy.jar"), "acme.Nosy");

        assertThat(listed("nosy", folder).get("description").stringValue()).isEqualTo("false false false true true");
    }

    @Test
    void aMissingLibraryIsExplainedAndOneOnTheClassPathIsFoundAndHashed() throws IOException, NoSuchAlgorithmException {
        Cli.run("list", "--plugin", jars.rules(folder.resolve("alone.jar"), "acme.Needy"))
                .refused("alone.jar", "needs the class lib.Words", "shade", "Class-Path", "Needy.java:4");

        Path library = jars.pack(folder.resolve("lib/words.jar"), Map.of(), "lib.Words");
        Path jar = jars.pack(
                folder.resolve("needy.jar"),
                Map.of(Jars.RULES, "acme.Needy", "META-INF/MANIFEST.MF", "Class-Path: lib/words.jar\n"),
                "acme.Needy");
        Inputs inputs = new Inputs();

        assertThat(Catalog.of().load(List.of(jar), inputs).find("needy")).isPresent();
        assertThat(inputs.files()).extracting(Inputs.Source::path).containsExactly(jar, library);
        assertThat(inputs.files().get(0).sha256())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar))));
    }

    @Test
    void twoPluginsWithOneIdNameBothJars() throws IOException {
        Path first = jars.rules(folder.resolve("first.jar"), GOOD);
        Path second = jars.rules(folder.resolve("second.jar"), GOOD);

        Cli.run("list", "--plugin", first, "--plugin", second).refused("'good'", "first.jar", "second.jar");
        Cli.run("list", "--plugin", jars.rules(folder.resolve("clash.jar"), "acme.Clash"))
                .refused("'proportional'", "built into", "clash.jar");
    }

    @Test
    void aJarThatDeclaresNothingOrTheWrongThingSaysWhatToWrite() throws IOException {
        String models = "META-INF/services/org.fairpool.api.HealthModel";

        Cli.run("list", "--plugin", jars.pack(folder.resolve("a.jar"), Map.of(), GOOD))
                .refused("a.jar", Jars.RULES + " is missing", "the line acme.Good");
        Cli.run("list", "--plugin", jars.pack(folder.resolve("b.jar"), Map.of(), "lib.Words"))
                .refused("b.jar", "no plugin here", Jars.RULES, models);
        Cli.run("list", "--plugin", jars.pack(folder.resolve("c.jar"), Map.of(models, GOOD), GOOD))
                .refused("c.jar", "it is a rule; name it in " + Jars.RULES);
        Cli.run("list", "--plugin", jars.pack(folder.resolve("d.jar"), Map.of(Jars.RULES, "Good"), GOOD))
                .refused("d.jar", "full name");
        Cli.run("list", "--plugin", Files.writeString(folder.resolve("e.jar"), "text"))
                .refused("e.jar", "not a jar");
        Cli.run("list", "--plugin", folder.resolve("absent.jar")).refused("absent.jar", "no such file");
    }

    @Test
    void eachPluginThatCannotLoadHasItsReasonAndHidesNoOther() throws IOException {
        List<String> classes = List.of(
                "acme.BadConstructor",
                "acme.BadStatic",
                "acme.Endless",
                "acme.Nameless",
                "acme.Spaced",
                "acme.Picky",
                "acme.NewerJava",
                "acme.NewerSpi",
                GOOD);
        Path jar = jars.rules(folder.resolve("mixed.jar"), classes.toArray(String[]::new));

        Catalog catalog = Catalog.of().loadLeniently(List.of(jar), new Inputs());

        assertThat(catalog.plugins()).extracting(Installed::id).containsExactly("good");
        assertThat(catalog.failures()).extracting(LoadFailure::name).isEqualTo(classes.subList(0, 8));
        assertThat(catalog.failures())
                .extracting(LoadFailure::reason)
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("IllegalStateException: no", "BadConstructor.java:6"),
                        reason -> assertThat(reason).contains("NumberFormatException", "BadStatic.java:6"),
                        reason -> assertThat(reason).contains("overflowed the stack", "Endless.java:4"),
                        reason -> assertThat(reason).contains("in id()", "returned null"),
                        reason -> assertThat(reason).contains("'my rule'", "without spaces"),
                        reason -> assertThat(reason).contains("no constructor without arguments"),
                        reason -> assertThat(reason).contains("newer Java", "--release 17"),
                        reason -> assertThat(reason).contains("newer version", "org.fairpool.api.Reserve"));
        Cli.run("list", "--plugin", jar).refused("mixed.jar", "BadConstructor", "NewerSpi");
    }

    @Test
    void aFolderMayHoldClassesOrJarsWithTheirLibrariesAndMavensByProducts() throws IOException {
        Path classes = folder.resolve("target/classes");
        Files.copy(
                jars.classFile(GOOD),
                Files.createDirectories(classes.resolve("acme")).resolve("Good.class"));
        Cli.run("list", "--plugin", classes).refused(Jars.RULES + " is missing");
        Files.createDirectories(classes.resolve(Jars.RULES).getParent());
        Files.writeString(classes.resolve(Jars.RULES), GOOD);

        Path jar = jars.rules(folder.resolve("target/good-1.jar"), GOOD);
        jars.rules(folder.resolve("target/original-good-1.jar"), GOOD);
        jars.pack(folder.resolve("target/good-1-sources.jar"), Map.of(Jars.RULES, GOOD));
        jars.pack(folder.resolve("target/words.jar"), Map.of(), "lib.Words");

        assertThat(listed("good", classes).get("origin").stringValue()).isEqualTo(classes.toString());
        assertThat(listed("good", jar.getParent()).get("origin").stringValue()).isEqualTo(jar.toString());
    }

    @Test
    void aSourceFileNeedsNoServiceFileAndLeavesNothingBehind() throws IOException {
        Path source = Files.writeString(
                folder.resolve("Draft.java"),
                "\uFEFF" + rule("Mine", "\"mine\"", "static class Helper extends Mine {}"));

        assertThat(listed("mine", source).get("kind").stringValue()).isEqualTo("rule");
        assertThat(folder.toFile().list()).containsExactly("Draft.java");
    }

    @Test
    void aSourceFileShowsTheCompilersMessages() throws IOException {
        Path broken = Files.writeString(folder.resolve("Broken.java"), rule("Broken", "nothing", ""));
        Path plain = Files.writeString(folder.resolve("Plain.java"), "class Plain {}");

        Cli.run("list", "--plugin", broken).refused("Broken.java:4: error: cannot find symbol", "return nothing;");
        Cli.run("list", "--plugin", plain).refused("Plain.java", "no plugin here", "LinearRule");
    }
}
