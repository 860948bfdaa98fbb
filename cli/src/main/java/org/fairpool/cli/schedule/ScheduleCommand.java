package org.fairpool.cli.schedule;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.schedule.ScheduleResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code schedule} command. */
@AutoService(FairpoolCommand.class)
@Command(name = "schedule", description = "Shows what a scenario's plan promises each kind of entrant, year by year.")
public final class ScheduleCommand extends FairpoolCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario, in YAML or JSON.")
    Path file;

    @Option(
            names = "--group",
            paramLabel = "ID",
            description = "Only this group, and every year of it on the terminal. May be repeated.")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--joined",
            paramLabel = "T",
            description = "Those who join at this time. Default: each group's first time.")
    @Nullable
    Integer joined;

    @Option(
            names = "--onset",
            paramLabel = "YEAR",
            split = ",",
            description = "Also follow a member who changes state in this year since joining. May be a list.")
    List<Integer> onsets = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change a value of the scenario. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Override
    protected Result run(Context context) {
        Node written = withSettings(Node.read(file, context.inputs()), settings);
        return ScheduleResult.of(Scenario.read(written, context.catalog(), context.inputs()), ids, joined, onsets);
    }
}
