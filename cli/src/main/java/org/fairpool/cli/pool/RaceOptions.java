package org.fairpool.cli.pool;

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

    @Override
    RaceRequest applyTo(RaceRequest request) {
        RaceRequest changed = super.applyTo(request);
        return precision != null && paths == null ? changed.setting("--paths", "paths=" + Limits.PATHS) : changed;
    }

    @Override
    Study study(Context context) {
        return study(context, precision);
    }
}
