package org.fairpool.cli.settle;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Table;
import org.fairpool.cli.Context;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.engine.settlement.CompletedRegister;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A picocli mixin: which year a register is for, and where its death rates come from if it has none. */
final class YearOptions {
    @Option(
            names = "--start",
            paramLabel = "YEAR|DATE",
            order = 7,
            description = "The year's first day, for dates of birth and death: 2026, or 2026-04-06.")
    @Nullable
    String start;

    @Option(
            names = "--table",
            paramLabel = "FILE",
            order = 8,
            description = "A life table that gives q by age and sex. Needs --start.")
    @Nullable
    Path table;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            order = 9,
            description = "In place of --table, any model, written as in a scenario.")
    @Nullable
    String model;

    /** The list with the columns that these options give it. */
    Table complete(Table members, Context context) {
        LocalDate day = firstDay();
        Node written = writtenModel();
        if (written == null) {
            return CompletedRegister.of(members, day, null, context.inputs());
        }
        if (day == null) {
            throw new BadInputException(
                    table == null ? "--model" : "--table", "the year is not known; give it, as in --start 2026");
        }
        Configured<Basis> basis = context.catalog().model(written, context.inputs());
        return PluginException.guard(basis.id(), "in " + day.getYear(), () -> {
            basis.value().notes().forEach(context.inputs()::note);
            return CompletedRegister.of(members, day, basis.value(), context.inputs());
        });
    }

    private @Nullable Node writtenModel() {
        if (table != null && model != null) {
            throw new BadInputException("--table", "--model gives the death rates too; give one of the two");
        }
        if (table != null) {
            return Node.of("--table", Map.of("id", "life-table", "file", table.toString()));
        }
        return model == null ? null : Node.argument("--model", model);
    }

    @Nullable
    LocalDate firstDay() {
        if (start == null) {
            return null;
        }
        try {
            return LocalDate.parse(start.matches("\\d{4}") ? start + "-01-01" : start);
        } catch (DateTimeParseException notADay) {
            throw new BadInputException(
                    "--start", Names.quote(start) + " is not a year or a date; give one such as 2026 or 2026-04-06");
        }
    }
}
