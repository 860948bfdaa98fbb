package org.fairpool.cli.reproduce;

import com.google.auto.service.AutoService;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.Progress;
import org.fairpool.engine.input.Inputs;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Paper;
import org.fairpool.papers.reproduce.Papers;
import org.fairpool.papers.reproduce.Reproduction;
import org.fairpool.papers.reproduce.Workbench;
import org.fairpool.reports.output.PackedExamples;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code reproduce} command. */
@AutoService(FairpoolCommand.class)
@Command(name = "reproduce", description = "Recomputes the papers' printed figures, and shows them beside ours.")
public final class ReproduceCommand extends FairpoolCommand {
    @Parameters(
            paramLabel = "PAPER",
            completionCandidates = Ids.class,
            description = "One of ${COMPLETION-CANDIDATES}, or the start of one. Default: all.")
    List<String> wanted = new ArrayList<>();

    @Option(names = "--all", description = "List every check, not only those that differ.")
    boolean listAll;

    @Option(
            names = "--examples",
            paramLabel = "DIR",
            description = "Take the papers' scenarios and data from your own copy of the examples folder.")
    @Nullable
    Path ownExamples;

    /** The papers' ids, for the help. */
    static final class Ids implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Papers.installed().stream().map(Paper::id).iterator();
        }
    }

    @Override
    protected Result run(Context context) throws IOException {
        List<Paper> papers = Papers.choose(Papers.installed(), wanted);
        if (ownExamples != null && !Files.isDirectory(ownExamples.resolve("papers"))) {
            throw new BadInputException(
                    "--examples " + ownExamples, "has no folder 'papers'; name a copy of Fairpool's examples folder");
        }
        Path examples = ownExamples == null ? PackedExamples.folder() : ownExamples;
        // Packed files are part of the version, not inputs that could change.
        Inputs inputs = ownExamples == null ? new Inputs() : context.inputs();
        Workbench workbench = new Workbench(context.catalog(), inputs, examples);
        try (Progress progress = context.progress("Papers", papers.size())) {
            return new Reproduction(reproduce(papers, workbench, progress)).result(listAll);
        }
    }

    private static Map<Paper, Findings> reproduce(List<Paper> papers, Workbench workbench, Progress progress) {
        // A thread each, so that the longest paper never waits its turn.
        ExecutorService threads = Executors.newCachedThreadPool(
                new ThreadFactoryBuilder().setDaemon(true).build());
        try {
            Map<Paper, Future<Findings>> running = new LinkedHashMap<>();
            for (Paper paper : papers) {
                running.put(paper, threads.submit(() -> {
                    Findings findings = paper.reproduce(workbench);
                    progress.advance(1);
                    return findings;
                }));
            }
            Map<Paper, Findings> findings = new LinkedHashMap<>();
            running.forEach((paper, future) -> findings.put(paper, Futures.getUnchecked(future)));
            return findings;
        } finally {
            threads.shutdownNow();
        }
    }
}
