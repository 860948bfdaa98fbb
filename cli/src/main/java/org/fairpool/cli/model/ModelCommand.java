package org.fairpool.cli.model;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code model} command. */
@AutoService(FairpoolCommand.class)
@Command(name = "model", description = "Shows a health model's best estimate for one person.")
public final class ModelCommand extends FairpoolCommand {
    private static final int LAST_YEAR = 9999;

    @Parameters(paramLabel = "ID", description = "The model, as 'fairpool list' names it.")
    String id;

    @Option(names = "--age", paramLabel = "A", required = true, description = "Age last birthday.")
    int age;

    @Option(names = "--year", paramLabel = "Y", description = "Calendar year, if the model has a trend.")
    @Nullable
    Integer year;

    @Option(names = "--sex", paramLabel = "S", description = "male or female. Default: male.")
    String sex = Sex.MALE.id();

    @Option(names = "--state", paramLabel = "STATE", description = "The state now. Default: the model's first.")
    @Nullable
    String state;

    @Option(names = "--years-in-state", paramLabel = "N", description = "Whole years in that state. Default: 0.")
    int yearsInState;

    @Option(names = "--interest", paramLabel = "I", description = "Yearly rate of the annuities. Default: 0.03.")
    double interest = 0.03;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A parameter of the model. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Override
    protected Map<String, String> renamedOptions() {
        return Map.of("start", "--year");
    }

    @Override
    protected Result run(Context context) {
        if (interest < -0.5 || interest > 1) {
            throw new BadInputException(
                    "--interest", interest + " is not a yearly rate from -0.5 to 1; write 3% as 0.03");
        }
        Node written = Node.argument("model " + id, id);
        for (String setting : settings) {
            written = written.set("--set", setting);
        }
        Configured<Basis> model = context.catalog().model(written, context.inputs());
        try {
            return PluginException.guard(
                    model.id(), "at age " + age, () -> new ModelReport(model, life(model.value()), interest).result());
        } catch (BadInputException refusal) {
            throw refusal.at("model " + model.id());
        }
    }

    private Life life(Basis basis) {
        if (yearsInState < 0 || yearsInState > Math.max(0, age)) {
            throw new BadInputException("--years-in-state", yearsInState + " will not do; give 0 to the age");
        }
        if (year != null && (year < 0 || year > LAST_YEAR)) {
            throw new BadInputException("--year", year + " is not a calendar year; give one such as 2022");
        }
        Sex chosen = Arrays.stream(Sex.values())
                .filter(known -> known.id().equalsIgnoreCase(sex))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("--sex", Names.quote(sex) + " is not a sex here; use male or female"));
        Life life = Life.of(age, chosen, 0).inState(state == null ? 0 : index(basis, state), yearsInState);
        return year == null ? life : life.inYear(year);
    }

    private static int index(Basis basis, String name) {
        List<String> living = basis.states().subList(0, basis.states().size() - 1);
        return IntStream.range(0, living.size())
                .filter(index ->
                        living.get(index).equals(name) || basis.status(index).equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--state", Names.quote(name) + " is not a living state; " + Names.advice(name, living)));
    }
}
