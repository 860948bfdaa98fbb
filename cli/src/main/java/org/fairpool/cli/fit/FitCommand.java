package org.fairpool.cli.fit;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.reading.ReadingOptions;
import org.fairpool.engine.fit.DeathCounts;
import org.fairpool.engine.fit.Fit;
import org.fairpool.engine.fit.IntensityFit;
import org.fairpool.engine.fit.Panel;
import org.fairpool.engine.fit.Span;
import org.fairpool.engine.fit.TrendFit;
import org.fairpool.engine.table.Tables;
import org.fairpool.reports.fit.FitResult;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairpool fit}. */
@AutoService(FairpoolCommand.class)
@Command(name = "fit", description = "Fits a mortality trend to deaths and exposures, or a health model to a panel.")
public final class FitCommand extends FairpoolCommand {
    @Parameters(paramLabel = "DATA", description = "Deaths by year and age, or a row for each person and visit.")
    Path file;

    @Option(
            names = "--model",
            paramLabel = "ID",
            description = "lee-carter or cbd for deaths; intensity or ordered-probit (the default) for a panel.")
    String model = "ordered-probit";

    @Option(names = "--ages", paramLabel = "A-B", description = "The ages of the deaths to fit, such as 55-89.")
    @Nullable
    String ages;

    @Option(names = "--years", paramLabel = "A-B", description = "Their calendar years. Default: all.")
    @Nullable
    String years;

    @Option(names = "--sex", paramLabel = "SEX", description = "Their sex: male, female or total.")
    @Nullable
    String sex;

    @Option(names = "--exposures", paramLabel = "FILE", description = "Their central exposures, if kept apart.")
    @Nullable
    String exposures;

    @Option(names = "--states", split = ",", paramLabel = "STATE", description = "From the healthiest to death.")
    List<String> states = new ArrayList<>();

    @Option(names = "--moves", split = ",", paramLabel = "A-B", description = "For intensity, the direct moves.")
    List<String> moves = new ArrayList<>();

    @Option(names = "--exact-death", description = "For intensity, take the times of death as exact.")
    boolean exactDeath;

    @Option(
            names = "--covariates",
            split = ",",
            paramLabel = "TERM",
            description =
                    "For intensity, any of age,sex,year. Otherwise columns, powers and products: age^2,age*female.")
    List<String> covariates = new ArrayList<>();

    @Option(names = "--time", paramLabel = "COLUMN", description = "The panel's column of times. Default: age.")
    String time = "age";

    @Option(names = "--time-unit", paramLabel = "YEARS", description = "The years in one unit of it. Default: 1.")
    double timeUnit = 1;

    @Mixin
    ReadingOptions reading;

    @Spec
    CommandSpec spec;

    @Override
    protected Result run(Context context) {
        Result.Builder result = switch (model) {
            case "lee-carter" -> FitResult.of(TrendFit.leeCarter(counts(context)));
            case "cbd" -> FitResult.of(TrendFit.cairnsBlakeDowd(counts(context)));
            case "intensity", "ordered-probit" -> fitPanel(context);
            default ->
                throw new BadInputException(
                        "--model", "'" + model + "' has no fit; give lee-carter, cbd, intensity or ordered-probit");
        };
        if (context.out().isEmpty()) {
            result.note("Add --out DIR to write " + FitResult.MODEL_FILE + ", which the " + model + " model loads.");
        }
        return result.build();
    }

    private DeathCounts counts(Context context) {
        refuse("--states", "--moves", "--exact-death", "--covariates", "--time", "--time-unit");
        ReadingOptions.OtherFile exposed = reading.other("--exposures", exposures, null);
        return DeathCounts.of(
                Tables.read(file, reading.options(), context.inputs()),
                exposed.path() == null ? null : Tables.read(exposed.path(), exposed.options(), context.inputs()),
                new DeathCounts.Choice(Span.parse("ages", ages), Span.parse("years", years), sex));
    }

    private Result.Builder fitPanel(Context context) {
        refuse("--ages", "--years", "--sex", "--exposures");
        if (timeUnit <= 0) {
            throw new BadInputException("--time-unit", timeUnit + " will not do; give a number of years above 0");
        }
        Table table = Tables.read(file, reading.options(), context.inputs());
        List<String> named = states.stream().map(String::strip).toList();
        List<String> terms = covariates.stream().filter(term -> !term.isBlank()).toList();
        Result.Builder result;
        if (model.equals("intensity")) {
            IntensityFit.Terms chain = new IntensityFit.Terms(moves, named, terms, time, timeUnit, exactDeath);
            result = FitResult.of(IntensityFit.of(table, chain)).input(chain);
        } else {
            refuse("--moves", "--exact-death");
            result = FitResult.of(Fit.of(Panel.of(table, named, time), terms), timeUnit)
                    .input(new TreeMap<>(
                            Map.of("states", named, "covariates", covariates, "time", time, "timeUnit", timeUnit)));
        }
        if (!time.matches("(?i)age|years?") && timeUnit == 1) {
            result.note("The column '" + time + "' is taken to count years; if it does not, give --time-unit.");
        }
        return result;
    }

    private void refuse(String... options) {
        for (String option : options) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new BadInputException(option, model + " has no use for it; drop it, or give another --model");
            }
        }
    }

    @Override
    protected String outHelp() {
        return "Write the fitted " + FitResult.MODEL_FILE + ", report.html, CSV files and the JSON in this folder.";
    }
}
