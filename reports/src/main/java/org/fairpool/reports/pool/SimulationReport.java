package org.fairpool.reports.pool;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Measures;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.ReserveYear;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.engine.simulation.YearResult.IncomeParts;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** Presents one simulation. */
public final class SimulationReport {
    public static final int ON_TERMINAL = 12;
    private static final int IN_REPORT = 100;
    private static final GroupRow.Keys KEYS = new GroupRow.Keys(Sweep.NONE, false);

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
            long negativeReserves,
            long fallbackYears,
            boolean realTerms,
            Measures pool,
            List<GroupResult> groups,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ReserveYear> reserve) {}

    private SimulationReport() {}

    public static Result of(Run run) {
        return of(run, Map.of());
    }

    static Result of(Run run, Map<String, Content> files) {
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
                        pool.negativeReserves(),
                        pool.fallbackYears(),
                        run.isReal(),
                        pool.pool(),
                        pool.groups(),
                        pool.reserve()))
                .warnings(run.result().warnings())
                .failed(run.brokeAClaim())
                .input(run.scenario().document().toJson())
                .seed(run.scenario().seed());
        List<GroupResult> few = featured(run, ON_TERMINAL);
        List<GroupResult> many = featured(run, IN_REPORT);
        Cell cell = new Cell(Map.of(), run);
        result.headline(headline(run, few)).paragraph(worth(run, pool));
        if (run.isReal()) {
            result.paragraph(Run.REAL_TERMS);
        }
        List<Entry> entries = Entry.of(cell, Metric.MONEYS_WORTH);
        Reserves.describe(result, entries);
        result.add(incomes(run, "summary", few, Shown.TERMINAL))
                .add(values(run, "summary-value", few, Shown.TERMINAL))
                .add(GroupCharts.incomes(run, many))
                .add(incomes(run, "featured", many, Shown.PAGE))
                .add(values(run, "featured-value", many, Shown.PAGE));
        Reserves.addTo(result, entries, entries, Sweep.NONE);
        Generations.addTo(result, List.of(cell), false);
        result.add(GroupCharts.balances(run, many)).add(GroupCharts.parts(run, many));
        List<String> statuses = statuses(run.scenario().population().basis());
        List<GroupResult> mixed = many.stream()
                .filter(group ->
                        group.years().stream().anyMatch(year -> year.byState().size() > 1))
                .toList();
        if (!mixed.isEmpty()) {
            result.add(GroupCharts.byState(run, mixed, statuses));
        }

        List<GroupResult> sharingTwice =
                few.stream().filter(GroupCharts::hasMorbidityCredits).toList();
        if (!sharingTwice.isEmpty()) {
            result.add(parts(run, sharingTwice, statuses));
        }
        List<GroupRow> rows = pool.groups().stream()
                .map(group -> new GroupRow(cell, pool, group))
                .toList();
        result.mainTable(groups(rows));
        YearTables.addTo(result, rows, KEYS);
        files.forEach(result::file);
        return result.build();
    }

    /** What a member gets in the first group that has an income. Followed ones come last, since their health is no risk. */
    private static String headline(Run run, List<GroupResult> groups) {
        Set<String> followed = run.followed();
        for (GroupResult group : groups.stream()
                .sorted(Comparator.comparing(group -> followed.contains(group.id())))
                .toList()) {
            double stake = Incomes.ownStake(group);
            Display display = Incomes.amounts(DoubleStream.of(stake));
            Mix mix = Mix.of(run, group);
            double first = Incomes.in(mix, group.joined() + 1, stake, Spread::mean);
            if (Double.isNaN(first)) {
                continue;
            }
            if (!mix.traits().isEmpty() || (mix.hasCouples() && !mix.showsMemberAlone())) {
                return "In group " + Run.name(group) + ", the first year's income averages " + display.of(first)
                        + " for "
                        + display.of(stake) + " paid in" + run.terms() + ". The group " + mix.words()
                        + ", so its later figures do not follow one member's income.";
            }
            Optional<Integer> last = Lists.reverse(Incomes.laterYears(List.of(group))).stream()
                    .filter(year -> year > group.joined() + 1)
                    .findFirst();
            String opening =
                    "A member of group " + Run.name(group) + " who pays in " + display.of(stake) + " may expect ";
            double ownFirst = mix.whileMemberLives(group.joined() + 1, stake);
            if (mix.hasCouples()) {
                if (Double.isNaN(ownFirst)) {
                    continue;
                }
                return opening + display.of(ownFirst) + " in their first year"
                        + last.filter(year -> !Double.isNaN(mix.whileMemberLives(year, stake)))
                                .map(year -> ", and " + display.of(mix.whileMemberLives(year, stake))
                                        + " if alive in year " + year)
                                .orElse("")
                        + run.terms() + ". A widowed spouse gets their share of that.";
            }
            String later = last.map(year -> {
                        String range = Incomes.range(mix, year, stake, display);
                        return ", and " + display.of(Incomes.in(mix, year, stake, Spread::mean)) + " if alive in year "
                                + year + (range.isEmpty() ? "" : " (95% range: " + range + ")");
                    })
                    .orElse("");
            return opening + display.of(first) + " in their first year" + later + run.terms() + ".";
        }
        return "Nobody in the groups that are shown lives to be paid.";
    }

    private static String worth(Run run, PoolResult pool) {
        Measures all = pool.pool();
        return (Estimates.exists(all.moneysWorth())
                        ? "Under " + pool.rule() + " sharing and " + plans(run.scenario()) + ", the pool gives back "
                                + Estimates.shown(all.moneysWorth())
                                + " of what is paid in: " + Estimates.shown(all.presentValue())
                                + " as income within the run, and the rest as estates, withdrawals and final balances. "
                        : "")
                + run.sizeSentence();
    }

    private static String plans(Scenario scenario) {
        List<String> ids = scenario.population().groups().stream()
                .map(group -> scenario.planOf(group).plugin().id())
                .distinct()
                .toList();
        return "the " + Verdict.listed(ids) + (ids.size() == 1 ? " plan" : " plans");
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

    private static ResultTable<GroupResult> incomes(Run run, String name, List<GroupResult> groups, Shown where) {
        ResultTable.Builder<GroupResult> table = ResultTable.of(
                        name,
                        "A survivor's yearly income, for what the group's average member paid in" + run.terms(),
                        groups)
                .text("id", "Group", Run::name)
                .number("paidIn", "Paid in", amounts(groups), Incomes::ownStake);
        return Incomes.withYears(table, groups, group -> Mix.of(run, group), Incomes::ownStake)
                .caption(Incomes.TABLE_CAPTION + Mix.remark(run, groups) + run.leftOut(groups.size()))
                .shown(where)
                .build();
    }

    private static ResultTable<GroupResult> values(Run run, String name, List<GroupResult> groups, Shown where) {
        return ResultTable.of(name, "What comes back, as a share of what was paid in", groups)
                .text("id", "Group", Run::name)
                .number("count", "Members", Display.WHOLE, GroupResult::count)
                .text("presentValue", "Present value of income", group -> Estimates.shown(group.presentValue()))
                .text("moneysWorth", "Money's worth", group -> Estimates.shown(group.moneysWorth()))
                .caption(Estimates.ERRORS + run.followedRemark())
                .shown(where)
                .build();
    }

    private static Display amounts(List<GroupResult> groups) {
        return Incomes.amounts(groups.stream().mapToDouble(Incomes::ownStake));
    }

    private record GroupYear(GroupResult group, YearResult year) {}

    private static ResultTable<GroupYear> parts(Run run, List<GroupResult> groups, List<String> statuses) {
        List<Integer> years = Incomes.laterYears(groups);
        List<GroupYear> rows = groups.stream()
                .flatMap(group -> group.years().stream()
                        .filter(year -> (year.year() == 1 || years.contains(year.year())) && year.income() != null)
                        .map(year -> new GroupYear(group, year)))
                .toList();
        Display display = amounts(groups);
        ResultTable.Builder<GroupYear> table = ResultTable.of(
                        "parts", "Mean income by its source and by state" + run.terms(), rows)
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
        ResultTable.Builder<GroupRow> table = KEYS.addTo(ResultTable.of("groups", "Each group", rows), row -> row)
                .whole("count", "Members", row -> row.group().count())
                .number("paidIn", "Paid in", Display.EXACT, row -> row.group().paidIn());
        Estimates.addTo(table, "presentValue", row -> row.group().presentValue());
        Estimates.addTo(table, "moneysWorth", row -> row.group().moneysWorth());
        return table.shown(Shown.CSV).build();
    }
}
