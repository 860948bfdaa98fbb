package org.fairpool.cli.pool;

import com.google.auto.service.AutoService;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.reports.pool.SimulationReport;
import org.fairpool.reports.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fairpool simulate}. */
@AutoService(FairpoolCommand.class)
@Command(name = "simulate", description = "Runs a pool, and shows what it pays its members.")
public final class SimulateCommand extends FairpoolCommand {
    @Mixin
    RaceOptions options;

    @Override
    protected Result run(Context context) {
        RaceRequest request = options.applyTo(RaceRequest.simulation(options.scenario));
        request = showsEverything() ? request : request.keepingYearsOf(SimulationReport.ON_TERMINAL);
        return options.study(context).simulate(request);
    }
}
