package org.fairpool.cli.settle;

import com.google.auto.service.AutoService;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.SharingRule;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.settlement.Register;
import org.fairpool.engine.settlement.Settlement;
import org.fairpool.reports.output.Csv;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shares one real year's total among the members of a register. */
@AutoService(FairpoolCommand.class)
@Command(name = "settle", description = "Works out one real year's credits, to the cent.")
public final class SettleCommand extends FairpoolCommand {
    private static final int TERMINAL_ROWS = 50;
    private static final String CREDITS = "credits.csv";
    private static final String NEXT = "next-register.csv";

    @Option(names = "--rule", required = true, paramLabel = "ID", order = 1, description = "The sharing rule.")
    String ruleId = "";

    @Option(
            names = "--decimals",
            paramLabel = "N",
            order = 2,
            description = "Round credits to so many decimals. Default: 2.")
    int decimals = 2;

    @Option(
            names = "--deaths",
            paramLabel = "FILE",
            order = 3,
            description = "A table of the ids of the dead, if the register does not say who died.")
    @Nullable
    Path deaths;

    @Option(
            names = "--deaths-sheet",
            paramLabel = "NAME",
            order = 4,
            description = "That table's sheet; without --deaths, in the register's workbook.")
    @Nullable
    String deathsSheet;

    @Mixin
    RegisterOptions options;

    record Row(
            String id,
            boolean died,
            BigDecimal loss,
            BigDecimal credit,
            BigDecimal balance,
            double q,
            double expectedLoss) {}

    record Document(String rule, int deaths, double expectedTotal, BigDecimal total, Iterable<Row> members) {}

    @Override
    protected OutFolder.Kind outKind() {
        return OutFolder.Kind.DATA;
    }

    @Override
    protected String outHelp() {
        return "Also write " + CREDITS + ", " + NEXT + ", the JSON and a record of the run in this folder.";
    }

    @Override
    protected Result run(Context context) {
        Configured<SharingRule> rule =
                options.rules("--rule", List.of(ruleId), context).get(0);
        if (decimals < 0 || decimals > Settlement.MOST_DECIMALS) {
            throw new BadInputException(
                    "--decimals", decimals + " will not do; give a number from 0 to " + Settlement.MOST_DECIMALS);
        }
        Register register = deaths == null && deathsSheet == null
                ? options.read(context)
                : options.readWithDeaths(deaths, deathsSheet, context);
        Settlement year = Settlement.of(register, rule.value(), decimals);
        Exposure pool = register.exposure();
        Iterable<Row> rows = () -> IntStream.range(0, register.size())
                .mapToObj(member -> new Row(
                        register.id(member),
                        year.died(member),
                        year.loss(member),
                        year.credit(member),
                        year.balance(member),
                        pool.deathProbability(member),
                        pool.expectedLoss(member)))
                .iterator();
        ResultTable<Row> credits = ResultTable.of("credits", "Credits", rows)
                .text("id", "Member", Row::id)
                .flag("died", "Died", Row::died)
                .exact("loss", "Released", Row::loss)
                .exact("credit", "Credit", Row::credit)
                .exact("balance", "Balance", Row::balance)
                .number("q", "q", Display.significant(4), Row::q)
                .number("expectedLoss", "Expected loss", Display.decimals(decimals), Row::expectedLoss)
                .caption(
                        "The balance is after sharing; for the dead it is what the estate gets. The expected loss is q times what a death would release.")
                .terminalRows(TERMINAL_ROWS)
                .build();
        double expected = pool.expectedTotal();
        Result.Builder result = Result.of(new Document(rule.id(), year.deaths(), expected, year.total(), rows))
                .headline(String.format(
                        Locale.ROOT,
                        "%,d of %,d died, releasing %,." + decimals + "f where %s was expected; %s shares it.",
                        year.deaths(),
                        register.size(),
                        year.total(),
                        Display.decimals(decimals).of(expected),
                        rule.id()))
                .warnings(year.warnings())
                .add(credits)
                .note(experience(year))
                .input(rule.config().toJson());
        if (context.out().isPresent()) {
            ResultTable<Integer> next = NextRegister.of(year);
            result.file(CREDITS, out -> Csv.write(credits, out))
                    .file(NEXT, out -> Csv.write(next, out))
                    .note(NEXT + " lists the survivors with their balances after sharing. Before settling it, take off"
                            + " payments, add the year's growth, and bring the deaths and any q or class up to date.");
        }
        return result.build();
    }

    /** The year against what was expected of it, which is what members will ask about. */
    private String experience(Settlement year) {
        Exposure pool = year.register().exposure();
        BigDecimal toEstates = IntStream.range(0, pool.size())
                .filter(year::died)
                .mapToObj(year::credit)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        double expected = pool.expectedTotal();
        String money = "%,." + decimals + "f";
        return String.format(
                        Locale.ROOT,
                        "Deaths were %,d against %,.1f expected",
                        year.deaths(),
                        pool.sum(pool::deathProbability))
                + (expected > 0
                        ? String.format(
                                Locale.ROOT,
                                ", and the total %,.1f%% of that expected",
                                100 * year.total().doubleValue() / expected)
                        : "")
                + String.format(
                        Locale.ROOT,
                        ". Survivors are credited " + money + " and estates " + money + ".",
                        year.total().subtract(toEstates),
                        toEstates);
    }
}
