package org.fairpool.cli.figures;

import com.google.auto.service.AutoService;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.reports.output.Figures;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code figures} command. */
@AutoService(FairpoolCommand.class)
@Command(name = "figures", description = "Writes a saved run's charts as SVG and its tables as LaTeX.")
public final class FiguresCommand extends FairpoolCommand {
    @Parameters(paramLabel = "DIR", description = "A folder that --out wrote.")
    Path saved;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            description = "Only the files with these names, such as income.svg or 'income*'.")
    List<String> only = new ArrayList<>();

    @Override
    protected OutFolder.Kind outKind() {
        return OutFolder.Kind.DATA;
    }

    @Override
    protected String outHelp() {
        return "Write in this folder. Default: DIR/figures.";
    }

    @Override
    protected @Nullable Path defaultOut() {
        return Files.isDirectory(saved) ? saved.resolve("figures") : null;
    }

    @Override
    protected Result run(Context context) {
        return Figures.of(saved, only, context.inputs());
    }
}
