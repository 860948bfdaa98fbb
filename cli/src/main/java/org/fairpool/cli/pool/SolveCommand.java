package org.fairpool.cli.pool;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.reports.pool.Target;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fairpool solve}. */
@AutoService(FairpoolCommand.class)
@Command(name = "solve", description = "Finds the value of a key at which a metric meets a target.")
public final class SolveCommand extends FairpoolCommand {
    @Mixin
    ScenarioOptions options;

    @Mixin
    RiskOptions risk;

    @Option(
            names = "--key",
            required = true,
            paramLabel = "KEY",
            order = 1,
            description = "A number of the scenario, a plugin's parameter, or scale.")
    String key = "";

    @Option(
            names = "--between",
            required = true,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "A,B",
            order = 2,
            description = "Two values, one on each side of the answer.")
    List<Double> between = new ArrayList<>();

    @Option(
            names = "--for",
            required = true,
            paramLabel = "TARGET",
            order = 3,
            description = "A metric of compare, then <= or >=, then a number; as in 'luck<=0.02'.")
    String target = "";

    @Option(
            names = "--group",
            paramLabel = "ID",
            order = 4,
            description = "The group whose metric it is, as it first joins. Default: the whole pool.")
    @Nullable
    String group;

    @Override
    protected Result run(Context context) {
        if (between.size() != 2) {
            throw new BadInputException("--between", "give two different numbers, such as 1,100");
        }
        Target aim = Target.parse(target).of(group);
        RaceRequest request = options.applyTo(RaceRequest.comparison(options.scenario, risk.risk()));
        return options.study(context).solve(request, key, between.get(0), between.get(1), aim);
    }
}
