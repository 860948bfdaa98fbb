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
    private final String ofReturn;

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
        this.ofPool = " In all, the pool's members released " + Money.of(credits.total()) + ", where "
                + Money.of(year.exposure().expectedTotal(), decimals) + " was expected, and the rule '" + credits.rule()
                + "' shared that out."
                + SettleResult.reserve(credits);
        this.ofReturn = year.poolReturn().isPresent()
                ? " The pool's investments returned "
                        + Display.percent(2).of(year.poolReturn().getAsDouble()) + "."
                : "";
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
        return Map.of(
                "id", own.id(),
                "name", name.equals(own.id()) ? "" : name,
                "lead", lead(own),
                "account", account(own),
                "pension", pension(own),
                "reasons", reasons(own));
    }

    private static String lead(Statement own) {
        if (own.died()) {
            return "This account has ended with a death. The estate "
                    + (own.balance().signum() < 0 ? "owes " : "gets ")
                    + Money.of(own.balance().abs()) + ".";
        }
        double change = own.changePerCent();
        String than = Double.isNaN(change)
                ? ""
                : change == 0
                        ? ", the same as last year"
                        : ", which is " + Money.of(Math.abs(change), 2) + "% " + (change > 0 ? "more" : "less")
                                + " than last year";
        return "Your pension is " + Money.of(own.payment()) + than + ".";
    }

    private List<Map<String, Object>> account(Statement own) {
        List<Map<String, Object>> lines = new ArrayList<>();
        String opening = own.partOfYear() < 1 ? "Paid in on joining" : "Balance at the start of the year";
        lines.add(total(year.poolReturn().isPresent() ? opening : "Balance with the year's growth", own.opening()));
        add(lines, "Fee", own.fee().negate());
        add(lines, "Investment growth", own.growth());
        add(
                lines,
                own.died() ? "Released to the pool on death" : "Adjustment for who is alive and in what health",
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

    private static Map<String, Object> pension(Statement own) {
        List<Map<String, Object>> lines = new ArrayList<>();
        BigDecimal last = own.lastPayment();
        if (last != null && !own.died()) {
            lines.add(total("Last year's pension", last));
            add(lines, "Investment returns other than expected", own.fromReturn());
            add(lines, "The change in who is alive or in health", own.fromState());
            add(
                    lines,
                    "Sharing, fees and the plan's own course",
                    own.payment().subtract(last).subtract(own.fromReturn()).subtract(own.fromState()));
            lines.add(total("This year's pension", own.payment()));
        }
        return Map.of("shown", !lines.isEmpty(), "lines", lines);
    }

    private List<String> reasons(Statement own) {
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
            reasons.add("The death on " + own.lateDeath() + " was notified late, and is settled in this year.");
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
