package org.fairpool.reports.settle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Table;
import org.fairpool.engine.settlement.Credits;
import org.fairpool.engine.settlement.Statement;
import org.fairpool.engine.settlement.YearEnd;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Display;

/** A page to print for each member, which explains their figure. The template escapes every text that it is given. */
final class Statements {
    /** More pages than this are slow to open and to print. */
    private static final int PAGES_TO_A_FILE = 1000;

    private static final MathContext CHANCE = new MathContext(3);

    private final YearEnd year;
    private final List<Table.Column> names;
    private final int decimals;
    private final String ofPool;

    Statements(YearEnd year) {
        this.year = year;
        Table table = year.start().table();
        this.names = table.find("name", "member name", "full name")
                .map(List::of)
                .orElseGet(() -> Stream.of(
                                table.find("first name", "forename", "forenames", "given name"),
                                table.find("surname", "last name", "family name"))
                        .flatMap(Optional::stream)
                        .toList());
        Credits credits = year.credits();
        this.decimals = credits.total().scale();
        this.ofPool = " In all, the pool's members released a net " + Money.of(credits.total()) + ", where "
                + Money.of(year.exposure().expectedTotal(), decimals) + " was expected, and the rule '" + credits.rule()
                + (credits.fellBack()
                        ? "' could not share that out in its own way, so another did."
                        : "' shared that out.")
                + SettleResult.reserve(credits);
    }

    /** Such as {@code 2026} or {@code 2026-04-06 to 2027-04-05}, if the year is known. */
    static Optional<String> period(YearEnd year) {
        return year.start()
                .firstDay()
                .map(first -> first.getDayOfYear() == 1
                        ? String.valueOf(first.getYear())
                        : first + " to " + first.plusYears(1).minusDays(1));
    }

    /** The files by name, in the register's order. */
    Map<String, Content> files() {
        int size = year.statements().size();
        Map<String, Content> files = new LinkedHashMap<>();
        for (int next = 0; next < size; next += PAGES_TO_A_FILE) {
            int from = next;
            String name = size <= PAGES_TO_A_FILE
                    ? "statements.html"
                    : String.format(Locale.ROOT, "statements/%04d.html", from / PAGES_TO_A_FILE + 1);
            files.put(name, out -> write(from, Math.min(size, from + PAGES_TO_A_FILE), out));
        }
        return files;
    }

    private void write(int from, int to, Writer out) throws IOException {
        Mustache.compiler()
                .emptyStringIsFalse(true)
                .compile(Resources.toString(Resources.getResource(Statements.class, "statements.html"), UTF_8))
                .execute(
                        Map.of(
                                "period",
                                period(year).orElse(""),
                                "pages",
                                IntStream.range(from, to).mapToObj(this::page).toList()),
                        out);
    }

    private Map<String, Object> page(int member) {
        Statement own = year.statements().get(member);
        String name = names.stream()
                .map(column -> column.text(member))
                .collect(Collectors.joining(" "))
                .strip();
        boolean toSpouse = (own.died() ? own.state() : own.endState()).startsWith("spouse");
        String number = (toSpouse ? "member " : "Member ") + own.id();
        boolean named = !name.isEmpty() && !name.equals(own.id());
        String prefix = toSpouse ? "Spouse of " : "";
        return Map.of(
                "name", named ? prefix + name : "",
                "id", named ? "Member " + own.id() : prefix + number,
                "lead", lead(own),
                "account", account(own),
                "pension", pension(own),
                "reasons", reasons(own, ofReturn(member)));
    }

    private String lead(Statement own) {
        if (own.died()) {
            return "This account has ended with a death. The estate "
                    + (own.balance().signum() < 0 ? "owes " : "gets ")
                    + Money.of(own.balance().abs()) + ".";
        }
        double change = own.changePerCent();
        String pension = "Your pension is " + Money.of(own.payment());
        if (Double.isNaN(change)) {
            return pension + ".";
        }
        return pension + (change == 0 ? ", " : ", which is ") + compared(change) + " last year."
                + afterInflation(year, change, real -> "it buys " + compared(real) + " last year's");
    }

    private static String compared(double perCent) {
        String size = Money.of(Math.abs(perCent), 2);
        return perCent == 0 ? "the same as" : size + "% " + (perCent > 0 ? "more" : "less") + " than";
    }

    /** A sentence on a change, in per cent, once prices have risen as expected; empty if the scenario has no inflation. */
    static String afterInflation(YearEnd year, double perCent, DoubleFunction<String> words) {
        double inflation = year.inflation().orElse(0);
        // To the decimals that are shown, so that a pension that keeps its value is said to.
        double real = Math.round(100 * ((100 + perCent) / (1 + inflation) - 100)) / 100.0;
        return inflation == 0
                ? ""
                : " After the assumed inflation of " + Display.percent(2).of(inflation) + ", " + words.apply(real)
                        + ".";
    }

    private List<Map<String, Object>> account(Statement own) {
        List<Map<String, Object>> lines = new ArrayList<>();
        String opening = own.partOfYear() < 1 ? "Paid in on joining" : "Balance at the start of the year";
        lines.add(total(year.poolReturn().isPresent() ? opening : "Balance with the year's growth", own.opening()));
        add(lines, "Fee", own.fee().negate());
        add(lines, "Investment growth", own.growth());
        add(
                lines,
                own.died()
                        ? "Released to the pool on death"
                        : "Adjustment for who is alive" + (year.hasHealth() ? " and in what health" : ""),
                own.loss().negate());
        add(lines, "Share of what the pool's members released", own.credit());
        add(
                lines,
                "Adjustment to the plan's account for the new state",
                own.morbidityLoss().negate());
        add(lines, "Share of the gains and losses from changes of state", own.morbidityCredit());
        lines.add(total(own.died() ? "For the estate" : "Balance after sharing", own.balance()));
        if (!own.died()) {
            add(lines, "Pension", own.payment().negate());
            lines.add(total("Balance carried forward", own.closing()));
        }
        return lines;
    }

    private Map<String, Object> pension(Statement own) {
        List<Map<String, Object>> lines = new ArrayList<>();
        BigDecimal last = own.lastPayment();
        if (last != null && !own.died()) {
            lines.add(total("Last year's pension", last));
            BigDecimal surprises = own.fromReturn().add(own.fromSharing()).add(own.fromState());
            add(lines, unexplained(own), own.payment().subtract(last).subtract(surprises));
            add(lines, "Investment returns other than expected", own.fromReturn());
            add(lines, "Sharing other than expected", own.fromSharing());
            add(lines, "The change in who is alive" + (year.hasHealth() ? " or in health" : ""), own.fromState());
            lines.add(total("This year's pension", own.payment()));
        }
        return Map.of("shown", !lines.isEmpty(), "lines", lines);
    }

    /** The part of a change that this year's surprises do not explain. Balances that came grown hide their return. */
    private String unexplained(Statement own) {
        return (year.poolReturn().isPresent() ? "The planned change" : "Investment returns, the planned change")
                + (own.fee().signum() == 0 ? "" : " after fees") + " and any new assumptions";
    }

    private String ofReturn(int member) {
        boolean own = year.ownReturn(member).isPresent();
        OptionalDouble rate = own ? year.ownReturn(member) : year.poolReturn();
        return rate.isEmpty()
                ? ""
                : (own ? " This account's" : " The pool's") + " investments returned "
                        + Display.percent(2).of(rate.getAsDouble()) + ".";
    }

    private List<String> reasons(Statement own, String ofReturn) {
        List<String> reasons = new ArrayList<>();
        boolean couple = own.state().startsWith("both");
        reasons.add("The chance " + (couple ? "that both lives would end" : "of death") + " in the year was put at "
                + new BigDecimal(100 * own.q(), CHANCE).toPlainString() + "%, so this account was expected to release "
                + Money.of(own.expectedLoss(), decimals) + "." + ofPool);
        if (own.partOfYear() < 1) {
            reasons.add("The account was in the pool for " + Display.percent(1).of(own.partOfYear())
                    + " of the year, and has the risk and growth of that part.");
        }
        if (own.lateDeath() != null) {
            BigDecimal overpaid = own.overpaid();
            reasons.add("The death on " + own.lateDeath() + " was notified late, and is settled in this year."
                    + (overpaid == null || overpaid.signum() == 0
                            ? ""
                            : " Of last year's pension, " + Money.of(overpaid) + " was not due."));
        }
        if (!own.died() && !own.state().equals(own.endState())) {
            reasons.add(
                    couple && !own.endState().startsWith("both")
                            ? "The "
                                    + (own.endState().startsWith("spouse")
                                            ? "member has died, and the pension continues at the spouse's share."
                                            : "spouse has died, and the pension continues for the member alone.")
                            : "The state changed from " + own.state() + " to " + own.endState() + ".");
        }
        if (!own.died() && own.balance().signum() > 0) {
            reasons.add("The plan '" + own.plan() + "' pays "
                    + Money.of(100 * own.payment().doubleValue() / own.balance().doubleValue(), 2)
                    + "% of the balance after sharing this year." + ofReturn + " Later pensions are not guaranteed.");
        }
        return reasons;
    }

    private static void add(List<Map<String, Object>> lines, String item, BigDecimal amount) {
        if (amount.signum() != 0) {
            lines.add(Map.of("item", item, "amount", Money.signed(amount), "total", false));
        }
    }

    private static Map<String, Object> total(String item, BigDecimal amount) {
        return Map.of("item", item, "amount", Money.of(amount), "total", true);
    }
}
