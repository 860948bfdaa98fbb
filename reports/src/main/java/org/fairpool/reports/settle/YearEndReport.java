package org.fairpool.reports.settle;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fairpool.engine.settlement.Credits;
import org.fairpool.engine.settlement.Reconciliation;
import org.fairpool.engine.settlement.Statement;
import org.fairpool.engine.settlement.YearEnd;
import org.fairpool.reports.output.Csv;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.jspecify.annotations.Nullable;

/** Presents a whole year end: the money from opening to closing, and each member's part in it. */
final class YearEndReport {
    private static final Display PER_CENT = Display.decimals(2);

    record Document(
            String rule,
            @Nullable Integer year,
            int deaths,
            int firstDeaths,
            double expectedTotal,
            BigDecimal total,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            BigDecimal reserve,

            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean fellBack,
            Reconciliation reconciliation,
            List<Statement> members) {}

    private record Line(String item, BigDecimal amount) {}

    private final YearEnd year;
    private final List<Statement> members;
    private final Credits credits;
    private final Reconciliation money;
    private final int deaths;

    YearEndReport(YearEnd year) {
        this.year = year;
        this.members = year.statements();
        this.credits = year.credits();
        this.money = year.reconciliation();
        this.deaths = (int) members.stream().filter(Statement::died).count();
    }

    Result.Builder result() {
        Document document = new Document(
                credits.rule(),
                year.start().firstDay().map(LocalDate::getYear).orElse(null),
                deaths,
                year.firstDeaths(),
                year.exposure().expectedTotal(),
                credits.total(),
                year.reserve().orElse(null),
                credits.fellBack(),
                money,
                members);
        ResultTable<Integer> next = NextRegister.of(year);
        Result.Builder result = Result.of(document)
                .headline(headline())
                .paragraph(SettleResult.experience(
                                year.exposure(), deaths, credits, sum(Statement::died, Statement::credit))
                        + (year.firstDeaths() > 0
                                ? String.format(
                                        Locale.ROOT,
                                        " In %,d of the couples, one died and the other lives on.",
                                        year.firstDeaths())
                                : "")
                        + SettleResult.reserve(credits))
                .warnings(year.warnings())
                .failed(credits.breaksSolvency())
                .add(reconciliation())
                .add(sharing())
                .mainTable(members())
                .file(NextRegister.FILE, out -> Csv.write(next, out));
        List<Statement> late =
                members.stream().filter(member -> member.lateDeath() != null).toList();
        if (!late.isEmpty()) {
            result.add(lateDeaths(late));
        }
        new Statements(year).files().forEach(result::file);
        return result;
    }

    private String headline() {
        double[] changes = members.stream()
                .mapToDouble(Statement::changePerCent)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        String median = changes.length == 0
                ? ""
                : median((changes[changes.length / 2] + changes[(changes.length - 1) / 2]) / 2);
        return String.format(
                        Locale.ROOT,
                        "%s: %,d of %,d accounts pay pensions of %s, and %,d end with a death; %s shares %s.",
                        Statements.period(year)
                                .map(period -> "The year " + period)
                                .orElse("The year"),
                        members.size() - deaths,
                        members.size(),
                        Money.of(money.payments()),
                        deaths,
                        credits.rule(),
                        Money.of(credits.total()))
                + median;
    }

    private String median(double change) {
        return String.format(Locale.ROOT, " The median change in a pension is %+.2f%%.", change)
                + Statements.afterInflation(year, change, real -> String.format(Locale.ROOT, "it is %+.2f%%", real));
    }

    private static ResultTable<Statement> lateDeaths(List<Statement> late) {
        return ResultTable.of("late-deaths", "Late deaths", late)
                .text("id", "Member", Statement::id)
                .text("lateDeath", "Died on", Statement::lateDeath)
                .exact("overpaid", "Overpaid", Statement::overpaid)
                .text("recovery", "Recovery", Statement::recovery)
                .caption("The amount overpaid is the part of last year's pension that was not due.")
                .terminalRows(SettleResult.TERMINAL_ROWS)
                .build();
    }

    private ResultTable<Line> reconciliation() {
        boolean reserve = year.reserve().isPresent();
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(
                year.poolReturn().isPresent() ? "Opening balances" : "Opening balances, already grown",
                money.opening()));
        if (reserve) {
            lines.add(new Line("Opening reserve", money.openingReserve()));
        }
        addUnlessZero(lines, "Brought by those who joined during the year", money.paidIn());
        addUnlessZero(lines, "Fees", money.fees().negate());
        boolean ownReturns = IntStream.range(0, members.size())
                .anyMatch(member -> year.ownReturn(member).isPresent());
        year.poolReturn()
                .ifPresent(rate -> lines.add(new Line(
                        "Growth, at " + (ownReturns ? "each row's own return or else " : "a return of ")
                                + Display.percent(2).of(rate),
                        money.growth())));
        lines.add(new Line("Paid to estates", money.toEstates().negate()));
        lines.add(new Line("Pensions", money.payments().negate()));
        lines.add(new Line("Closing money", money.closing().add(money.closingReserve())));
        if (reserve) {
            lines.add(new Line("Of which in balances", money.closing()));
            lines.add(new Line("Of which in the reserve", money.closingReserve()));
        }
        return table(
                "reconciliation",
                "From opening to closing money",
                lines,
                "The closing money is summed from next year's register, and equals the lines above it exactly.");
    }

    private ResultTable<Line> sharing() {
        List<Line> lines = new ArrayList<>();
        lines.add(new Line("Released by the dead", sum(Statement::died, Statement::loss)));
        addUnlessZero(
                lines,
                "Released by survivors, as their end states require",
                sum(member -> !member.died(), Statement::loss));
        addUnlessZero(lines, "Released in the plans' second round", sum(member -> true, Statement::morbidityLoss));
        lines.add(new Line(
                "Credited to survivors",
                sum(member -> !member.died(), Statement::credit).negate()));
        lines.add(new Line(
                "Credited to estates", sum(Statement::died, Statement::credit).negate()));
        addUnlessZero(
                lines,
                "Credited in the second round",
                sum(member -> true, Statement::morbidityCredit).negate());
        addUnlessZero(
                lines,
                credits.toReserve().signum() > 0 ? "Put into the reserve" : "Taken from the reserve",
                credits.toReserve().negate());
        return table("sharing", "Sharing", lines, "Sharing only moves money, so these sum to 0.");
    }

    private static void addUnlessZero(List<Line> lines, String item, BigDecimal amount) {
        if (amount.signum() != 0) {
            lines.add(new Line(item, amount));
        }
    }

    private static ResultTable<Line> table(String name, String title, List<Line> lines, String caption) {
        return ResultTable.of(name, title, lines)
                .text("item", "Item", Line::item)
                .exact("amount", "Amount", Line::amount)
                .caption(caption)
                .build();
    }

    private BigDecimal sum(Predicate<Statement> among, Function<Statement, BigDecimal> amount) {
        return members.stream()
                .filter(among)
                .map(amount)
                .reduce(BigDecimal.valueOf(0, credits.total().scale()), BigDecimal::add);
    }

    private ResultTable<Statement> members() {
        boolean second = members.stream()
                .anyMatch(member -> member.morbidityLoss().signum() != 0
                        || member.morbidityCredit().signum() != 0);
        Shown ofSecondRound = second ? Shown.EVERYWHERE : Shown.CSV;
        Shown ofChange =
                members.stream().anyMatch(member -> member.lastPayment() != null) ? Shown.EVERYWHERE : Shown.CSV;
        return ResultTable.of("credits", "Members", members)
                .text("id", "Member", Statement::id)
                .flag("died", "Died", Statement::died)
                .columnShown(Shown.CSV)
                .text("state", "State", Statement::state)
                .columnShown(Shown.REPORT)
                .text("endState", "End state", Statement::endState)
                .exact("opening", "Opening", Statement::opening)
                .columnShown(Shown.REPORT)
                .exact("fee", "Fee", Statement::fee)
                .columnShown(Shown.CSV)
                .exact("growth", "Growth", Statement::growth)
                .columnShown(Shown.CSV)
                .exact("loss", "Released", Statement::loss)
                .exact("credit", "Credit", Statement::credit)
                .exact("morbidityLoss", "Released, round 2", Statement::morbidityLoss)
                .columnShown(ofSecondRound)
                .exact("morbidityCredit", "Credit, round 2", Statement::morbidityCredit)
                .columnShown(ofSecondRound)
                .exact("balance", "Balance", Statement::balance)
                .exact("payment", "Pension", Statement::payment)
                .exact("lastPayment", "Last pension", Statement::lastPayment)
                .columnShown(Shown.CSV)
                .number("changePerCent", "Change", PER_CENT, Statement::changePerCent)
                .unit("%")
                .columnShown(ofChange)
                .exact("closing", "Closing", Statement::closing)
                .columnShown(Shown.CSV)
                .number("q", "q", Display.significant(4), Statement::q)
                .columnShown(Shown.CSV)
                .number("expectedLoss", "Expected loss", Display.MONEY, Statement::expectedLoss)
                .columnShown(Shown.CSV)
                .caption(
                        "The balance is after sharing and before the pension; for the dead it is what the estate gets. A negative release is money that the end state brings.")
                .terminalRows(SettleResult.TERMINAL_ROWS)
                .build();
    }
}
