package org.fairpool.reports.repeat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.output.RunRecord;
import org.fairpool.reports.output.RunRecord.Hashed;
import org.fairpool.reports.repeat.Differences.Difference;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * A saved run, to be held against the same run made again. The same version must give every digit. Another must give
 * each figure that was saved, to 1e-9, unless it has been corrected.
 */
public final class Repetition {
    private static final double BETWEEN_VERSIONS = 1e-9;
    private static final int TERMINAL_ROWS = 20;

    private final RunRecord recorded;
    private final Path savedJson;
    private final Path directory;
    private final List<Input> inputs = new ArrayList<>();

    record Input(String path, boolean unchanged) {}

    record Verdict(
            boolean identical,
            List<String> arguments,
            String recorded,
            String repeated,
            List<Input> inputs,
            long compared,
            long differing,
            List<Difference> differences,
            Map<String, Long> corrected) {}

    /**
     * Reads the record, and checks that its inputs are there.
     *
     * @param saved a {@code run.json}, or its folder
     * @param in the folder against which its paths stand; or null for where it ran, or failing that this one
     */
    public Repetition(Path saved, @Nullable Path in) throws IOException {
        Path file = Files.isDirectory(saved) ? saved.resolve(RunRecord.FILE) : saved;
        if (!Files.exists(file)) {
            throw new BadInputException(file.toString(), Inputs.noSuchFile(file));
        }
        recorded = RunRecord.read(file);
        savedJson = file.resolveSibling(OutFolder.JSON);
        if (List.of("", "repeat").contains(recorded.run().command())) {
            throw new BadInputException(file + ", run.arguments", "must begin with a command that can be repeated");
        }
        if (in != null && !Files.isDirectory(in)) {
            throw new BadInputException("`in` " + in, "is not a folder; name the one that holds the inputs");
        }
        Path original = Path.of(recorded.run().directory());
        directory = in != null
                ? in
                : Files.isDirectory(original) ? original : Path.of("").toAbsolutePath();
        for (Hashed input : recorded.run().inputs()) {
            Path source = directory.resolve(input.path());
            if (!Files.isRegularFile(source)) {
                throw new BadInputException(
                        source.toString(),
                        "the run read this file, and it is not there; if it has moved, use `in: DIR`");
            }
            inputs.add(new Input(input.path(), input.describes(source)));
        }
    }

    /** What was run. */
    public RunRecord.Run run() {
        return recorded.run();
    }

    /** The working folder in which to run it again. */
    public Path directory() {
        return directory;
    }

    /** The verdict on the run that is saved in a folder. The result's files are copies of that folder's. */
    public Result against(Path folder) throws IOException {
        RunRecord repeated = RunRecord.read(folder.resolve(RunRecord.FILE));
        boolean sameVersion = repeated.run().version().equals(run().version());
        boolean sameDigits = recorded.figures().equals(repeated.figures());
        // A schema has no figures, and grows with each release.
        boolean nothingToHold = !sameVersion && run().command().equals("schema");
        boolean readable = Files.isRegularFile(savedJson) && !nothingToHold && !(sameVersion && sameDigits);
        Differences found = readable
                ? differences(folder.resolve(OutFolder.JSON), sameVersion)
                : new Differences(0, place -> Optional.empty());
        boolean byFigures = readable && !sameVersion && found.compared() > 0;
        boolean holds = byFigures ? found.differing() == 0 : sameDigits || nothingToHold;

        Result.Builder result = Result.of(new Verdict(
                        holds,
                        run().arguments(),
                        recorded.figures(),
                        repeated.figures(),
                        inputs,
                        found.compared(),
                        found.differing(),
                        found.named(),
                        found.corrected()))
                .headline(nothingToHold ? "A schema has no figures to compare." : headline(holds, sameDigits, found))
                .failed(!holds)
                .add(ResultTable.of("inputs", "Inputs", inputs)
                        .text("path", "File", Input::path)
                        .flag("unchanged", "Unchanged", Input::unchanged)
                        .build());
        explain(result, found);
        if (!sameVersion) {
            result.warning("The run was made by Fairpool " + run().version() + ", and this is "
                    + repeated.run().version() + ".");
        }
        if (!holds && !readable) {
            result.warning(
                    "There is no " + savedJson + ", so only a hash could be compared, which a new field changes.");
        }
        repeated.outputs().forEach(output -> result.file(output.path(), copyOf(folder.resolve(output.path()))));
        return result.file(RunRecord.FILE, copyOf(folder.resolve(RunRecord.FILE)))
                .build();
    }

    private Differences differences(Path repeated, boolean sameVersion) {
        OlderRun older = new OlderRun(run());
        Differences found = sameVersion
                ? new Differences(0, place -> Optional.empty())
                : new Differences(BETWEEN_VERSIONS, older::correctionAt);
        try {
            found.compare(older.figures(savedJson), older.figures(repeated));
        } catch (JacksonException e) {
            throw new BadInputException(savedJson.toString(), "is not JSON, or is cut short; restore it from a copy");
        }
        return found;
    }

    private String headline(boolean holds, boolean sameDigits, Differences found) {
        String subject = "The figures of 'fairpool " + String.join(" ", run().arguments()) + "' ";
        String compared = Display.WHOLE.of((double) found.compared());
        if (!holds) {
            return subject + "differ from those recorded"
                    + (found.differing() > 0
                            ? ": " + Display.WHOLE.of((double) found.differing()) + " of " + compared
                            : "")
                    + ".";
        }
        return subject
                + (sameDigits
                        ? "repeat to the last digit."
                        : "agree with the " + compared + " recorded, to 1e-9"
                                + (found.corrected().isEmpty() ? "." : ", but for those corrected since."));
    }

    private void explain(Result.Builder result, Differences found) throws IOException {
        if (found.differing() > 0) {
            result.mainTable(ResultTable.of(
                            "differences",
                            found.differing() > found.named().size() ? "The first that differ" : "Those that differ",
                            found.named())
                    .text("figure", "Figure", Difference::figure)
                    .text("recorded", "Recorded", Difference::recorded)
                    .text("repeated", "Now", Difference::repeated)
                    .terminalRows(TERMINAL_ROWS)
                    .build());
        }
        found.corrected()
                .forEach((what, count) -> result.note("A correction changed " + Display.WHOLE.of((double) count)
                        + " of the figures: " + what + ". Use the new ones."));
        inputs.stream()
                .filter(input -> !input.unchanged())
                .forEach(input -> result.warning(input.path() + " has changed since the run: its SHA-256 differs."));
        for (Hashed output : recorded.outputs()) {
            if (output.path().equals(OutFolder.JSON) && Files.exists(savedJson) && !output.describes(savedJson)) {
                result.warning(savedJson + " has changed since the run: its SHA-256 differs.");
            }
        }
    }

    private static Content copyOf(Path file) {
        return out -> {
            try (Reader in = Files.newBufferedReader(file)) {
                in.transferTo(out);
            }
        };
    }
}
