package org.fairpool.reports.scaffold;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;

/** The project of a new plugin: its source, its test and its workflow. */
public final class Scaffold {
    private static final String PACKAGE = "org.example";
    private static final int LONGEST_ID = 60;
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9]+([-_.][A-Za-z0-9]+)*");
    /** Class names that would clash with what the templates import. */
    private static final Set<String> TAKEN = Set.of("LinearRule", "SharingRule", "HealthModel", "DecumulationPlan");

    /** How a language's project is laid out and tested. */
    private enum Language {
        JAVA("java", "mvn install -pl verification -am -Dquick -DskipTests", "mvn verify"),
        PYTHON("py", "./fairpool --version && pip install pytest ./clients/python", "pytest"),
        R("R", "./fairpool --version && R CMD INSTALL clients/r", "Rscript -e 'testthat::test_dir(\".\")'");

        final String ending;
        final String install;
        final String test;

        Language(String ending, String install, String test) {
            this.ending = ending;
            this.install = install;
            this.test = test;
        }
    }

    private final PluginKind kind;
    private final String id;
    private final Language language;
    private final boolean linear;

    private Scaffold(PluginKind kind, String id, Language language, boolean linear) {
        this.kind = kind;
        this.id = id;
        this.language = language;
        this.linear = linear;
    }

    /** A Maven project for a {@code rule}, which is linear, a {@code model} or a {@code plan}. */
    public static Scaffold of(String word, String id) {
        PluginKind kind = Arrays.stream(PluginKind.values())
                .filter(candidate -> candidate.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "KIND", Names.quote(word) + " is not a kind of plugin; write rule, model or plan"));
        if (id.length() > LONGEST_ID || !ID.matcher(id).matches()) {
            throw new BadInputException(
                    "ID",
                    Names.quote(id) + " cannot name a class and a jar; use up to " + LONGEST_ID
                            + " letters from a to z and digits, joined by single hyphens, such as my-" + word);
        }
        return new Scaffold(kind, id, Language.JAVA, true);
    }

    /** This project in {@code java}; or, for a rule, in {@code python} or {@code r}. */
    public Scaffold in(String name) {
        Language chosen = Arrays.stream(Language.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("`language`", Names.quote(name) + " is not java, python or r"));
        if (chosen != Language.JAVA && kind != PluginKind.RULE) {
            throw new BadInputException("`language`", "a " + kind.word() + " can be written only in Java");
        }
        if (chosen != Language.JAVA && id.matches(".*[_.].*")) {
            throw new BadInputException(
                    "ID", "this rule's id comes from its file's name; write it as " + id.replaceAll("[_.]", "-"));
        }
        return new Scaffold(kind, id, chosen, linear);
    }

    /** This rule's project, with a rule that gives the credits themselves rather than weights. */
    public Scaffold nonLinear() {
        if (kind != PluginKind.RULE) {
            throw new BadInputException("`nonLinear`", "is for a rule; leave it out");
        }
        return new Scaffold(kind, id, language, false);
    }

    /** The id in camel case, ending in its kind, which keeps it clear of Java's own classes. */
    public String className() {
        String suffix = capitalised(kind.word());
        String name = Splitter.onPattern("[-_.]")
                .splitToStream(id)
                .map(Scaffold::capitalised)
                .collect(Collectors.joining());
        name = name.endsWith(suffix) ? name : name + suffix;
        return TAKEN.contains(name) || Character.isDigit(name.charAt(0)) ? "My" + name : name;
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    /** The path of the plugin's source in the project. */
    public String source() {
        return language == Language.JAVA
                ? "src/main/java/" + PACKAGE.replace('.', '/') + "/" + className() + ".java"
                : id.replace('-', '_') + "." + language.ending;
    }

    record Written(
            String id,
            String kind,
            String folder,
            List<String> files,
            @Nullable String jar,
            String plugin,
            String firstInFairpool) {}

    /**
     * The project's files, and what to do next.
     *
     * @param version Fairpool's, against which it builds
     * @param repository where its workflow gets Fairpool, as {@code owner/name} or {@code owner/name@ref}; by default
     *     the origin of the clone that this runs from
     */
    public Result result(Path folder, String version, @Nullable String repository) throws IOException {
        Repository upstream = repository == null ? Repository.ofThisClone() : Repository.parse(repository);
        Map<String, String> files = new LinkedHashMap<>();
        for (Map.Entry<String, String> file : templates().entrySet()) {
            files.put(file.getKey(), filled(file.getValue(), version, upstream));
        }
        boolean java = language == Language.JAVA;
        String plugin =
                folder.resolve(java ? "target/" + id + ".jar" : source()).toString();
        String steps = """
                  1. Once, in Fairpool's folder:  %s
                  2. Edit %s
                  3. In the project's folder:  %s
                  4. Give any command the plugin:  --plugin %s
                """.formatted(language.install, folder.resolve(source()), language.test, plugin);
        if (upstream.equals(Repository.UNKNOWN)) {
            steps += "  5. For CI, replace " + upstream.name() + " in .github/workflows/verify.yml\n";
        }
        Result.Builder result = Result.of(new Written(
                        id,
                        kind.word(),
                        folder.toString(),
                        List.copyOf(files.keySet()),
                        java ? plugin : null,
                        plugin,
                        language.install))
                .headline("Wrote the " + kind.word() + " " + id + " in " + folder + ".")
                .passage("Next:", steps);
        files.forEach((path, text) -> result.file(path, Content.of(text)));
        return result.build();
    }

    /** The text of each file before it is filled in, by its path in the project. */
    private Map<String, String> templates() throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        String ending = "." + language.ending;
        String source = template((linear ? kind.word() : "non-linear") + ending);
        String test = template((kind == PluginKind.RULE ? "rule-test" : "test") + ending);
        if (language == Language.JAVA) {
            files.put("pom.xml", template("pom.xml"));
            files.put(source(), source);
            files.put("src/main/resources/META-INF/services/" + kind.type().getName(), "@package@.@class@\n");
            files.put(source().replaceFirst("main", "test").replace(".java", "Test.java"), test);
        } else {
            files.put(source(), source);
            files.put("test_" + source(), test);
        }
        files.put(".github/workflows/verify.yml", template("workflow.yml") + template("steps" + ending + ".yml"));
        if (language != Language.R) {
            files.put(".gitignore", language == Language.JAVA ? "target/\n" : "__pycache__/\n");
        }
        return files;
    }

    private static String template(String name) throws IOException {
        return Resources.toString(Resources.getResource(Scaffold.class, name + ".template"), StandardCharsets.UTF_8);
    }

    private String filled(String template, String version, Repository upstream) {
        return template.replace("@package@", PACKAGE)
                .replace("@class@", className())
                .replace("@type@", kind.type().getSimpleName())
                .replace("@kind@", kind.word())
                .replace("@version@", version)
                .replace("@repository@", upstream.name())
                .replace("@ref@", upstream.ref())
                .replace("@source@", source())
                .replace("@id@", id);
    }
}
