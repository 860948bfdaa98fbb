package org.fairpool.reports.output;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** The scenarios of the papers and of {@code review}, and their data, which the build packs into the jar. */
public final class PackedExamples {
    private PackedExamples() {}

    /** An ordinary folder that holds them until the program ends, so that they are read as a user's files are. */
    public static Path folder() throws IOException {
        URL url = Objects.requireNonNull(PackedExamples.class.getResource("/org/fairpool/papers/reproduce/examples"));
        try {
            if (!(url.openConnection() instanceof JarURLConnection packed)) {
                return Path.of(url.toURI());
            }
            try (FileSystem jar =
                    FileSystems.newFileSystem(Path.of(packed.getJarFileURL().toURI()))) {
                return unpack(jar.getPath(packed.getEntryName()));
            }
        } catch (URISyntaxException e) {
            throw new IOException("cannot find Fairpool's own jar at " + url, e);
        }
    }

    private static Path unpack(Path packed) throws IOException {
        Path temporary = Files.createTempDirectory("fairpool-");
        temporary.toFile().deleteOnExit();
        Path folder = temporary.resolve("examples");
        try (Stream<Path> entries = Files.walk(packed)) {
            for (Path entry : entries.toList()) {
                Path copy = folder.resolve(packed.relativize(entry).toString());
                copy.toFile().deleteOnExit();
                Files.copy(entry, copy);
            }
        }
        return folder;
    }
}
