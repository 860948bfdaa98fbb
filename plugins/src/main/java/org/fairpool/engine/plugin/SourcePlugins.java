package org.fairpool.engine.plugin;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Plugin;
import org.fairpool.engine.input.Encodings;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Limits;
import org.jspecify.annotations.Nullable;

/** The plugins of {@code .java} files, which are compiled in memory and need no service file. */
final class SourcePlugins {
    private SourcePlugins() {}

    static List<Declared> compile(List<Path> files, String origin, Inputs inputs) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInputException(origin, "this Java has no compiler; run Fairpool on a JDK, or give a jar");
        }
        List<Source> sources = files.stream()
                .map(file -> new Source(file, Encodings.decode(inputs.read(file, Limits.DOCUMENT_BYTES))))
                .toList();
        Map<String, byte[]> classes = new TreeMap<>();
        StringWriter messages = new StringWriter();
        List<String> options = List.of("-proc:none", "-g", "-Xmaxerrs", "20", "-classpath", spiPath());
        try (JavaFileManager manager =
                new InMemory(compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8), classes)) {
            if (!compiler.getTask(messages, manager, null, options, null, sources)
                    .call()) {
                throw new BadInputException(
                        origin, "this does not compile:\n" + messages.toString().stripTrailing());
            }
        }
        if (!messages.toString().isBlank()) {
            inputs.warn(messages.toString().strip());
        }
        return declared(classes, origin);
    }

    /** The top-level plugins; or, if there is none, the public nested ones. Others are the author's helpers. */
    private static List<Declared> declared(Map<String, byte[]> classes, String origin) {
        ClassLoader loader = PluginClassLoader.of(classes);
        List<Class<?>> plugins = new ArrayList<>();
        for (String name : classes.keySet()) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                if (!PluginKind.of(type).isEmpty() && !Modifier.isAbstract(type.getModifiers())) {
                    plugins.add(type);
                }
            } catch (ClassNotFoundException | LinkageError | SecurityException unloadable) {
                throw new BadInputException(origin, name + " cannot be loaded: " + PluginException.explain(unloadable));
            }
        }
        int best = plugins.stream().mapToInt(SourcePlugins::rank).min().orElse(0);
        List<Declared> declared = plugins.stream()
                .filter(type -> rank(type) == best)
                .flatMap(type ->
                        PluginKind.of(type).stream().map(kind -> new Declared(kind, type.getName(), loader, origin)))
                .toList();
        if (declared.isEmpty()) {
            throw new BadInputException(
                    origin,
                    "there is no plugin here; write a class that extends LinearRule, or implements SharingRule, "
                            + "HealthModel or DecumulationPlan, of org.fairpool.api");
        }
        return declared;
    }

    private static int rank(Class<?> type) {
        return (type.getEnclosingClass() == null ? 0 : 2) + (Modifier.isPublic(type.getModifiers()) ? 0 : 1);
    }

    private static String spiPath() {
        return Stream.of(Plugin.class, Nullable.class)
                .map(SourcePlugins::location)
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String location(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException malformed) {
            throw new IllegalStateException("Cannot tell where " + type.getName() + " is", malformed);
        }
    }

    /** A source whose class may have any name, as when Java runs a single file. */
    private static final class Source extends SimpleJavaFileObject {
        private final Path file;
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.file = file;
            this.text = text;
        }

        @Override
        public String getName() {
            return file.toString();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.equals("module-info") && !simpleName.equals("package-info");
        }
    }

    private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, byte[]> classes;

        InMemory(JavaFileManager standard, Map<String, byte[]> classes) {
            super(standard);
            this.classes = classes;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///compiled.class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(className, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
