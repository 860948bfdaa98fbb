package org.fairpool.cli.table;

import com.google.auto.service.AutoService;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.reading.ReadingOptions;
import org.fairpool.engine.table.Words;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.table.TableReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairpool table}: shows what Fairpool finds in life tables' files. */
@AutoService(FairpoolCommand.class)
@Command(name = "table", description = "Shows life tables as read, before a model closes them.")
public final class TableCommand extends FairpoolCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A life table, in any publisher's format.")
    List<String> files;

    @Option(names = "--sex", paramLabel = "SEX", description = "Only this sex's rates: male or female.")
    @Nullable
    String sex;

    @Option(names = "--year", paramLabel = "YEAR", description = "Only this calendar year's rates.")
    @Nullable
    Integer year;

    @Option(names = "--select-age", paramLabel = "AGE", description = "Only the rates of a life selected at this age.")
    @Nullable
    Integer selectAge;

    @Mixin
    ReadingOptions reading;

    @Override
    protected Result run(Context context) {

        Sex only = sex == null
                ? null
                : Words.sex(sex)
                        .orElseThrow(() ->
                                new BadInputException("--sex", "'" + sex + "' is not a sex; give male or female"));
        return TableReport.of(
                files, reading.options(), new TableReport.Filter(only, year, selectAge), context.inputs(), wording());
    }
}
