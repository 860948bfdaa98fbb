package org.fairpool.cli.optimise;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.input.Node;
import org.fairpool.reports.optimise.OptimumReport;
import org.fairpool.reports.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairpool optimise}. */
@AutoService(FairpoolCommand.class)
@Command(name = "optimise", description = "Finds what a retiree should buy, consume and invest.")
public final class OptimiseCommand extends FairpoolCommand {
    @Parameters(paramLabel = "RETIREE", description = "The retiree, in YAML or JSON.")
    Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace a value of the file, such as grid=400 or model.cohort=1. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B,...",
            description = "Also solve with each of these values of one key, and show the plans side by side. May be"
                    + " repeated, for one key at a time.")
    List<String> variations = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use, which changes no digit. Default: all.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    protected Result run(Context context) {
        Node written = withSettings(Node.read(file, context.inputs()), settings);
        return OptimumReport.of(written, variations, threads, context.catalog(), context.inputs());
    }
}
