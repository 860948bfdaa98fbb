package org.fairpool.cli.scaffold;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Main;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.plugin.PluginKind;

/** The files of a new plugin's project. */
record Scaffold(PluginKind kind, String id) {
    private static final String PACKAGE = "org.example";
    private static final int LONGEST_ID = 60;
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9]+([-_.][A-Za-z0-9]+)*");
    /** Class names that would clash with what the templates import. */
    private static final Set<String> TAKEN = Set.of("LinearRule", "SharingRule", "HealthModel", "DecumulationPlan");

    static Scaffold of(String word, String id) {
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
        return new Scaffold(kind, id);
    }

    /** The id in camel case, ending in its kind, which keeps it clear of Java's own classes. */
    String className() {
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

    String source() {
        return "src/main/java/" + PACKAGE.replace('.', '/') + "/" + className() + ".java";
    }

    /** The text of each file, by its path in the project. */
    Map<String, String> files() throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("pom.xml", filled("pom.xml"));
        files.put(source(), filled(kind.word() + ".java"));
        files.put("src/main/resources/META-INF/services/" + kind.type().getName(), PACKAGE + "." + className() + "\n");
        files.put(
                source().replaceFirst("main", "test").replace(".java", "Test.java"),
                filled(kind == PluginKind.RULE ? "rule-test.java" : "test.java"));
        files.put(".github/workflows/verify.yml", filled("workflow.yml"));
        files.put(".gitignore", "target/\n");
        return files;
    }

    private String filled(String template) throws IOException {
        return Resources.toString(Resources.getResource(Scaffold.class, template + ".template"), StandardCharsets.UTF_8)
                .replace("@package@", PACKAGE)
                .replace("@class@", className())
                .replace("@type@", kind.type().getSimpleName())
                .replace("@kind@", kind.word())
                .replace("@version@", Main.version())
                .replace("@id@", id);
    }
}
