package org.fairpool.reports.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.lifetable.LifeTables;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;

/** Shows life tables as they are read, before a model closes them. */
public final class TableReport {
    /** The rates to show: those of a sex, a calendar year and a life selected at an age, or all where that is null. */
    public record Filter(
            @Nullable Sex sex,
            @Nullable Integer year,
            @Nullable Integer selectAge) {
        /** Every rate. */
        public static final Filter ALL = new Filter(null, null, null);
    }

    record Refused(String file, String error) {}

    private TableReport() {}

    /** The rates in some files. One that is refused becomes an error of the result, and the rest are still read. */
    public static Result of(List<String> files, ReadOptions options, Filter filter, Inputs inputs) {
        return of(files, options, filter, inputs, UnaryOperator.identity());
    }

    /** The same, with the refusals in the JSON reworded as the result's errors will be. */
    public static Result of(
            List<String> files, ReadOptions options, Filter filter, Inputs inputs, UnaryOperator<String> wording) {
        List<Object> entries = new ArrayList<>();
        List<Listing> listings = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (String file : files) {
            try {
                Listing listing = list(file, LifeTables.read(Path.of(file), options, inputs), filter);
                listings.add(listing);
                entries.add(listing.json());
            } catch (BadInputException refusal) {
                String message = String.join("\n", refusal.at(file).faults());
                errors.add(message);
                entries.add(new Refused(file, wording.apply(message)));
            }
        }
        Result.Builder result = Result.of(Map.of("tables", entries));
        errors.forEach(result::error);
        Listings.present(listings, files.size(), result);
        return result.build();
    }

    private static Listing list(String file, LifeTable whole, Filter filter) {
        LifeTable table = filter.sex() == null ? whole : whole.forSex(filter.sex());
        table = filter.year() == null ? table : table.forYear(filter.year());
        return new Listing(
                file, table, filter.selectAge() == null ? table.rates() : selected(table, filter.selectAge()));
    }

    private static List<DeathRate> selected(LifeTable table, int age) {
        if (table.rates().stream().noneMatch(rate -> rate.selectAge().orElse(-1) == age) || age < 0) {
            throw new BadInputException(
                    table.selectPeriod() == 0
                            ? "the table has no select part; leave out `selectAge`, or give a select table"
                            : "the table selects nobody at " + age + "; leave out `selectAge` to see its select ages");
        }
        return table.rates().stream()
                .filter(rate -> rate.selectAge().isPresent()
                        ? rate.selectAge().getAsInt() == age
                        : rate.age() >= age + table.selectPeriod())
                .toList();
    }
}
