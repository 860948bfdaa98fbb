package org.fairpool.reports.pool;

import com.google.common.collect.Iterables;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;

/** What one member may expect, in money for a stated sum paid in. */
final class Incomes {
    static final String TABLE_CAPTION =
            "Each year has the mean, and the range that holds 95% of survivors' incomes, until fewer than 1 in 100 live.";
    static final String FAN_CAPTION =
            "Lines are medians, and bands hold 95% of survivors' incomes, until fewer than 1 in 100 members live.";

    /** Past this share of a group, a few survivors' huge incomes would flatten the rest of a chart. */
    private static final double LAST_CHARTED = 0.01;

    /** A table's last year is one that this share of some group still reaches. */
    private static final double LAST_TABLED = 0.1;

    /** An income soars if it comes to this many times the highest first one. */
    private static final double SOARING = 10;

    private Incomes() {}

    /**
     * The axis for some groups' incomes. It is logarithmic if one soars, since the last years would then flatten all the
     * others, unless that would hide a year with no income.
     */
    static Axis axis(Run run, String forSum, List<Mix> groups) {
        List<double[]> means = groups.stream()
                .map(group -> series(group, 1, Spread::mean))
                .filter(years -> years.length > 0)
                .toList();
        double start = means.stream().mapToDouble(years -> years[0]).max().orElse(0);
        boolean soars = means.stream().flatMapToDouble(DoubleStream::of).anyMatch(mean -> mean > SOARING * start)
                && groups.stream()
                        .flatMapToDouble(group -> DoubleStream.of(series(group, 1, Spread::low)))
                        .noneMatch(low -> low <= 0);
        String label = (run.isReal() ? "Real income " : "Income ") + forSum;
        return soars ? Axis.logarithmic(label, "a year, on a log scale") : Axis.of(label, "a year");
    }

    /** What a group's members paid in, on average. */
    static double ownStake(GroupResult group) {
        return group.paidIn() / group.count();
    }

    /** The middle and last years that are worth showing. */
    static List<Integer> laterYears(List<GroupResult> groups) {
        int last = groups.stream()
                .flatMap(group -> reached(group, LAST_TABLED).stream())
                .mapToInt(YearResult::year)
                .max()
                .orElse(1);
        return IntStream.of((last + 1) / 2, last)
                .filter(year -> year > 1)
                .distinct()
                .boxed()
                .toList();
    }

    /** A group's years, as long as a share of its members lives; the first in any case. */
    private static List<YearResult> reached(GroupResult group, double share) {
        return group.years().stream()
                .takeWhile(year -> year.year() == group.joined() + 1 || year.alive() >= share * group.count())
                .toList();
    }

    /** A figure of a group's income in a year of the pool, for a sum paid in; NaN if there is none. */
    static double in(Mix mix, int year, double stake, Function<Spread, @Nullable Double> figure) {
        GroupResult group = mix.group();
        int index = year - group.joined() - 1;
        if (index < 0 || index >= group.years().size()) {
            return Double.NaN;
        }
        YearResult result = group.years().get(index);
        // Those who pay nothing in have no income per unit, but a rule may still credit them.
        if (stake == 0) {
            return YearTables.value(result.income(), figure);
        }
        if (mix.withdrawsAlike()) {
            return stake * mix.notWithdrawnBefore(year) * YearTables.value(result.memberIncome(), figure);
        }
        // Incomes per unit are of what each has left in, so only the mean in money is known.
        double mean = YearTables.value(result.income(), Spread::mean) * stake / ownStake(group);
        return YearTables.value(new Spread(mean, null, null, null), figure);
    }

    /** Such as {@code 6,200 to 7,900}; empty if there are no percentiles. */
    static String range(Mix mix, int year, double stake, Display display) {
        double low = in(mix, year, stake, Spread::low);
        return Double.isNaN(low) ? "" : display.of(low) + " to " + display.of(in(mix, year, stake, Spread::high));
    }

    /** Whole units of currency, unless a stake is so small that those would hide its income. */
    static Display amounts(DoubleStream stakes) {
        return stakes.allMatch(stake -> stake == 0 || stake >= 5000) ? Display.WHOLE : Display.significant(4);
    }

    /** Adds columns for the first year, and for two later ones with their ranges. */
    static <R> ResultTable.Builder<R> withYears(
            ResultTable.Builder<R> table, List<R> rows, Function<R, Mix> mix, ToDoubleFunction<GroupResult> stake) {
        IdentityHashMap<R, Mix> mixes = new IdentityHashMap<>();
        rows.forEach(row -> mixes.put(row, mix.apply(row)));
        Function<R, Mix> mixOf = row -> Objects.requireNonNull(mixes.get(row));
        Function<R, GroupResult> group = mixOf.andThen(Mix::group);
        List<GroupResult> groups = rows.stream().map(group).toList();
        Display display = amounts(groups.stream().mapToDouble(stake));
        List<Integer> later = laterYears(groups);
        for (int year : Iterables.concat(List.of(1), later)) {
            // The few who are left of one group would give a wild figure, in a range that looks narrow.
            ToDoubleFunction<R> shown = row -> {
                GroupResult own = group.apply(row);
                return year <= own.joined() + reached(own, LAST_CHARTED).size() ? stake.applyAsDouble(own) : Double.NaN;
            };
            table.number(
                    "income" + year,
                    "Year " + year,
                    display,
                    row -> in(mixOf.apply(row), year, shown.applyAsDouble(row), Spread::mean));
            if (year > 1 || later.isEmpty()) {
                table.text(
                        "range" + year,
                        "95% range",
                        row -> range(mixOf.apply(row), year, shown.applyAsDouble(row), display));
                if (mixes.values().stream().anyMatch(Mix::showsMemberAlone)) {
                    table.number(
                            "member" + year,
                            "If member is alive",
                            display,
                            row -> mixOf.apply(row).whileMemberLives(year, shown.applyAsDouble(row)));
                }
            }
        }
        return table;
    }

    static double[] years(GroupResult group) {
        return reached(group, LAST_CHARTED).stream()
                .mapToDouble(YearResult::year)
                .toArray();
    }

    /** A figure of a group's income in each of its {@link #years}. */
    static double[] series(Mix mix, double stake, Function<Spread, @Nullable Double> figure) {
        return DoubleStream.of(years(mix.group()))
                .map(year -> in(mix, (int) year, stake, figure))
                .toArray();
    }

    static boolean hasPercentiles(Mix mix) {
        return !Double.isNaN(in(mix, mix.group().joined() + 1, ownStake(mix.group()), Spread::median));
    }

    /** Adds a median in its band; for a group that has no percentiles, the mean. */
    static void fan(Chart.Builder chart, String label, Mix mix, double stake) {
        GroupResult group = mix.group();
        if (hasPercentiles(mix)) {
            chart.fan(
                    label,
                    years(group),
                    series(mix, stake, Spread::low),
                    series(mix, stake, Spread::median),
                    series(mix, stake, Spread::high));
        } else {
            chart.line(label, years(group), series(mix, stake, Spread::mean));
        }
    }
}
