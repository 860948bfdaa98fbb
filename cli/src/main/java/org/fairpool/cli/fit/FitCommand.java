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
import org.fairpool.engine.fit.Fit;
import org.fairpool.engine.fit.Panel;
import org.fairpool.engine.table.Tables;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairpool fit}. */
@AutoService(FairpoolCommand.class)
@Command(name = "fit", description = "Fits an ordered probit for the next health state to a panel of interviews.")
public final class FitCommand extends FairpoolCommand {
    @Parameters(paramLabel = "PANEL", description = "A table with a row for each person and interview.")
    Path file;

    @Option(
            names = "--states",
            required = true,
            split = ",",
            paramLabel = "STATE",
            description = "The states, from the healthiest to death.")
    List<String> states = new ArrayList<>();

    @Option(
            names = "--covariates",
            split = ",",
            paramLabel = "TERM",
            description = "Columns, powers and products, such as age,age^2,age*female. Text enters as dummies.")
    List<String> covariates = new ArrayList<>();

    @Option(names = "--time", paramLabel = "COLUMN", description = "The column of times. Default: age.")
    String time = "age";

    @Option(
            names = "--time-unit",
            paramLabel = "YEARS",
            description = "The years in one unit of that column, such as 2 if it counts two-yearly waves. Default: 1.")
    double timeUnit = 1;

    @Mixin
    ReadingOptions reading;

    @Override
    protected Result run(Context context) {
        if (timeUnit <= 0) {
            throw new BadInputException("--time-unit", timeUnit + " will not do; give a number of years above 0");
        }
        Table table = Tables.read(file, reading.options(), context.inputs());
        Panel panel = Panel.of(table, states.stream().map(String::strip).toList(), time);
        Fit fit = Fit.of(
                panel, covariates.stream().filter(term -> !term.isBlank()).toList());
        Result.Builder result = new FitReport(fit, timeUnit).result();
        if (!time.matches("(?i)age|years?") && timeUnit == 1) {
            result.note("The column '" + time + "' is taken to count years; if it does not, give --time-unit.");
        }
        if (context.out().isEmpty()) {
            result.note("Add --out DIR to write " + FitReport.MODEL_FILE + ", which the ordered-probit model loads.");
        }
        return result.input(new TreeMap<>(
                        Map.of("states", panel.states(), "covariates", covariates, "time", time, "timeUnit", timeUnit)))
                .build();
    }

    @Override
    protected OutFolder.Kind outKind() {
        return OutFolder.Kind.DATA;
    }

    @Override
    protected String outHelp() {
        return "Write the fitted " + FitReport.MODEL_FILE + ", the JSON and a record of the run in this folder.";
    }
}
