package org.fairpool.cli.repeat;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Path;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.repeat.Repetition;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code repeat} command. */
@AutoService(FairpoolCommand.class)
@Command(name = "repeat", description = "Runs a saved run again, and names any figure that differs.")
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
        Repetition repetition = new Repetition(given, workingFolder);
        context.progress("Repeating " + repetition.run().command(), -1);
        return repetition.against(Rerun.of(Rerun.arguments(repetition.run()), repetition.directory()));
    }
}
