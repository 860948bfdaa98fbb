package org.fairpool.reports.pool;

import com.google.common.collect.Iterables;
import java.util.Map;
import java.util.function.Function;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.engine.simulation.YearResult.InState;
import org.fairpool.engine.simulation.YearResult.IncomeParts;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.jspecify.annotations.Nullable;

/** The tidy tables of every group's years, for programs. */
final class YearTables {
    private record YearRow(GroupRow group, YearResult year) {}

    private record StateRow(YearRow year, Map.Entry<String, InState> state) {}

    private YearTables() {}

    static void addTo(Result.Builder result, Iterable<GroupRow> groups, GroupRow.Keys keys) {
        Iterable<YearRow> years = Iterables.concat(Iterables.transform(
                groups, group -> Iterables.transform(group.group().years(), year -> new YearRow(group, year))));
        ResultTable.Builder<YearRow> table = keys.addTo(
                        ResultTable.of("years", "Each group by year", years), YearRow::group)
                .whole("year", "Year", row -> row.year().year())
                .number("alive", "Alive", Display.EXACT, row -> row.year().alive());
        spread(table, "income", YearResult::income);
        spread(table, "balance", YearResult::balance);
        part(table, "fixed", IncomeParts::fixed);
        part(table, "mortalityCredits", IncomeParts::mortalityCredits);
        part(table, "morbidityCredits", IncomeParts::morbidityCredits);
        spread(table, "memberIncome", YearResult::memberIncome);
        result.add(table.shown(Shown.CSV).build());

        Iterable<StateRow> states = Iterables.concat(Iterables.transform(
                years,
                year -> Iterables.transform(year.year().byState().entrySet(), state -> new StateRow(year, state))));
        result.add(keys.addTo(
                        ResultTable.of("states", "Each group by year and state", states),
                        row -> row.year().group())
                .whole("year", "Year", row -> row.year().year().year())
                .text("state", "State", row -> row.state().getKey())
                .number(
                        "alive",
                        "Alive",
                        Display.EXACT,
                        row -> row.state().getValue().alive())
                .number(
                        "income",
                        "Income",
                        Display.EXACT,
                        row -> row.state().getValue().income())
                .shown(Shown.CSV)
                .build());
    }

    private static void spread(
            ResultTable.Builder<YearRow> table, String name, Function<YearResult, @Nullable Spread> of) {
        table.number(name, name, Display.EXACT, row -> value(of.apply(row.year()), Spread::mean))
                .number(name + "P2.5", name, Display.EXACT, row -> value(of.apply(row.year()), Spread::low))
                .number(name + "P50", name, Display.EXACT, row -> value(of.apply(row.year()), Spread::median))
                .number(name + "P97.5", name, Display.EXACT, row -> value(of.apply(row.year()), Spread::high));
    }

    private static void part(
            ResultTable.Builder<YearRow> table, String name, Function<IncomeParts, @Nullable Double> of) {
        table.number(name, name, Display.EXACT, row -> value(row.year().incomeParts(), of));
    }

    /** A figure of something that may be missing; NaN if either is. */
    static <T> double value(@Nullable T holder, Function<T, @Nullable Double> figure) {
        Double value = holder == null ? null : figure.apply(holder);
        return value == null ? Double.NaN : value;
    }
}
