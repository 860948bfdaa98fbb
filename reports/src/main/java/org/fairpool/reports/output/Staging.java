package org.fairpool.reports.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.fairpool.reports.result.Content;
import org.jspecify.annotations.Nullable;

/**
 * Files that enter a folder all together or not at all. They are written in a hidden folder inside it and then renamed
 * into place. If that does not happen, even because of Ctrl-C, the folder is left as it was.
 */
final class Staging implements AutoCloseable {
    private record Move(Path from, Path to) {}

    private final Path folder;
    private final List<String> names = new ArrayList<>();
    private final Deque<Path> madeFolders = new ArrayDeque<>();
    private final Deque<Move> moves = new ArrayDeque<>();
    private final Thread onExit = new Thread(this::discardOnExit);
    private @Nullable Path hidden;
    private boolean over;

    Staging(Path folder) {
        this.folder = folder;
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // A plugin under verification called System.exit, which is held back until its report is written.
        }
    }

    /** Writes a file that is not yet visible, and returns where it is meanwhile. */
    Path write(String name, Content content) throws IOException {
        try (Writer out = open(name)) {
            content.writeTo(out);
        }
        return staged(name);
    }

    /** Moves the files into the folder, in place of {@code replaced}. */
    synchronized void commit(Collection<String> replaced) throws IOException {
        int count = 0;
        for (String name : replaced) {
            move(folder.resolve(name), hidden().resolve("old-" + count++));
        }
        for (String name : names) {
            makeFolders(folder.resolve(name).toAbsolutePath().getParent());
            move(staged(name), folder.resolve(name));
        }
        moves.clear();
        madeFolders.clear();
    }

    @Override
    public void close() throws IOException {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook has started, and will find nothing left to do.
        }
    }

    private synchronized Writer open(String name) throws IOException {
        Path file = staged(name);
        if (names.contains(name) || !file.normalize().startsWith(staged("").normalize())) {
            throw new IllegalArgumentException("'" + name + "' is written twice, or outside the folder");
        }
        names.add(name);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return NamedOutput.writer(
                Files.newOutputStream(file),
                folder.resolve(name).toString(),
                "; nothing in " + folder + " has changed. Make room, or name another folder");
    }

    private Path staged(String name) throws IOException {
        return hidden().resolve("new").resolve(name);
    }

    private synchronized Path hidden() throws IOException {
        if (over) {
            throw new IOException("interrupted; " + folder + " is as it was");
        }
        if (hidden == null) {
            makeFolders(folder.toAbsolutePath());
            hidden = Files.createTempDirectory(folder, ".fairpool-");
        }
        return hidden;
    }

    private void makeFolders(@Nullable Path path) throws IOException {
        if (path != null && !Files.isDirectory(path)) {
            makeFolders(path.getParent());
            if (!Files.isDirectory(path)) {
                madeFolders.push(Files.createDirectory(path));
            }
        }
    }

    private void move(Path from, Path to) throws IOException {
        Files.move(from, to);
        moves.push(new Move(from, to));
    }

    private synchronized void discard() throws IOException {
        over = true;
        while (!moves.isEmpty()) {
            Files.move(moves.peek().to(), moves.peek().from());
            moves.pop();
        }
        if (hidden != null && Files.exists(hidden, NOFOLLOW_LINKS)) {
            MoreFiles.deleteRecursively(hidden, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        while (!madeFolders.isEmpty()) {
            Files.delete(madeFolders.pop());
        }
    }

    private void discardOnExit() {
        try {
            discard();
        } catch (IOException e) {
            System.err.println("warning: could not tidy " + folder + ": " + e.getMessage());
        }
    }
}
