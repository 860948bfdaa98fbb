package org.fairpool.spark;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.RaceRequest;

/** All that another machine needs to prepare the same race: the request, and every file that it read. */
final class Shipment implements Serializable {
    private static final long serialVersionUID = 1L;

    private final RaceRequest request;
    private final String workingFolder = Path.of("").toAbsolutePath().toString();
    private final List<String> plugins;
    /** By the file's name on the driver. */
    private final Map<String, byte[]> files = new HashMap<>();

    /** Packs the files of a race that has been prepared. They must be as they were then. */
    Shipment(RaceRequest request, List<Path> plugins, Inputs inputs) throws IOException {
        this.request = request;
        this.plugins = plugins.stream().map(Path::toString).toList();
        for (Inputs.Source source : inputs.files()) {
            Path file = source.path();
            byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
            if (!Hashing.sha256().hashBytes(bytes).toString().equals(source.sha256())) {
                throw new BadInputException(
                        file.toString(),
                        "this is a pipe, or has changed since it was read, so it cannot be shipped to Spark's executors; give a file that stays as it is");
            }
            files.put(file.toString(), bytes);
        }
        for (Path plugin : plugins) {
            // A folder of classes needs its service files and resources too.
            if (Files.isDirectory(plugin.resolve("META-INF"))) {
                packFolder(plugin);
            }
        }
    }

    private void packFolder(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(file.toString(), Files.readAllBytes(file));
            }
        }
    }

    /** The race. The files are unpacked in a new folder under the one given. */
    Race race(Path scratch) {
        Path root = unpack(scratch);
        List<Path> copies = plugins.stream().map(plugin -> copy(root, plugin)).toList();
        Catalog catalog = Catalog.builtIn().load(copies, new Inputs());
        return request.prepare(catalog, new Inputs(file -> copy(root, file.toString())));
    }

    private Path unpack(Path scratch) {
        try {
            Path root = Files.createTempDirectory(scratch, "fairpool");
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path copy = copy(root, file.getKey());
                MoreFiles.createParentDirectories(copy);
                Files.write(copy, file.getValue());
            }
            return root;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Copies keep the driver's folders, so that a jar still finds the libraries of its Class-Path. */
    private Path copy(Path root, String name) {
        Path original = Path.of(workingFolder).resolve(name).normalize();
        return root.resolve(original.subpath(0, original.getNameCount()));
    }
}
