package org.fairpool.cli.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Compiles sources as a stranger would, and packs chosen classes into jars. */
final class Jars {
    static final String RULES = "META-INF/services/org.fairpool.api.SharingRule";

    private final Path classes;

    private Jars(Path classes) {
        this.classes = classes;
    }

    static Jars compile(Path folder, String... sources) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        for (String source : sources) {
            String name = source.replaceFirst("(?s).*?(class|interface) (\\w+).*", "$2");
            arguments.add(
                    Files.writeString(folder.resolve(name + ".java"), source).toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, messages, arguments.toArray(String[]::new));
        assertThat(exit).as(messages.toString(UTF_8)).isZero();
        return new Jars(classes);
    }

    Path classFile(String name) {
        return classes.resolve(name.replace('.', '/') + ".class");
    }

    /** A jar of some text files and classes. */
    Path pack(Path jar, Map<String, String> texts, String... classNames) throws IOException {
        Files.createDirectories(jar.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                zip.putNextEntry(new ZipEntry(text.getKey()));
                zip.write(text.getValue().getBytes(UTF_8));
            }
            for (String name : classNames) {
                zip.putNextEntry(new ZipEntry(name.replace('.', '/') + ".class"));
                Files.copy(classFile(name), zip);
            }
        }
        return jar;
    }

    /** A jar of rules, each named in the service file. */
    Path rules(Path jar, String... classNames) throws IOException {
        return pack(jar, Map.of(RULES, String.join("\n", classNames)), classNames);
    }
}
