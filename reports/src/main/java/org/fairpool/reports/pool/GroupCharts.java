package org.fairpool.reports.pool;

import static org.fairpool.reports.pool.YearTables.value;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.engine.simulation.YearResult.InState;
import org.fairpool.engine.simulation.YearResult.IncomeParts;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.jspecify.annotations.Nullable;

/** Charts of groups' years, with a view for each group. */
final class GroupCharts {
    static final Axis YEAR = Axis.of("Time since the pool opened", "years");
    static final Axis INCOME = Axis.of("Income per survivor", "currency a year");
    static final Axis BALANCE = Axis.of("Balance per survivor", "currency");
    static final String FAN_CAPTION =
            "Lines are medians and bands hold 95% of paths, of the average per survivor; groups that join later have only a mean.";

    private static final int OVERVIEW = 4;

    private GroupCharts() {}

    /** A fan for each group, after a view of the first few together. */
    static Chart fan(
            String name,
            String title,
            Axis axis,
            List<GroupResult> groups,
            Function<YearResult, @Nullable Spread> of,
            String remark) {
        Chart.Builder chart =
                Chart.of(name, title, YEAR, axis).selector("Group").caption(FAN_CAPTION + remark);
        if (groups.size() > 1) {
            chart.view(groups.size() > OVERVIEW ? "The first " + OVERVIEW + " together" : "All together");
            groups.stream().limit(OVERVIEW).forEach(group -> fan(chart, Run.name(group), group, of));
        }
        for (GroupResult group : groups) {
            chart.view("Group " + Run.name(group));
            fan(chart, group.joined() == 0 ? "Median and 95% range" : "Mean", group, of);
            if (group.joined() == 0) {
                chart.dashed("Mean", years(group), series(group, year -> value(of.apply(year), Spread::mean)));
            }
        }
        return chart.build();
    }

    static void fan(Chart.Builder chart, String label, GroupResult group, Function<YearResult, @Nullable Spread> of) {
        if (group.joined() > 0) {
            chart.line(label, years(group), series(group, year -> value(of.apply(year), Spread::mean)));
            return;
        }
        chart.fan(
                label,
                years(group),
                series(group, year -> value(of.apply(year), Spread::low)),
                series(group, year -> value(of.apply(year), Spread::median)),
                series(group, year -> value(of.apply(year), Spread::high)));
    }

    static Chart parts(List<GroupResult> groups) {
        Chart.Builder chart = Chart.of("income-parts", "Where the income comes from", YEAR, INCOME)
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

    static Chart byState(List<GroupResult> groups, List<String> statuses) {
        Chart.Builder chart = Chart.of("income-by-state", "Income by health state", YEAR, INCOME)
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
        return group.years().stream().mapToDouble(of).toArray();
    }
}
