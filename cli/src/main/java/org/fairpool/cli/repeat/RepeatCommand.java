package org.fairpool.cli.repeat;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.input.Inputs;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.output.RunRecord;
import org.fairpool.reports.output.RunRecord.Hashed;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code repeat} command. */
@AutoService(FairpoolCommand.class)
@Command(name = "repeat", description = "Runs a saved run again, and checks its figures to the last digit.")
public final class RepeatCommand extends FairpoolCommand {
    @Parameters(paramLabel = "RECORD", description = "A run.json that --out wrote, or its folder.")
    Path given;

    @Option(
            names = "--in",
            paramLabel = "DIR",
            description = "The folder against which the record's paths stand. Default: where it ran, if that exists;"
                    + " else this one.")
    @Nullable
    Path workingFolder;

    record Input(String path, boolean unchanged) {}

    record Verdict(boolean identical, List<String> arguments, String recorded, String repeated, List<Input> inputs) {}

    @Override
    protected OutFolder.Kind outKind() {
        return OutFolder.Kind.PROJECT;
    }

    @Override
    protected String outHelp() {
        return "Keep the repeated run's files in this new folder.";
    }

    @Override
    protected Result run(Context context) throws IOException {
        if (!context.plugins().isEmpty()) {
            throw new BadInputException("--plugin", "a run is repeated with the plugins in its record; leave this out");
        }
        Path file = Files.isDirectory(given) ? given.resolve(RunRecord.FILE) : given;
        if (!Files.exists(file)) {
            throw new BadInputException(file.toString(), Inputs.noSuchFile(file));
        }
        RunRecord recorded = RunRecord.read(file);
        if (List.of("", "repeat").contains(recorded.run().command())) {
            throw new BadInputException(file + ", run.arguments", "must begin with a command that can be repeated");
        }
        Path directory = directory(recorded.run());
        List<Input> inputs = inputs(recorded.run(), directory);
        context.progress("Repeating " + recorded.run().command(), -1);
        Path folder = Rerun.of(recorded.run().arguments(), directory);
        RunRecord repeated = RunRecord.read(folder.resolve(RunRecord.FILE));

        Result.Builder result = compare(recorded, repeated, inputs);
        repeated.outputs().forEach(output -> result.file(output.path(), copyOf(folder.resolve(output.path()))));
        return result.file(RunRecord.FILE, copyOf(folder.resolve(RunRecord.FILE)))
                .build();
    }

    private Path directory(RunRecord.Run run) {
        if (workingFolder == null) {
            Path recorded = Path.of(run.directory());
            return Files.isDirectory(recorded) ? recorded : Path.of("").toAbsolutePath();
        }
        if (!Files.isDirectory(workingFolder)) {
            throw new BadInputException("--in " + workingFolder, "is not a folder; name the one that holds the inputs");
        }
        return workingFolder;
    }

    private static List<Input> inputs(RunRecord.Run run, Path directory) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (Hashed input : run.inputs()) {
            Path file = directory.resolve(input.path());
            if (!Files.isRegularFile(file)) {
                throw new BadInputException(
                        file.toString(), "the run read this file, and it is not there; if it has moved, use --in DIR");
            }
            inputs.add(new Input(input.path(), input.describes(file)));
        }
        return inputs;
    }

    private static Result.Builder compare(RunRecord recorded, RunRecord repeated, List<Input> inputs) {
        boolean identical = recorded.figures().equals(repeated.figures());
        String subject =
                "The figures of 'fairpool " + String.join(" ", recorded.run().arguments()) + "' ";
        Result.Builder result = Result.of(new Verdict(
                        identical, recorded.run().arguments(), recorded.figures(), repeated.figures(), inputs))
                .headline(subject + (identical ? "repeat to the last digit." : "differ from those recorded."))
                .failed(!identical)
                .add(ResultTable.of("inputs", "Inputs", inputs)
                        .text("path", "File", Input::path)
                        .flag("unchanged", "Unchanged", Input::unchanged)
                        .build());
        inputs.stream()
                .filter(input -> !input.unchanged())
                .forEach(input -> result.warning(input.path() + " has changed since the run: its SHA-256 differs."));
        if (!repeated.run().version().equals(recorded.run().version())) {
            result.warning("The run was made by Fairpool " + recorded.run().version() + ", and this is "
                    + repeated.run().version() + ".");
        }
        return result;
    }

    private static Content copyOf(Path file) {
        return out -> {
            try (Reader in = Files.newBufferedReader(file)) {
                in.transferTo(out);
            }
        };
    }
}
