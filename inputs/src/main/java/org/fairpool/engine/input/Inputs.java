package org.fairpool.engine.input;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;

/** The record of one run's input: every file read, and what the readers had to say of them. Thread-safe. */
public final class Inputs {
    private static final int MOST_NEIGHBOURS = 2000;

    /**
     * A file as it was when read.
     *
     * @param path as the user gave it, or resolved against the file that named it
     * @param sha256 in lower-case hexadecimal
     * @param bytes its size
     */
    public record Source(Path path, String sha256, long bytes) {}

    private final Map<Path, Source> files = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Map.Entry<String, List<String>>, ColumnUse> tables = new LinkedHashMap<>();
    private final UnaryOperator<Path> copyOf;

    /** An empty record. */
    public Inputs() {
        this(UnaryOperator.identity());
    }

    /** An empty record that reads a copy in place of each file, as on a machine to which the files were shipped. */
    public Inputs(UnaryOperator<Path> copyOf) {
        this.copyOf = copyOf;
    }

    /**
     * A file's bytes, which are recorded.
     *
     * @throws BadInputException if it cannot be read or is larger than {@link Limits#FILE_BYTES}
     */
    public byte[] read(Path file) {
        return read(file, Limits.FILE_BYTES);
    }

    /** As {@link #read(Path)}, with a lower limit in bytes. */
    public byte[] read(Path file, int limit) {
        Path copy = copyOf.apply(file);
        byte[] bytes;
        try {
            if (Files.isDirectory(copy)) {
                throw new BadInputException(file.toString(), "this is a folder; name a file in it");
            }
            refuseIfLarge(file, Files.size(copy), limit);
            if (Files.isRegularFile(copy)) {
                bytes = Files.readAllBytes(copy);
            } else {
                // A pipe has no size until it has been read.
                try (InputStream stream = Files.newInputStream(copy)) {
                    bytes = stream.readNBytes((int) Math.min(limit, room()) + 1);
                }
                refuseIfLarge(file, bytes.length, limit);
            }
        } catch (NoSuchFileException missing) {
            throw new BadInputException(file.toString(), noSuchFile(file));
        } catch (AccessDeniedException denied) {
            throw new BadInputException(file.toString(), "you may not read this file; change its permissions");
        } catch (IOException failure) {
            throw new BadInputException(file.toString(), "the file cannot be read: " + failure.getMessage());
        }
        add(new Source(file, Hashing.sha256().hashBytes(bytes).toString(), bytes.length));
        return bytes;
    }

    /** Records a file that is read by other means, such as a jar, without holding it in memory. */
    public void hash(Path file) throws IOException {
        add(new Source(file, MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString(), Files.size(file)));
    }

    /** Records a file whose hash is known. */
    public synchronized void add(Source source) {
        files.putIfAbsent(source.path().toAbsolutePath().normalize(), source);
    }

    /** The files read so far, each once, in order. */
    public synchronized List<Source> files() {
        return List.copyOf(files.values());
    }

    /** The record of a file, if it has been read. */
    public synchronized Optional<Source> find(Path file) {
        return Optional.ofNullable(files.get(file.toAbsolutePath().normalize()));
    }

    /** Adds something that the user should look into. */
    public synchronized void warn(String warning) {
        warnings.add(warning);
    }

    /** Adds something that a reader of the result should know, such as how a table was closed. */
    public synchronized void note(String note) {
        notes.add(note);
    }

    /** The record of which of a table's columns are asked for. A table that is read twice has one record. */
    public synchronized ColumnUse columnsOf(String table, List<String> names) {
        return tables.computeIfAbsent(Map.entry(table, names), key -> new ColumnUse(table, "column", names));
    }

    /** As {@link #columnsOf}, for a workbook's sheets. */
    public synchronized ColumnUse sheetsOf(String file, List<String> names) {
        return tables.computeIfAbsent(Map.entry(file, List.copyOf(names)), key -> new ColumnUse(file, "sheet", names));
    }

    /** Records that columns with this header were asked for after their table was let go, as by a rule in a run. */
    public synchronized void columnAsked(String header) {
        tables.values().forEach(table -> table.ask(header));
    }

    /** The warnings, each once, in order. */
    public synchronized List<String> warnings() {
        return Stream.concat(warnings.stream(), tables.values().stream().flatMap(table -> table.warnings().stream()))
                .distinct()
                .toList();
    }

    /** The notes, each once, in order. The last name the columns that nobody has asked for so far. */
    public synchronized List<String> notes() {
        return Stream.concat(notes.stream(), tables.values().stream().flatMap(table -> table.note().stream()))
                .distinct()
                .toList();
    }

    /** Says that a file is missing, and suggests a neighbour with nearly its name. */
    public static String noSuchFile(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        Path folder = whole.getParent();
        String cause = "there is no such file" + (file.isAbsolute() ? "" : " (looked for " + whole + ")");
        if (folder == null) {
            return cause;
        }
        try (Stream<Path> neighbours = Files.list(folder)) {
            List<String> names = neighbours
                    .limit(MOST_NEIGHBOURS)
                    .map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
            return cause
                    + Names.nearest(String.valueOf(whole.getFileName()), names)
                            .map(name -> "; did you mean " + Names.quote(name) + "?")
                            .orElse("; check the name");
        } catch (IOException noFolder) {
            return cause + "; check the folder's name";
        }
    }

    private static void refuseIfLarge(Path file, long size, int limit) {
        if (size > limit) {
            throw new BadInputException(
                    file.toString(),
                    "the file is larger than the limit of " + (limit >> 20) + " MB for its kind; give a smaller one");
        }
        if (size > room()) {
            throw new BadInputException(
                    file.toString(),
                    "a file of " + (size >> 20) + " MB is too large for this heap; allow more memory, as with "
                            + "JAVA_TOOL_OPTIONS=-Xmx" + (1 + ((8 * size) >> 30)) + "g");
        }
    }

    /** The largest file that leaves room in the heap for its text and what is made of it. */
    private static long room() {
        return Runtime.getRuntime().maxMemory() / 4;
    }
}
