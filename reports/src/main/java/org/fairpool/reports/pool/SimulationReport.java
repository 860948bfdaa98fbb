package org.fairpool.reports.pool;

import java.util.List;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Measures;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.engine.simulation.YearResult.IncomeParts;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** Presents one simulation. */
public final class SimulationReport {
    public static final int ON_TERMINAL = 12;
    private static final int IN_REPORT = 100;

    record Document(
            String rule,
            String plan,
            String model,
            int paths,
            long seed,
            long memberYears,
            double seconds,
            double maxImbalance,
            long negativePayments,
            long negativeEstates,
            Measures pool,
            List<GroupResult> groups) {}

    private SimulationReport() {}

    public static Result of(Run run) {
        PoolResult pool = run.result().first();
        Result.Builder result = Result.of(new Document(
                        pool.rule(),
                        pool.plan(),
                        pool.model(),
                        run.result().paths(),
                        run.scenario().seed(),
                        pool.memberYears(),
                        run.result().seconds(),
                        pool.maxImbalance(),
                        pool.negativePayments(),
                        pool.negativeEstates(),
                        pool.pool(),
                        pool.groups()))
                .headline(headline(run, pool))
                .warnings(run.result().warnings())
                .failed(run.brokeAClaim())
                .input(run.scenario().document().toJson())
                .seed(run.scenario().seed());
        List<GroupResult> few = featured(run, ON_TERMINAL);
        List<GroupResult> many = featured(run, IN_REPORT);
        String leftOut = run.leftOut(many.size());
        result.add(summary(run, "summary", few, Shown.TERMINAL))
                .add(GroupCharts.fan("income", "Income", GroupCharts.INCOME, many, YearResult::income, leftOut))
                .add(GroupCharts.fan("balance", "Balance", GroupCharts.BALANCE, many, YearResult::balance, leftOut))
                .add(GroupCharts.parts(many));
        List<String> statuses = statuses(run.scenario().population().basis());
        List<GroupResult> mixed = many.stream()
                .filter(group ->
                        group.years().stream().anyMatch(year -> year.byState().size() > 1))
                .toList();
        if (!mixed.isEmpty()) {
            result.add(GroupCharts.byState(mixed, statuses));
        }
        result.add(summary(run, "featured", many, Shown.PAGE));
        List<GroupResult> sharingTwice =
                few.stream().filter(GroupCharts::hasMorbidityCredits).toList();
        if (!sharingTwice.isEmpty()) {
            result.add(parts(run, sharingTwice, statuses));
        }
        List<GroupRow> rows = pool.groups().stream()
                .map(group -> new GroupRow(null, pool, group))
                .toList();
        result.mainTable(groups(rows));
        YearTables.addTo(result, rows, GroupRow.Keys.GROUP);
        return result.build();
    }

    private static String headline(Run run, PoolResult pool) {
        return "Under " + pool.rule() + " sharing and the " + pool.plan() + " plan, each 1 paid in gives back "
                + Estimates.shown(pool.pool().moneysWorth()) + ": "
                + Estimates.shown(pool.pool().presentValue())
                + " as income within the run, and the rest as estates, withdrawals and final balances (" + run.size()
                + ").";
    }

    private static List<GroupResult> featured(Run run, int most) {
        return run.result().featured(most).stream()
                .map(run.result().first().groups()::get)
                .toList();
    }

    private static List<String> statuses(Basis basis) {
        return IntStream.range(0, basis.states().size() - 1)
                .mapToObj(basis::status)
                .distinct()
                .toList();
    }

    /** The first, middle and last year. */
    private static List<Integer> landmarks(Run run) {
        return IntStream.of(1, (run.years() + 1) / 2, run.years())
                .distinct()
                .boxed()
                .toList();
    }

    private static ResultTable<GroupResult> summary(Run run, String name, List<GroupResult> groups, Shown where) {
        ResultTable.Builder<GroupResult> table = ResultTable.of(
                        name, "Mean income per survivor, and its value per unit paid in", groups)
                .text("id", "Group", Run::name)
                .number("count", "Members", Display.WHOLE, GroupResult::count)
                .number("paidIn", "Paid in", amounts(groups), group -> group.paidIn() / group.count());
        for (int year : landmarks(run)) {
            table.number(
                    "income" + year,
                    "Year " + year,
                    amounts(groups),
                    group -> year <= group.joined()
                            ? Double.NaN
                            : YearTables.value(
                                    group.years().get(year - group.joined() - 1).income(), Spread::mean));
        }
        return table.text("presentValue", "Present value", group -> Estimates.shown(group.presentValue()))
                .text("moneysWorth", "Money's worth", group -> Estimates.shown(group.moneysWorth()))
                .caption("After ± is one standard error."
                        + (run.hasFollowedGroups() ? " A followed member is kept alive, so may get more than 1." : "")
                        + run.leftOut(groups.size()))
                .shown(where)
                .build();
    }

    /** Whole units of currency, unless the amounts are so small that those would hide them. */
    private static Display amounts(List<GroupResult> groups) {
        return groups.stream().allMatch(group -> group.paidIn() == 0 || group.paidIn() / group.count() >= 5000)
                ? Display.WHOLE
                : Display.significant(4);
    }

    private record GroupYear(GroupResult group, YearResult year) {}

    private static ResultTable<GroupYear> parts(Run run, List<GroupResult> groups, List<String> statuses) {
        List<Integer> years = landmarks(run);
        List<GroupYear> rows = groups.stream()
                .flatMap(group -> group.years().stream()
                        .filter(year -> years.contains(year.year()) && year.income() != null)
                        .map(year -> new GroupYear(group, year)))
                .toList();
        Display display = amounts(groups);
        ResultTable.Builder<GroupYear> table = ResultTable.of("parts", "Mean income by its source and by state", rows)
                .text("id", "Group", row -> Run.name(row.group()))
                .whole("year", "Year", row -> row.year().year())
                .number(
                        "fixed",
                        "Fixed part",
                        display,
                        row -> YearTables.value(row.year().incomeParts(), IncomeParts::fixed))
                .number(
                        "mortality",
                        "Mortality credits",
                        display,
                        row -> YearTables.value(row.year().incomeParts(), IncomeParts::mortalityCredits))
                .number(
                        "morbidity",
                        "Morbidity credits",
                        display,
                        row -> YearTables.value(row.year().incomeParts(), IncomeParts::morbidityCredits));
        for (String status : statuses) {
            table.number(
                    "in " + status,
                    "If " + status,
                    display,
                    row -> YearTables.value(row.year().byState().get(status), YearResult.InState::income));
        }
        return table.shown(Shown.READERS).build();
    }

    private static ResultTable<GroupRow> groups(List<GroupRow> rows) {
        ResultTable.Builder<GroupRow> table = GroupRow.Keys.GROUP
                .addTo(ResultTable.of("groups", "Each group", rows), row -> row)
                .whole("count", "Members", row -> row.group().count())
                .number("paidIn", "Paid in", Display.EXACT, row -> row.group().paidIn());
        Estimates.addTo(table, "presentValue", row -> row.group().presentValue());
        Estimates.addTo(table, "moneysWorth", row -> row.group().moneysWorth());
        return table.shown(Shown.CSV).build();
    }
}
