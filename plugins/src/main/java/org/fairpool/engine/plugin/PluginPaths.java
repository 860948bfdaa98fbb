package org.fairpool.engine.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;

/** Finds what is declared in the paths that a user gave: jars, source files, and folders of those or of classes. */
final class PluginPaths {
    /** What Maven leaves beside a jar, with the same service files. */
    private static final Pattern BY_PRODUCT = Pattern.compile("original-.*|.*-(sources|javadoc|tests)\\.jar");

    private static final int PACKAGE_DEPTH = 8;

    private final Inputs inputs;
    private final Set<Path> seen = new HashSet<>();
    private final List<Declared> declared = new ArrayList<>();
    private final List<Installed> scripts = new ArrayList<>();

    private PluginPaths(Inputs inputs) {
        this.inputs = inputs;
    }

    static PluginPaths search(List<Path> paths, Inputs inputs) {
        PluginPaths found = new PluginPaths(inputs);
        Faults faults = new Faults();
        for (Path path : paths) {
            faults.check(() -> {
                try {
                    found.add(path);
                } catch (IOException unreadable) {
                    throw new BadInputException(path.toString(), "this cannot be read: " + unreadable);
                }
            });
        }
        faults.throwIfAny();
        return found;
    }

    /** The Java plugins, none of whose code has run. */
    List<Declared> declared() {
        return declared;
    }

    /** The rules in Python and R, which have been loaded. */
    List<Installed> scripts() {
        return scripts;
    }

    private void add(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new BadInputException(path.toString(), Inputs.noSuchFile(path));
        }
        if (!isNew(path)) {
            return;
        }
        Optional<Language> language = Language.of(path);
        if (Files.isDirectory(path)) {
            addFolder(path);
        } else if (language.isPresent()) {
            ScriptRule rule = ScriptRule.load(language.get(), path, inputs, Script.patience());
            scripts.add(Installed.of(PluginKind.RULE, rule, path.toString(), false));
        } else if (name(path).endsWith(".java")) {
            declared.addAll(SourcePlugins.compile(List.of(path), path.toString(), inputs));
        } else {
            declared.addAll(PackagedPlugins.required(path, inputs));
        }
    }

    private void addFolder(Path folder) throws IOException {
        if (PackagedPlugins.declaresAny(folder)) {
            declared.addAll(PackagedPlugins.required(folder, inputs));
            return;
        }
        List<Path> jars = files(folder, ".jar").stream()
                .filter(jar -> !BY_PRODUCT.matcher(name(jar)).matches())
                .toList();
        List<Path> sources = files(folder, ".java");
        if (jars.isEmpty() && sources.isEmpty()) {
            if (Files.exists(folder.resolve("pom.xml"))) {
                throw new BadInputException(
                        folder.toString(),
                        "this is a Maven project; build it with 'mvn package', then give " + folder.resolve("target"));
            }
            refuseSourceRoot(folder);
            if (!files(folder, ".py").isEmpty() || !files(folder, ".r").isEmpty()) {
                throw new BadInputException(
                        folder.toString(), "a folder's Python and R files are not run; name the rule's file itself");
            }
            declared.addAll(PackagedPlugins.required(folder, inputs));
            return;
        }
        // Jars that declare nothing may be the others' libraries.
        List<Path> declaring = new ArrayList<>();
        for (Path jar : jars) {
            if (PackagedPlugins.declaresAny(jar)) {
                declaring.add(jar);
            } else {
                PackagedPlugins.undeclared(jar).ifPresent(advice -> inputs.warn(jar + " is left out: " + advice));
            }
        }
        for (Path jar : declaring.isEmpty() && sources.isEmpty() ? jars : declaring) {
            add(jar);
        }
        List<Path> fresh = new ArrayList<>();
        for (Path source : sources) {
            if (isNew(source)) {
                fresh.add(source);
            }
        }
        if (!fresh.isEmpty()) {
            declared.addAll(SourcePlugins.compile(fresh, folder.toString(), inputs));
        }
    }

    private static void refuseSourceRoot(Path folder) throws IOException {
        try (Stream<Path> below = Files.walk(folder, PACKAGE_DEPTH)) {
            Optional<Path> source =
                    below.filter(file -> name(file).endsWith(".java")).min(Comparator.naturalOrder());
            if (source.isPresent()) {
                throw new BadInputException(
                        folder.toString(),
                        "subfolders are not searched for sources; give the folder that holds them, such as "
                                + source.get().getParent());
            }
        } catch (UncheckedIOException unreadable) {
            throw new IOException(unreadable.getMessage(), unreadable);
        }
    }

    private boolean isNew(Path path) throws IOException {
        return seen.add(path.toRealPath());
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> name(file).endsWith(ending) && !name(file).startsWith("."))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }
}
