package org.fairpool.cli.model;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairpool.api.Sex;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.reading.ReadingOptions;
import org.fairpool.engine.input.Node;
import org.fairpool.reports.model.ModelReport;
import org.fairpool.reports.model.Person;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code model} command. */
@AutoService(FairpoolCommand.class)
@Command(name = "model", description = "Shows a health model's best estimate for one person.")
public final class ModelCommand extends FairpoolCommand {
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

    @Mixin
    ReadingOptions reading;

    @Override
    protected Map<String, String> renamedOptions() {
        return Map.of("start", "--year");
    }

    @Override
    protected Result run(Context context) {
        Node written = reading.appliedTo(withSettings(Node.argument("model " + id, id), settings));
        return ModelReport.of(
                context.catalog().model(written, context.inputs()),
                new Person(age, sex, year, state, yearsInState),
                interest);
    }
}
