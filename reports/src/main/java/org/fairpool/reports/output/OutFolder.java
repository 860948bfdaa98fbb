package org.fairpool.reports.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.fairpool.reports.output.RunRecord.Hashed;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Section;

/**
 * The folder in which a result is saved. A file in it is replaced or removed only if the folder's record lists it, it has
 * not changed since, and it is not an input of this run.
 */
public final class OutFolder {
    static final String PAGE = "report.html";
    public static final String JSON = "result.json";

    /** What a command writes under {@code --out}, beside its result's own files. */
    public enum Kind {
        /** The page, a CSV for each table, the JSON and the record of the run. */
        REPORT(List.of(PAGE, JSON, RunRecord.FILE)),
        /** The JSON and the record of the run. */
        DATA(List.of(JSON, RunRecord.FILE)),
        /** Nothing else. With no record, no file is ever replaced. */
        PROJECT(List.of());

        private final ImmutableList<String> always;

        Kind(List<String> always) {
            this.always = ImmutableList.copyOf(always);
        }
    }

    private final Path folder;
    private final Kind kind;

    public OutFolder(Path folder, Kind kind) {
        this.folder = folder;
        this.kind = kind;
    }

    /** Refuses, before any work is done, what is already sure to be refused after it. */
    public void checkEarly() throws IOException {
        if (folder.toString().isEmpty()) {
            throw new BadInputException("`out`", "is empty; name a folder, or . for this one");
        }
        Path nearest = folder.toAbsolutePath();
        while (!Files.exists(nearest, NOFOLLOW_LINKS) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest)) {
            throw new BadInputException("`out` " + folder, nearest + " is a file; name a folder");
        }
        if (!Files.isWritable(nearest)) {
            throw new BadInputException("`out` " + folder, nearest + " cannot be written; name another folder");
        }
        refuseToOverwrite(kind.always, ours(earlierRecord(), List.of()), List.of());
    }

    /** Writes everything or nothing, and returns what to open first. */
    public Path save(Result result, RunRecord.Run run) throws IOException {
        Map<String, Content> files = contents(result, run);
        List<Path> inputs = run.inputs().stream()
                .map(input -> Path.of(run.directory()).resolve(input.path()))
                .toList();
        try (Staging staging = new Staging(folder)) {
            List<Hashed> outputs = new ArrayList<>();
            String figures = "";
            for (Map.Entry<String, Content> file : files.entrySet()) {
                Path staged = staging.write(file.getKey(), file.getValue());
                outputs.add(new Hashed(file.getKey(), RunRecord.hash(staged)));
                if (kind != Kind.PROJECT && file.getKey().equals(JSON)) {
                    figures = RunRecord.hashFigures(staged);
                }
            }
            Optional<RunRecord> earlier = earlierRecord();
            Map<String, Hashed> ours = ours(earlier, inputs);
            refuseToOverwrite(Iterables.concat(files.keySet(), kind.always), ours, inputs);

            // The same command's leftovers would pass for part of this result. Another command's are its own.
            List<Hashed> leftovers = earlier.filter(
                            record -> record.run().command().equals(run.command()))
                    .map(RunRecord::outputs)
                    .orElse(List.of());
            List<String> replaced = new ArrayList<>();
            List<Hashed> kept = new ArrayList<>();
            ours.forEach((name, file) -> {
                if (files.containsKey(name) || kind.always.contains(name) || leftovers.contains(file)) {
                    replaced.add(name);
                } else {
                    kept.add(file);
                }
            });
            if (kind != Kind.PROJECT) {
                RunRecord record = new RunRecord(RunRecord.FORMAT, run, figures, outputs, kept);
                staging.write(RunRecord.FILE, out -> Json.write(record, out));
            }
            staging.commit(replaced);
        }
        return kind == Kind.REPORT ? folder.resolve(PAGE) : folder;
    }

    private Map<String, Content> contents(Result result, RunRecord.Run run) {
        ImmutableMap.Builder<String, Content> files = ImmutableMap.builder();
        if (kind != Kind.PROJECT) {
            files.put(JSON, out -> Json.write(result, out));
        }
        if (kind == Kind.REPORT) {
            for (Section section : result.sections()) {
                if (section instanceof ResultTable<?> table && table.shown().inCsv()) {
                    files.put(table.name() + ".csv", out -> Csv.write(table, out));
                }
            }
            List<String> dataFiles = files.buildOrThrow().keySet().asList();
            files.put(PAGE, out -> Page.write(result, run, dataFiles, out));
        }
        return files.putAll(result.files()).buildOrThrow();
    }

    private Optional<RunRecord> earlierRecord() throws IOException {
        Path file = folder.resolve(RunRecord.FILE);
        if (kind == Kind.PROJECT || !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        try {
            return Optional.of(RunRecord.read(file));
        } catch (BadInputException someoneElses) {
            return Optional.empty();
        }
    }

    /** The files that may be replaced, by name. */
    private Map<String, Hashed> ours(Optional<RunRecord> earlier, List<Path> inputs) throws IOException {
        Map<String, Hashed> ours = new LinkedHashMap<>();
        if (earlier.isEmpty()) {
            return ours;
        }
        ours.put(RunRecord.FILE, new Hashed(RunRecord.FILE, ""));
        for (Hashed listed :
                Iterables.concat(earlier.get().outputs(), earlier.get().earlierOutputs())) {
            Path file = folder.resolve(listed.path());
            if (Files.isRegularFile(file, NOFOLLOW_LINKS)
                    && file.toRealPath().startsWith(folder.toRealPath())
                    && !among(file, inputs)
                    && listed.describes(file)) {
                ours.put(listed.path(), listed);
            }
        }
        return ours;
    }

    private void refuseToOverwrite(Iterable<String> names, Map<String, Hashed> ours, List<Path> inputs)
            throws IOException {
        Collection<String> faults = new LinkedHashSet<>();
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.exists(file, NOFOLLOW_LINKS) && !ours.containsKey(name)) {
                String cause = among(file, inputs)
                        ? "is an input of this run"
                        : kind == Kind.PROJECT ? "exists already" : "was not written by Fairpool, or has been changed";
                faults.add(file + ": " + cause + ", and `out` will not overwrite it; move it, or name another folder");
            }
        }
        if (!faults.isEmpty()) {
            throw BadInputException.of(faults);
        }
    }

    private static boolean among(Path file, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(file) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }
}
