package org.fairpool.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Encodings;
import org.fairpool.engine.input.Inputs;

/**
 * The plugins of a jar or a folder of classes. Its service files are ServiceLoader's, but are read here, so that a
 * class that fails is known by name and does not hide the others.
 */
final class PackagedPlugins {
    private static final int SERVICE_FILE_BYTES = 1 << 20;
    private static final int MOST_FILES_SEARCHED = 2000;

    private PackagedPlugins() {}

    static boolean declaresAny(Path path) throws IOException {
        for (PluginKind kind : PluginKind.values()) {
            if (!classNames(path, kind).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** What is declared, which must be something. The code's hashes are recorded. */
    static List<Declared> required(Path path, Inputs inputs) throws IOException {
        if (!declaresAny(path)) {
            throw new BadInputException(
                    path.toString(),
                    undeclared(path)
                            .orElse("there is no plugin here. A jar or a folder of classes names its plugin's class in "
                                    + PluginKind.RULE.serviceFile() + " for a rule, " + PluginKind.MODEL.serviceFile()
                                    + " for a model, or " + PluginKind.PLAN.serviceFile() + " for a plan"));
        }
        for (Path file : code(path)) {
            inputs.hash(file);
        }
        ClassLoader loader = PluginClassLoader.of(path);
        List<Declared> declared = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            classNames(path, kind).forEach(name -> declared.add(new Declared(kind, name, loader, path.toString())));
        }
        return declared;
    }

    /** Which service file is missing, if there is a plugin's class without one. No code runs. */
    static Optional<String> undeclared(Path path) throws IOException {
        ClassLoader loader = PluginClassLoader.of(path);
        for (String entry : entries(path)) {
            if (!entry.endsWith(".class") || entry.contains("-")) {
                continue;
            }
            String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
            try {
                Class<?> type = Class.forName(name, false, loader);
                List<PluginKind> kinds = PluginKind.of(type);
                if (!kinds.isEmpty() && !Modifier.isAbstract(type.getModifiers()) && !type.isAnonymousClass()) {
                    return Optional.of("the file " + kinds.get(0).serviceFile()
                            + " is missing or empty; add it, holding the line " + name);
                }
            } catch (ClassNotFoundException | LinkageError | SecurityException unloadable) {
                // A library's class, whose own libraries need not be here.
            }
        }
        return Optional.empty();
    }

    private static List<String> classNames(Path path, PluginKind kind) throws IOException {
        return Encodings.decode(entry(path, kind.serviceFile()))
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
    }

    private static byte[] entry(Path path, String name) throws IOException {
        if (Files.isDirectory(path)) {
            Path file = path.resolve(name);
            return Files.isRegularFile(file) ? start(Files.newInputStream(file)) : new byte[0];
        }
        try (JarFile jar = open(path)) {
            ZipEntry entry = jar.getEntry(name);
            return entry == null ? new byte[0] : start(jar.getInputStream(entry));
        }
    }

    private static byte[] start(InputStream stream) throws IOException {
        try (stream) {
            return stream.readNBytes(SERVICE_FILE_BYTES);
        }
    }

    private static List<String> entries(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.walk(path)) {
                return files.limit(MOST_FILES_SEARCHED)
                        .map(file -> path.relativize(file).toString().replace('\\', '/'))
                        .sorted()
                        .toList();
            }
        }
        try (JarFile jar = open(path)) {
            return jar.stream()
                    .limit(MOST_FILES_SEARCHED)
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    /** A folder's classes; or a jar, with the jars of its Class-Path that exist. */
    private static List<Path> code(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return entries(path).stream()
                    .filter(entry -> entry.endsWith(".class"))
                    .map(path::resolve)
                    .toList();
        }
        List<Path> files = new ArrayList<>(List.of(path));
        try (JarFile jar = open(path)) {
            Manifest manifest = jar.getManifest();
            String libraries =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            if (libraries != null) {
                Stream.of(libraries.strip().split("\\s+"))
                        .flatMap(library -> resolve(path, library).stream())
                        .filter(Files::isRegularFile)
                        .forEach(files::add);
            }
        }
        return files;
    }

    private static Optional<Path> resolve(Path jar, String library) {
        try {
            URI uri = jar.toUri().resolve(library);
            return "file".equals(uri.getScheme()) ? Optional.of(Path.of(uri)) : Optional.empty();
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static JarFile open(Path path) throws IOException {
        try {
            return new JarFile(path.toFile(), false);
        } catch (ZipException notZip) {
            throw new BadInputException(
                    path.toString(),
                    "this is not a jar, or is damaged; give a jar, a folder, or a .java, .py or .R file");
        }
    }
}
