package org.fairpool.reports.pool;

import static org.fairpool.reports.pool.YearTables.value;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.engine.simulation.YearResult.InState;
import org.fairpool.engine.simulation.YearResult.IncomeParts;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;

/** Charts of groups' years, with a view for each group. */
final class GroupCharts {
    static final Axis YEAR = Axis.of("Time since the pool opened", "years");
    static final Axis INCOME = Axis.of("Income per survivor", "currency a year");
    static final Axis BALANCE = Axis.of("Balance per survivor", "currency");
    static final String BALANCE_CAPTION =
            "Lines are medians and bands hold 95% of paths, of the average per survivor; groups that join later have only a mean.";

    private GroupCharts() {}

    /** A fan for each group, for what its members paid in. */
    static Chart incomes(Run run, List<GroupResult> groups) {
        Chart.Builder chart = Chart.of("income", "What one member may expect", YEAR, INCOME)
                .selector("Group")
                .caption(Incomes.FAN_CAPTION + Mix.remark(run, groups) + run.leftOut(groups.size()));
        Display display = Incomes.amounts(groups.stream().mapToDouble(Incomes::ownStake));
        for (GroupResult group : groups) {
            double stake = Incomes.ownStake(group);
            Mix mix = Mix.of(run, group);
            chart.view(Run.name(group), Incomes.axis(run, "for " + display.of(stake) + " paid in", List.of(mix)));
            if (Incomes.hasPercentiles(mix)) {
                Incomes.fan(chart, "Median and 95% range", mix, stake);
            }
            chart.dashed("Mean", Incomes.years(group), Incomes.series(mix, stake, Spread::mean));
            if (mix.showsMemberAlone()) {
                chart.line(
                        "Mean while the member lives",
                        years(group),
                        series(group, year -> mix.whileMemberLives(year.year(), stake)));
            }
        }
        return chart.build();
    }

    static Chart balances(Run run, List<GroupResult> groups) {
        Chart.Builder chart = Chart.of("balance", "Balance" + run.terms(), YEAR, BALANCE)
                .selector("Group")
                .caption(BALANCE_CAPTION + run.leftOut(groups.size()));
        groups.forEach(group ->
                balance(chart.view(Run.name(group)), group.joined() == 0 ? "Median and 95% range" : "Mean", group));
        return chart.build();
    }

    static void balance(Chart.Builder chart, String label, GroupResult group) {
        if (group.joined() > 0) {
            chart.line(label, years(group), series(group, year -> value(year.balance(), Spread::mean)));
            return;
        }
        chart.fan(
                label,
                years(group),
                series(group, year -> value(year.balance(), Spread::low)),
                series(group, year -> value(year.balance(), Spread::median)),
                series(group, year -> value(year.balance(), Spread::high)));
    }

    static Chart parts(Run run, List<GroupResult> groups) {
        Chart.Builder chart = Chart.of("income-parts", "Where the income comes from" + run.terms(), YEAR, INCOME)
                .selector("Group")
                .reference(0)
                .caption("Means. The fixed part is the income less the year's credits: what it takes from the member's"
                        + " own account.");
        for (GroupResult group : groups) {
            double[] years = years(group);
            chart.view(Run.name(group))
                    .dashed("Income", years, series(group, year -> value(year.income(), Spread::mean)))
                    .line("Fixed part", years, series(group, year -> value(year.incomeParts(), IncomeParts::fixed)))
                    .line(
                            "Mortality credits",
                            years,
                            series(group, year -> value(year.incomeParts(), IncomeParts::mortalityCredits)));
            if (hasMorbidityCredits(group)) {
                chart.line(
                        "Morbidity credits",
                        years,
                        series(group, year -> value(year.incomeParts(), IncomeParts::morbidityCredits)));
            }
        }
        return chart.build();
    }

    static boolean hasMorbidityCredits(GroupResult group) {
        return group.years().stream()
                .anyMatch(year -> Math.abs(value(year.incomeParts(), IncomeParts::morbidityCredits)) > 0);
    }

    static Chart byState(Run run, List<GroupResult> groups, List<String> statuses) {
        Chart.Builder chart = Chart.of("income-by-state", "Income by health state" + run.terms(), YEAR, INCOME)
                .selector("Group")
                .caption("The mean income of those who end the year in each state.");
        for (GroupResult group : groups) {
            chart.view(Run.name(group));
            for (String status : statuses) {
                if (group.years().stream().anyMatch(year -> year.byState().containsKey(status))) {
                    chart.line(
                            status,
                            years(group),
                            series(group, year -> value(year.byState().get(status), InState::income)));
                }
            }
        }
        return chart.build();
    }

    private static double[] years(GroupResult group) {
        return series(group, YearResult::year);
    }

    private static double[] series(GroupResult group, ToDoubleFunction<YearResult> of) {
        return group.years().stream()
                .limit(Incomes.years(group).length)
                .mapToDouble(of)
                .toArray();
    }
}
