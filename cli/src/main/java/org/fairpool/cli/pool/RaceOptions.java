package org.fairpool.cli.pool;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.engine.input.Limits;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.reports.pool.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that simulate and compare share. */
final class RaceOptions extends ScenarioOptions {
    @Option(
            names = "--precision",
            paramLabel = "E",
            order = 103,
            description = "Run until every group's present value, or in a race its paired difference, has this standard"
                    + " error. --paths is then the most that are run.")
    @Nullable
    Double precision;

    @Option(
            names = "--each-path",
            order = 105,
            description = "With --out, also write every path's years and metrics as CSV.")
    boolean eachPath;

    @Override
    RaceRequest applyTo(RaceRequest request) {
        RaceRequest changed = super.applyTo(request);
        return precision != null && paths == null ? changed.setting("--paths", "paths=" + Limits.PATHS) : changed;
    }

    @Override
    Study study(Context context) {
        Study study = study(context, precision);
        if (!eachPath) {
            return study;
        }
        // The rows wait on the disk that will hold them, since the system's temporary folder may be in memory.
        Path folder = context.out()
                .orElseThrow(
                        () -> new BadInputException("--each-path", "writes files, so it needs a folder; add --out DIR"))
                .toAbsolutePath();
        while (!Files.isDirectory(folder)) {
            folder = Objects.requireNonNull(folder.getParent());
        }
        return study.withEachPath(folder);
    }
}
