package org.fairpool.cli.settle;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.reading.ReadingOptions;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.reports.settle.RegisterRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A picocli mixin: a register, its year, and where its death rates come from. */
public final class RegisterOptions {
    @Parameters(
            paramLabel = "REGISTER",
            description = "A table with id, balance, and q or an age; to settle, who died.")
    Path file;

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            order = 10,
            description = "Takes the model, rule, plan and interest from it, and works out pensions.")
    @Nullable
    Path scenario;

    @Option(
            names = "--return",
            paramLabel = "RATE",
            order = 11,
            description = "With --scenario, grows the balances by this, as 0.03 for 3%%.")
    @Nullable
    Double poolReturn;

    @Option(
            names = "--reserve",
            paramLabel = "AMOUNT",
            order = 12,
            description = "The rule's reserve, grown, before sharing.")
    @Nullable
    Double reserve;

    @Option(
            names = "--start",
            paramLabel = "YEAR|DATE",
            order = 13,
            description = "The year's first day, for dates of birth and death: 2026, or 2026-04-06.")
    @Nullable
    String start;

    @Option(
            names = "--table",
            paramLabel = "FILE",
            order = 14,
            description = "A life table that gives q by age and sex. Needs --start.")
    @Nullable
    String table;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            order = 15,
            description = "In place of --table, any model, written as in a scenario.")
    @Nullable
    String model;

    @Option(
            names = "--covariance",
            paramLabel = "FILE",
            order = 16,
            description = "The covariance of death rates: a row and a column for each class.")
    @Nullable
    String covariance;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 17,
            description = "A key of the scenario, or a rule's parameter; RULE.KEY=VALUE is for one rule. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Mixin
    ReadingOptions reading;

    /** What these options ask for. */
    public RegisterRequest request() {
        ReadingOptions.OtherFile classes = reading.other("--covariance", covariance, null);
        RegisterRequest request = new RegisterRequest(file, reading.options());
        settings.forEach(request::setting);
        return request.scenario(scenario)
                .poolReturn(poolReturn)
                .reserve(reserve)
                .start(firstDay())
                .table(table)
                .model(model)
                .covariance(classes.path(), classes.options());
    }

    /** The plugins that the request needs. */
    public Catalog catalog(Context context) {
        return scenario == null && table == null && model == null ? context.rules() : context.catalog();
    }

    private @Nullable LocalDate firstDay() {
        try {
            return start == null ? null : LocalDate.parse(start.matches("\\d{4}") ? start + "-01-01" : start);
        } catch (DateTimeParseException notADay) {
            throw new BadInputException(
                    "--start",
                    Names.quote(String.valueOf(start))
                            + " is not a year or a date; give one such as 2026 or 2026-04-06");
        }
    }
}
