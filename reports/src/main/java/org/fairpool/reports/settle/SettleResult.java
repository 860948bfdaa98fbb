package org.fairpool.reports.settle;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.settlement.Credits;
import org.fairpool.engine.settlement.Register;
import org.fairpool.engine.settlement.Settlement;
import org.fairpool.engine.settlement.YearEnd;
import org.fairpool.engine.settlement.YearStart;
import org.fairpool.reports.output.Csv;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;

/** What {@code settle} finds. {@link RegisterRequest} has an example. */
public final class SettleResult {
    static final int TERMINAL_ROWS = 50;

    record Row(
            String id,
            boolean died,
            BigDecimal loss,
            BigDecimal credit,
            BigDecimal balance,
            double q,
            double expectedLoss) {}

    record Document(
            String rule,
            int deaths,
            double expectedTotal,
            BigDecimal total,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            BigDecimal reserve,

            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean fellBack,
            Iterable<Row> members) {}

    private SettleResult() {}

    /** The credits of a register's year or, under a scenario, its whole year end. */
    public static Result of(RegisterRequest request, Catalog catalog, Inputs inputs) {
        RegisterReading reading = new RegisterReading(request, "rule", catalog, inputs);
        if (reading.rules().size() > 1) {
            throw new BadInputException(
                    "`rule`", "a year is settled by one rule; name one, and compare several with 'fairpool explain'");
        }
        Configured<SharingRule> rule = reading.rules().values().iterator().next();
        Optional<YearStart> start = reading.yearStart();
        Result.Builder result = start.isPresent()
                ? of(YearEnd.of(start.get(), rule.value(), reading.deaths())).input(reading.terms())
                : of(Settlement.of(reading.register(), rule.value(), request.decimals))
                        .input(rule.config().toJson());
        return result.build();
    }

    /** A year end, with its reconciliation, statements and next year's register. */
    public static Result.Builder of(YearEnd year) {
        return new YearEndReport(year).result();
    }

    /** A year's credits, with next year's register. */
    public static Result.Builder of(Settlement year) {
        Register register = year.register();
        Exposure pool = register.exposure();
        Credits shared = year.credits();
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
        Display money = Display.decimals(year.total().scale());
        ResultTable<Row> credits = ResultTable.of("credits", "Credits", rows)
                .text("id", "Member", Row::id)
                .flag("died", "Died", Row::died)
                .exact("loss", "Released", Row::loss)
                .exact("credit", "Credit", Row::credit)
                .exact("balance", "Balance", Row::balance)
                .number("q", "q", Display.significant(4), Row::q)
                .number("expectedLoss", "Expected loss", money, Row::expectedLoss)
                .caption(
                        "The balance is after sharing; for the dead it is what the estate gets. The expected loss is q times what a death would release.")
                .terminalRows(TERMINAL_ROWS)
                .build();
        BigDecimal toEstates = IntStream.range(0, pool.size())
                .filter(year::died)
                .mapToObj(year::credit)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        ResultTable<Integer> next = NextRegister.of(year);
        return Result.of(new Document(
                        shared.rule(),
                        year.deaths(),
                        pool.expectedTotal(),
                        year.total(),
                        shared.reserve().orElse(null),
                        shared.fellBack(),
                        rows))
                .headline(String.format(
                                Locale.ROOT,
                                "%,d of %,d died, releasing %s where %s was expected; %s shares it.",
                                year.deaths(),
                                register.size(),
                                Money.of(year.total()),
                                money.of(pool.expectedTotal()),
                                shared.rule())
                        + reserve(shared))
                .warnings(year.warnings())
                .failed(shared.breaksSolvency())
                .add(credits)
                .note(experience(pool, year.deaths(), shared, toEstates))
                .file("credits.csv", out -> Csv.write(credits, out))
                .file(NextRegister.FILE, out -> Csv.write(next, out));
    }

    /** A sentence after a space, or nothing if the rule keeps no reserve. */
    static String reserve(Credits shared) {
        BigDecimal change = shared.toReserve();
        return shared.reserve()
                .map(left -> " The reserve " + (change.signum() < 0 ? "pays " : "takes ") + Money.of(change.abs())
                        + " and now holds " + Money.of(left) + ".")
                .orElse("");
    }

    /** The year against what was expected of it, which is what members will ask about. */
    static String experience(Exposure pool, int deaths, Credits shared, BigDecimal toEstates) {
        double expected = pool.expectedTotal();
        BigDecimal total = shared.total();
        return String.format(
                        Locale.ROOT,
                        "Accounts ended by death were %,d against %,.1f expected",
                        deaths,
                        pool.sum(pool::deathProbability))
                + (expected > 0
                        ? ", and the total " + Display.percent(1).of(total.doubleValue() / expected)
                                + " of that expected"
                        : "")
                + ". Survivors are credited "
                + Money.of(total.subtract(shared.toReserve()).subtract(toEstates))
                + " and estates " + Money.of(toEstates.setScale(total.scale(), RoundingMode.UNNECESSARY)) + ".";
    }
}
