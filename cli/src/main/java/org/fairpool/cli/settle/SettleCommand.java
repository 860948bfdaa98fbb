package org.fairpool.cli.settle;

import com.google.auto.service.AutoService;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.reading.ReadingOptions;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.settle.RegisterRequest;
import org.fairpool.reports.settle.SettleResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shares one real year's total among the members of a register. */
@AutoService(FairpoolCommand.class)
@Command(name = "settle", description = "Works out one real year's credits and pensions, to the cent.")
public final class SettleCommand extends FairpoolCommand {
    @Option(
            names = "--rule",
            paramLabel = "RULE",
            order = 1,
            description = "The sharing rule: an id, or {id: ...}. Default: the scenario's.")
    @Nullable
    String rule;

    @Option(
            names = "--decimals",
            paramLabel = "N",
            order = 2,
            description = "Round amounts to so many decimals. Default: 2.")
    int decimals = 2;

    @Option(
            names = "--deaths",
            paramLabel = "FILE",
            order = 3,
            description = "A table of the ids of the dead, if the register does not say who died.")
    @Nullable
    String deaths;

    @Option(
            names = "--deaths-sheet",
            paramLabel = "NAME",
            order = 4,
            description = "That table's sheet; without --deaths, in the register's workbook.")
    @Nullable
    String deathsSheet;

    @Mixin
    RegisterOptions options;

    @Override
    protected OutFolder.Kind outKind() {
        return options.scenario == null ? OutFolder.Kind.DATA : OutFolder.Kind.REPORT;
    }

    @Override
    protected String outHelp() {
        return "Also write credits.csv, next-register.csv, the JSON and a record of the run in this folder; with --scenario, a report and statements too.";
    }

    @Override
    protected Result run(Context context) {
        ReadingOptions.OtherFile dead = options.reading.other(
                "--deaths", deaths == null && deathsSheet != null ? options.file.toString() : deaths, deathsSheet);
        RegisterRequest request =
                options.request().rules(rule).decimals(decimals).deaths(dead.path(), dead.options());
        if (context.out().isPresent() && options.scenario == null) {
            context.inputs()
                    .note(
                            "next-register.csv lists the survivors with their balances after sharing. Before settling it, take off"
                                    + " payments, add the year's growth, and bring the deaths and any q or class up to date.");
        }
        return SettleResult.of(request, options.catalog(context), context.inputs());
    }
}
