package org.fairpool.cli.table;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.reading.ReadingOptions;
import org.fairpool.engine.lifetable.LifeTables;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Words;
import org.fairpool.reports.result.Result;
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
        ReadOptions options = reading.options();
        Sex only = sex == null
                ? null
                : Words.sex(sex)
                        .orElseThrow(() ->
                                new BadInputException("--sex", "'" + sex + "' is not a sex; give male or female"));
        List<Object> entries = new ArrayList<>();
        List<Listing> listings = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (String file : files) {
            try {
                Listing listing = list(file, LifeTables.read(Path.of(file), options, context.inputs()), only);
                listings.add(listing);
                entries.add(listing.json());
            } catch (BadInputException refusal) {
                String message = String.join("\n", refusal.at(file).faults());
                errors.add(message);
                entries.add(new Refused(file, message));
            }
        }
        Result.Builder result = Result.of(Map.of("tables", entries));
        errors.forEach(result::error);
        Listings.present(listings, files.size(), result);
        return result.build();
    }

    record Refused(String file, String error) {}

    private Listing list(String file, LifeTable whole, @Nullable Sex only) {
        LifeTable table = only == null ? whole : whole.forSex(only);
        table = year == null ? table : table.forYear(year);
        return new Listing(file, table, selectAge == null ? table.rates() : selected(table, selectAge));
    }

    private static List<DeathRate> selected(LifeTable table, int age) {
        if (table.rates().stream().noneMatch(rate -> rate.selectAge().orElse(-1) == age) || age < 0) {
            throw new BadInputException(
                    table.selectPeriod() == 0
                            ? "the table has no select part; leave out --select-age, or give a select table"
                            : "the table selects nobody at " + age + "; leave out --select-age to see its select ages");
        }
        return table.rates().stream()
                .filter(rate -> rate.selectAge().isPresent()
                        ? rate.selectAge().getAsInt() == age
                        : rate.age() >= age + table.selectPeriod())
                .toList();
    }
}
