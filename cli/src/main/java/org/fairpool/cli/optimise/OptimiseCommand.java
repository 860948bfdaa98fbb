package org.fairpool.cli.optimise;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.lifecycle.Optimum;
import org.fairpool.engine.lifecycle.Retiree;
import org.fairpool.engine.lifecycle.RetireeFile;
import org.fairpool.reports.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairpool optimise}. */
@AutoService(FairpoolCommand.class)
@Command(name = "optimise", description = "Finds what a retiree should buy, consume and invest.")
public final class OptimiseCommand extends FairpoolCommand {
    private static final int MOST_THREADS = 1024;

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
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads", threads + " will not do; give a number from 1 to " + MOST_THREADS);
        }
        Node node = Node.read(file, context.inputs());
        for (String setting : settings) {
            node = node.set("--set", setting);
        }
        RetireeFile read = RetireeFile.read(node, context.catalog(), context.inputs());
        // All are read before any is solved, so that a fault is heard of at once.
        Map<String, Retiree> varied = new LinkedHashMap<>();
        for (String assignment : assignments()) {
            varied.put(
                    assignment,
                    RetireeFile.read(node.set("--vary", assignment), context.catalog(), context.inputs())
                            .retiree());
        }
        Optimum best = Optimum.of(read.retiree(), threads);
        List<Summary> others = new ArrayList<>();
        varied.forEach((setting, retiree) -> others.add(Summary.of(setting, Optimum.of(retiree, threads))));
        return new OptimumReport(best, others)
                .result()
                .input(read.resolved().toJson())
                .seed(read.retiree().method().seed())
                .build();
    }

    private List<String> assignments() {
        List<String> assignments = new ArrayList<>();
        for (String variation : variations) {
            int values = variation.indexOf('=') + 1;
            if (values < 2 || values == variation.length()) {
                throw new BadInputException(
                        "--vary", Names.quote(variation) + " is not KEY=A,B,...; write, say, loading=0,0.1,0.2");
            }
            for (Node value : Node.argument("--vary", "[" + variation.substring(values) + "]")
                    .list()) {
                assignments.add(variation.substring(0, values) + value);
            }
        }
        return assignments;
    }
}
