package org.fairpool.cli.pool;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.Progress;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.engine.simulation.RaceResult;
import org.fairpool.engine.simulation.RunOptions;
import org.fairpool.reports.pool.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that simulate, compare and solve share, and the running of a race under them. */
class ScenarioOptions {
    private static final int MOST_THREADS = 1024;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The pool, as a YAML or JSON file.")
    Path scenario;

    @Option(
            names = "--paths",
            paramLabel = "N",
            order = 100,
            description = "Simulated paths, in place of the scenario's.")
    @Nullable
    Integer paths;

    @Option(names = "--seed", paramLabel = "N", order = 101, description = "The seed, in place of the scenario's.")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 102,
            description = "Threads to use; no figure depends on it. Default: all cores.")
    @Nullable
    Integer threads;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 104,
            description = "Changes a key of the scenario, as in fee=0.01 or model.frailty=false. May be repeated.")
    List<String> settings = new ArrayList<>();

    /** The request with these options' changes to the scenario. */
    RaceRequest applyTo(RaceRequest request) {
        RaceRequest changed = request;
        for (String setting : settings) {
            changed = changed.setting("--set", setting);
        }
        if (paths != null) {
            changed = changed.setting("--paths", "paths=" + paths);
        }
        return seed == null ? changed : changed.setting("--seed", "seed=" + seed);
    }

    Study study(Context context) {
        return study(context, null);
    }

    final Study study(Context context, @Nullable Double precision) {
        return new Study(
                context.catalog(),
                context.inputs(),
                (race, request, options, task) -> run(
                        race,
                        request,
                        precision == null ? options : options.precision(precision),
                        context,
                        task,
                        precision == null));
    }

    private RaceResult run(
            Race race, RaceRequest request, RunOptions asked, Context context, String task, boolean ofKnownLength) {
        RunOptions options = asked;
        if (threads != null) {
            if (threads < 1) {
                throw new BadInputException("--threads", threads + " is too small; give 1 or more");
            }
            options = options.threads(Math.min(threads, MOST_THREADS));
        }

        Optional<RemoteRunner> remote = ServiceLoader.load(RemoteRunner.class, ScenarioOptions.class.getClassLoader())
                .findFirst();
        if (remote.isPresent()) {
            options = options.on(remote.get().cluster(request, context));
        }
        try (Progress bar = context.progress(task, ofKnownLength ? race.paths() : -1)) {
            return race.run(options.progress(bar::reach));
        }
    }
}
