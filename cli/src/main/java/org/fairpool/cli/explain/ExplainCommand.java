package org.fairpool.cli.explain;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.settle.RegisterOptions;
import org.fairpool.reports.explain.ExplainResult;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tells each member of a register what to expect of some rules. */
@AutoService(FairpoolCommand.class)
@Command(name = "explain", description = "Shows what each member may expect of a rule, before anyone's fate is known.")
public final class ExplainCommand extends FairpoolCommand {
    @Option(
            names = {"--rules", "--rule"},
            paramLabel = "RULES",
            order = 1,
            description = "The sharing rules, with commas between. Default: the scenario's.")
    List<String> rules = new ArrayList<>();

    @Option(
            names = "--draws",
            paramLabel = "N",
            order = 2,
            description = "Outcomes to simulate where no exact method applies. Default: 20000, fewer in a large pool.")
    @Nullable
    Integer draws;

    @Option(names = "--seed", paramLabel = "N", order = 3, description = "The simulation's seed. Default: 1.")
    long seed = 1;

    @Option(
            names = "--member",
            paramLabel = "ID",
            order = 4,
            description = "Show only this member; all still share. Repeatable.")
    List<String> memberIds = new ArrayList<>();

    @Option(
            names = "--sensitivities",
            order = 5,
            description = "Also how each weight moves with the mean, variance and correlation of the death rate.")
    boolean sensitivities;

    @Option(
            names = "--scale",
            split = ",",
            paramLabel = "N",
            order = 6,
            description = "Also explain the members in pools so many times as large, as in 10,50.")
    List<Integer> scales = new ArrayList<>();

    @Mixin
    RegisterOptions options;

    @Override
    protected Result run(Context context) {
        context.progress("Explaining", -1);
        return ExplainResult.of(
                options.request().rules(rules.isEmpty() ? null : String.join(",", rules)),
                new ExplainResult.Questions(memberIds, draws, seed, sensitivities, scales),
                options.catalog(context),
                context.inputs());
    }
}
