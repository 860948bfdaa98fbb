package org.fairpool.reports.schedule;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Invariant;
import org.fairpool.api.LinearRule;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.projection.EndlessPool.Year;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Paragraph;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.fairpool.reports.schedule.Kind.Course;
import org.fairpool.reports.schedule.Kind.Onset;
import org.jspecify.annotations.Nullable;

/** Lays out the schedules of some kinds of entrant. */
final class ScheduleReport {
    private static final Display AMOUNT = Display.decimals(4);
    private static final Axis YEAR = Axis.of("Time since joining", "years");
    /** Unless groups are named, so many kinds get tables of their own, with every fifth year on the terminal. */
    private static final int DETAILED = 4;

    private static final int STEP = 5;
    private static final int MOST_CHARTED = 100;

    private static final Set<String> FAIR_WHEN_ENDLESS = Set.of("alive-only", "gsa");

    /** It cannot claim to be survivors-only, since it credits estates when it falls back. */
    private static final String EQUITABLE = "equitable";

    private record Row(Kind kind, @Nullable Course course, Year year) {}

    private record Move(Kind kind, Onset onset) {}

    private ScheduleReport() {}

    /** With {@code inFull}, the terminal shows every year of every kind. */
    static Result.Builder of(List<Kind> kinds, Scenario scenario, boolean inFull) {
        SharingRule rule = scenario.rule();
        boolean equitable = rule.id().equals(EQUITABLE);
        boolean survivorsOnly = equitable || creditsSurvivorsAtTheirOdds(rule);
        Result.Builder result = Result.of(Map.of("entrants", kinds));
        String prices = headline(kinds.get(0)) + unpriced(kinds, scenario);
        if (survivorsOnly) {
            result.headline(survivorsHeadline(kinds.get(0), rule))
                    .paragraph("That is the column 'Survivors only'. The other figures are for a fair rule that also"
                            + " credits estates"
                            + (equitable
                                    ? ", as this one does when it falls back, such as in a year when a member is sure to die. "
                                    : ". ")
                            + prices);
        } else {
            result.headline("A fair rule is assumed, which credits survivors and estates alike"
                    + (creditsEstatesAlike(rule) ? ". " : "; the scenario's '" + rule.id() + "' may pay otherwise. ")
                    + prices);
        }
        result.add(premiums(kinds));
        List<Kind> charted = kinds.subList(0, Math.min(kinds.size(), MOST_CHARTED));
        if (survivorsOnly) {
            result.add(payoffs(charted, rule));
        }
        result.add(chart(
                        "fixed-withdrawals",
                        "Fixed withdrawal",
                        charted,
                        Year::fixedWithdrawal,
                        Onset::fixedWithdrawals))
                .add(chart("accounts", "Account", charted, Year::account, Onset::accounts));
        if (charted.stream().anyMatch(kind -> !kind.onsets().isEmpty())) {
            result.add(uplifts(charted));
        }
        int detailed = inFull ? kinds.size() : Math.min(kinds.size(), DETAILED);
        for (int index = 0; index < detailed; index++) {
            addYears(result, "entrant-" + (index + 1), kinds.get(index), inFull ? 1 : STEP, survivorsOnly);
        }
        if (!inFull) {
            result.add(new Paragraph(
                    (detailed < kinds.size() ? "The first " + detailed + " kinds of entrant are shown by year. " : "")
                            + "`group: ID` shows every year of a group, and `onset: YEAR` the years after a change of "
                            + "state.",
                    Shown.TERMINAL));
        }
        return result.mainTable(tidyYears(kinds)).add(tidyOnsets(kinds));
    }

    /** In an endless pool, a rule that is fair and pays no estate can credit a survivor nothing else. */
    private static boolean creditsSurvivorsAtTheirOdds(SharingRule rule) {
        return FAIR_WHEN_ENDLESS.contains(rule.id())
                || rule.claims().containsAll(List.of(Invariant.FAIR, Invariant.SURVIVORS_ONLY));
    }

    /** A fair rule that goes by the total alone cannot tell a survivor from an estate. */
    private static boolean creditsEstatesAlike(SharingRule rule) {
        return rule.claims().contains(Invariant.FAIR)
                && (rule instanceof LinearRule || rule.claims().contains(Invariant.AGGREGATE));
    }

    /** A plan sets its price without knowing what an estate is owed. */
    private static String unpriced(List<Kind> kinds, Scenario scenario) {
        Set<String> owed = scenario.population().groups().stream()
                .filter(group -> group.terms().moneyBack() || group.terms().deathBenefit() > 0)
                .map(Group::id)
                .collect(Collectors.toSet());
        return kinds.stream()
                .filter(kind -> promises(kind) && owed.contains(kind.id()))
                .findFirst()
                .map(
                        kind -> " Those with money back or a death benefit, such as '" + kind.id()
                                + "', get less than the payoff that they buy,"
                                + " as their yearly table shows: the plan does not price the benefit, which counts as paid to estates.")
                .orElse("");
    }

    private static String survivorsHeadline(Kind kind, SharingRule rule) {
        List<Year> years = kind.years().stream()
                .filter(year -> !Double.isNaN(year.survivorsOnlyPayoff()))
                .toList();
        String under = "Under '" + rule.id() + "', which credits only survivors, ";
        if (years.isEmpty()) {
            return under + "nobody of '" + kind.id() + "' lives to be paid.";
        }
        double first = years.get(0).survivorsOnlyPayoff();
        Year last = years.get(years.size() - 1);
        boolean level = years.stream().allMatch(year -> Math.abs(year.survivorsOnlyPayoff() - first) <= 1e-6 * first);
        String unit = promises(kind) ? " per unit of payoff" : " per unit paid in";
        return under + "one of '" + kind.id() + "' who joins at " + kind.age() + " and stays " + kind.state() + " gets "
                + (level
                        ? "a level " + AMOUNT.of(first) + " a year" + unit + "."
                        : AMOUNT.of(first) + unit + " at first, and " + AMOUNT.of(last.survivorsOnlyPayoff()) + " at "
                                + last.age() + ".");
    }

    private static Chart payoffs(List<Kind> kinds, SharingRule rule) {
        Chart.Builder chart = Chart.of("payoffs", "Payoff, by year", YEAR, Axis.of("Payoff", unit(kinds)))
                .selector("Group");
        for (Kind kind : kinds) {
            double[] times = times(1, kind.years().size());
            chart.view(kind.id())
                    .line(
                            rule.id(),
                            times,
                            kind.years().stream()
                                    .mapToDouble(Year::survivorsOnlyPayoff)
                                    .toArray())
                    .dashed(
                            "a fair rule that credits estates",
                            times,
                            kind.years().stream().mapToDouble(Year::payoff).toArray());
        }
        return chart.build();
    }

    private static double[] times(int first, int count) {
        return IntStream.range(first, first + count).asDoubleStream().toArray();
    }

    private static String unit(List<Kind> kinds) {
        if (kinds.stream().allMatch(ScheduleReport::promises)) {
            return "per unit of payoff";
        }
        return kinds.stream().noneMatch(ScheduleReport::promises)
                ? "per unit paid in"
                : "per unit of payoff or paid in";
    }

    private static String headline(Kind kind) {
        String who = "For '" + kind.id() + "', who join at " + kind.age() + ", ";
        if (!promises(kind)) {
            return who + "the plan '" + kind.plan() + "' promises no payoff, so amounts are per unit paid in.";
        }
        double uplift = kind.years().isEmpty() ? 1 : kind.years().get(0).uplift();
        String inState = Math.abs(uplift - 1) > 1e-9 ? ", times " + AMOUNT.of(uplift) + " in their state," : "";
        return who + "an average payoff of 1" + inState + " costs " + AMOUNT.of(kind.premiumPerUnitPayoff()) + ": "
                + AMOUNT.of(kind.annuityPremium()) + " as an insured annuity, plus " + AMOUNT.of(kind.paidToEstates())
                + " for the credits paid to estates.";
    }

    private static boolean promises(Kind kind) {
        return !Double.isNaN(kind.premiumPerUnitPayoff());
    }

    private static ResultTable<Kind> premiums(List<Kind> kinds) {
        ResultTable.Builder<Kind> table = ResultTable.of("entrants", "Kinds of entrant", kinds)
                .text("id", "Group", Kind::id)
                .text("plan", "Plan", Kind::plan)
                .whole("joined", "Joins", Kind::joined)
                .whole("age", "Age", Kind::age)
                .text("sex", "Sex", Kind::sex)
                .text("state", "State", Kind::state)
                .terminalRows(40);
        if (kinds.stream().anyMatch(ScheduleReport::promises)) {
            table.caption("Each kind goes by its first group. Prices are for a payoff of 1; the last column is the "
                            + "payoff that the group's balance buys, before any uplift.")
                    .number("premiumPerUnitPayoff", "Premium", AMOUNT, Kind::premiumPerUnitPayoff)
                    .number("annuityPremium", "Annuity", AMOUNT, Kind::annuityPremium)
                    .number("paidToEstates", "Estates", AMOUNT, Kind::paidToEstates)
                    .number(
                            "payoff",
                            "Buys",
                            Display.MONEY,
                            kind -> kind.groups().get(0).payoff());
        }
        return table.build();
    }

    private static void addYears(Result.Builder result, String name, Kind kind, int step, boolean survivorsOnly) {
        String unit = promises(kind) ? "Per unit of payoff." : "Per unit paid in.";
        List<Year> years = some(kind.years(), 1, step);
        ResultTable.Builder<Year> staying = amounts(
                        ResultTable.of(name, "'" + kind.id() + "', staying " + kind.state(), years),
                        year -> year,
                        survivorsOnly)
                .shown(Shown.READERS)
                .caption(
                        kind.onsets().isEmpty()
                                ? unit
                                : unit + " An uplift is the multiple of the payoff on moving to a state in that year.");
        for (String state : targets(kind)) {
            staying.number("uplift_" + state, "Uplift " + state, AMOUNT, year -> uplift(kind, state, year.year()));
        }
        result.add(staying.build());
        for (int index = 0; index < kind.courses().size(); index++) {
            Course course = kind.courses().get(index);
            String title = "'" + kind.id() + "', " + label(course);
            List<Year> after = some(course.years(), course.onset(), step);
            result.add(amounts(ResultTable.of(name + "-" + (index + 1), title, after), year -> year, survivorsOnly)
                    .shown(Shown.READERS)
                    .caption(unit)
                    .build());
        }
    }

    private static List<Year> some(List<Year> years, int from, int step) {
        return years.stream()
                .filter(year -> year.year() >= from && (year.year() <= from + 1 || year.year() % step == 0))
                .toList();
    }

    private static <R> ResultTable.Builder<R> amounts(
            ResultTable.Builder<R> table, Function<R, Year> year, boolean survivorsOnly) {
        table.whole("year", "Year", row -> year.apply(row).year())
                .whole("age", "Age", row -> year.apply(row).age())
                .number("fixedWithdrawal", "Fixed", AMOUNT, year.andThen(Year::fixedWithdrawal))
                .number("mortalityCredit", "Mortality", AMOUNT, year.andThen(Year::mortalityCredit))
                .number("morbidityCredit", "Morbidity", AMOUNT, year.andThen(Year::morbidityCredit))
                .number("payoff", "Payoff", AMOUNT, year.andThen(Year::payoff))
                .number("account", "Account", AMOUNT, year.andThen(Year::account));
        return survivorsOnly
                ? table.number("survivorsOnlyPayoff", "Survivors only", AMOUNT, year.andThen(Year::survivorsOnlyPayoff))
                : table;
    }

    private static ResultTable<Row> tidyYears(List<Kind> kinds) {
        List<Row> rows = new ArrayList<>();
        for (Kind kind : kinds) {
            kind.years().forEach(year -> rows.add(new Row(kind, null, year)));
            for (Course course : kind.courses()) {
                course.years().forEach(year -> rows.add(new Row(kind, course, year)));
            }
        }
        ResultTable.Builder<Row> table = ResultTable.of("years", "Years", rows)
                .shown(Shown.CSV)
                .text("id", "Group", row -> row.kind().id())
                .number(
                        "premiumPerUnitPayoff",
                        "Premium",
                        AMOUNT,
                        row -> row.kind().premiumPerUnitPayoff())
                .number(
                        "onset",
                        "Onset",
                        Display.EXACT,
                        row -> row.course() == null ? null : row.course().onset())
                .text(
                        "onsetState",
                        "To",
                        row -> row.course() == null ? null : row.course().state())
                .text("state", "State", row -> row.year().state());
        return amounts(table, Row::year, true).build();
    }

    private static ResultTable<Move> tidyOnsets(List<Kind> kinds) {
        List<Move> moves = kinds.stream()
                .flatMap(kind -> kind.onsets().stream().map(onset -> new Move(kind, onset)))
                .toList();
        return ResultTable.of("onsets", "Onsets", moves)
                .shown(Shown.CSV)
                .text("id", "Group", move -> move.kind().id())
                .whole("year", "Year", move -> move.onset().year())
                .text("state", "State", move -> move.onset().state())
                .number("uplift", "Uplift", AMOUNT, move -> move.onset().uplift())
                .number(
                        "fixedWithdrawal",
                        "Fixed",
                        AMOUNT,
                        move -> move.onset().fixedWithdrawals().get(0))
                .number(
                        "account",
                        "Account",
                        AMOUNT,
                        move -> move.onset().accounts().get(0))
                .build();
    }

    private static Chart chart(
            String name,
            String what,
            List<Kind> kinds,
            ToDoubleFunction<Year> value,
            Function<Onset, List<Double>> afterOnset) {
        Chart.Builder chart = Chart.of(name, what + ", by year", YEAR, Axis.of(what, unit(kinds)))
                .selector("Group");
        for (Kind kind : kinds) {
            double[] times = times(1, kind.years().size());
            chart.view(kind.id())
                    .line(
                            "staying " + kind.state(),
                            times,
                            kind.years().stream().mapToDouble(value).toArray());
            for (Course course : kind.courses()) {
                chart.line(
                        label(course),
                        times(1, course.years().size()),
                        course.years().stream().mapToDouble(value).toArray());
            }
            for (Onset onset : sampleOnsets(kind)) {
                chart.line(
                        label(onset.state(), onset.year()),
                        times(onset.year(), onset.accounts().size()),
                        Doubles.toArray(afterOnset.apply(onset)));
            }
        }
        return chart.build();
    }

    /** Where the user follows no change of state, the charts show those a third of the way to the closing age. */
    private static List<Onset> sampleOnsets(Kind kind) {
        int year = Math.max(1, kind.years().size() / 3);
        return kind.onsets().stream()
                .filter(onset -> kind.courses().isEmpty() && onset.year() == year)
                .toList();
    }

    private static Chart uplifts(List<Kind> kinds) {
        Chart.Builder chart = Chart.of(
                        "uplifts", "Uplift, by year of onset", YEAR, Axis.of("Uplift", "times the payoff"))
                .selector("Group")
                .reference(1);
        for (Kind kind : kinds) {
            for (String state : targets(kind)) {
                chart.view(kind.id())
                        .line(
                                state,
                                kind.years().stream().mapToDouble(Year::year).toArray(),
                                kind.years().stream()
                                        .mapToDouble(year -> uplift(kind, state, year.year()))
                                        .toArray());
            }
        }
        return chart.build();
    }

    private static List<String> targets(Kind kind) {
        return kind.onsets().stream().map(Onset::state).distinct().toList();
    }

    private static double uplift(Kind kind, String state, int year) {
        return kind.onsets().stream()
                .filter(onset -> onset.year() == year && onset.state().equals(state))
                .mapToDouble(Onset::uplift)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static String label(Course course) {
        return label(course.state(), course.onset());
    }

    private static String label(String state, int onset) {
        return state + " from year " + onset;
    }
}
