package org.fairpool.cli.explain;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.SharingRule;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.Progress;
import org.fairpool.cli.settle.RegisterOptions;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.settlement.Explanation;
import org.fairpool.engine.settlement.Register;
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
            required = true,
            split = ",",
            paramLabel = "ID",
            order = 1,
            description = "The sharing rules, with commas between.")
    List<String> ruleIds = new ArrayList<>();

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

    @Mixin
    RegisterOptions options;

    @Override
    protected Result run(Context context) {
        List<String> ids = ruleIds.stream().map(String::strip).distinct().toList();
        if (ids.isEmpty()) {
            throw new BadInputException("--rules", "no rule is named; give one or more, as in proportional,regression");
        }
        List<Configured<SharingRule>> rules = options.rules("--rules", ids, context);
        if (draws != null && draws < Explanation.LEAST_DRAWS) {
            throw new BadInputException("--draws", draws + " is too few; give " + Explanation.LEAST_DRAWS + " or more");
        }
        Register register = options.read(context);
        int[] shown = shown(register);
        int outcomes = draws == null ? Explanation.defaultDraws(register) : draws;
        Progress progress = context.progress("Explaining", rules.size());
        Map<String, Explanation> explanations = new LinkedHashMap<>();
        for (Configured<SharingRule> rule : rules) {
            explanations.put(rule.id(), Explanation.of(register, rule.value(), outcomes, seed));
            progress.advance(1);
        }
        return new Prospects(register, shown, explanations)
                .result()
                .input(rules.stream().map(rule -> rule.config().toJson()).toList())
                .seed(seed)
                .build();
    }

    private int[] shown(Register register) {
        if (memberIds.isEmpty()) {
            return IntStream.range(0, register.size()).toArray();
        }
        return memberIds.stream()
                .distinct()
                .mapToInt(id -> IntStream.range(0, register.size())
                        .filter(member -> register.id(member).equals(id))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                "--member",
                                "nobody has the id " + Names.quote(id) + "; write it as the register does, such as "
                                        + Names.quote(register.id(0)))))
                .toArray();
    }
}
