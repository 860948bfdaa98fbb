package org.fairpool.reports.pool;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Result;

/** The charts across the cells of a sweep: a metric along each key, a heat map over two, and all the incomes. */
record SweepCharts(Sweep sweep, List<Cell> cells, Metric ranked, Influence influence) {
    /** As many as have colours of their own. */
    private static final int MOST_SERIES = 8;

    private static final int MOST_INCOMES = 12;
    private static final int MOST_VIEWS = 32;

    /** Past this many cells, only the ranking metric is mapped, so that the page stays small. */
    private static final int MOST_CELLS_FOR_ALL_METRICS = 1000;

    /** One contender along some cells: its own figures, or if paired its differences from the first contender. */
    private record Strand(String name, int contender, boolean paired, List<Cell> cells) {
        List<Estimate> of(Metric metric) {
            return cells.stream()
                    .map(cell -> cell.contenders().get(contender).pool())
                    .map(pool -> paired ? pool.difference(metric).orElseThrow() : pool.estimate(metric))
                    .toList();
        }
    }

    void addTo(Result.Builder result) {
        List<String> keys = sweep.keys().stream()
                .filter(key -> sweep.valuesOf(key).size() > 1)
                .toList();
        for (int index = 0; index < keys.size(); index++) {
            String name = index == 0 ? "by-value" : "by-value-" + (index + 1);
            result.add(levels(name, keys.get(index)));
            if (isRace()) {
                result.add(differences("differences-" + name, keys.get(index)));
            }
            if (index == 0 && keys.size() > 1) {
                heatMap(keys.get(0), keys.get(1)).ifPresent(result::add);
            }
        }
        result.add(incomes());
    }

    private boolean isRace() {
        return cells.get(0).contenders().size() > 1;
    }

    /** Each contender at each combination of the keys other than these. */
    private List<Strand> strands(List<String> keys, boolean paired) {
        Map<String, List<Cell>> byOthers = cells.stream()
                .collect(
                        Collectors.groupingBy(cell -> cell.nameWithout(keys), LinkedHashMap::new, Collectors.toList()));
        List<Strand> strands = new ArrayList<>();
        byOthers.values().forEach(along -> {
            List<PoolResult> contenders = along.get(0).contenders();
            for (int index = paired ? 1 : 0; index < contenders.size(); index++) {
                Stream<String> idle =
                        influence.idle(index).stream().filter(key -> !paired || !influence.changes(key, 0));
                String others = along.get(0)
                        .nameWithout(Stream.concat(keys.stream(), idle).toList());
                String label = isRace() ? contenders.get(index).label() : "";
                strands.add(new Strand(
                        label.isEmpty() || others.isEmpty() ? label + others : label + ", " + others,
                        index,
                        paired,
                        along));
            }
        });
        return strands;
    }

    /** Whole races at even steps, so that no contender is shown without its rivals. */
    private List<Strand> some(List<Strand> strands, int most) {
        List<Strand> all = once(strands);
        int size = (int) strands.stream().map(Strand::contender).distinct().count();
        return all.size() <= most
                ? all
                : once(evenly(Lists.partition(strands, size), Math.max(1, most / size)).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    /** The strands without repeats, and with the contenders that most keys change first. */
    private List<Strand> once(List<Strand> strands) {
        Map<String, Strand> byName = new LinkedHashMap<>();
        strands.forEach(strand -> byName.putIfAbsent(strand.name(), strand));
        return byName.values().stream()
                .sorted(Comparator.comparingInt(
                        strand -> influence.idle(strand.contender()).size()))
                .toList();
    }

    static <T> List<T> evenly(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(pick -> all.get(pick * (all.size() - 1) / Math.max(1, most - 1)))
                        .toList();
    }

    private static String leftOut(int shown, int all) {
        return shown == all
                ? ""
                : String.format(Locale.ROOT, " This shows %,d of %,d; the CSV and JSON have all.", shown, all);
    }

    private List<Metric> metrics() {
        return cells.size() > MOST_CELLS_FOR_ALL_METRICS ? List.of(ranked) : ComparisonCharts.rankedFirst(ranked);
    }

    private Chart levels(String name, String key) {
        return along(
                Chart.of(name, "The whole pool at each value of " + key, sweep.axis(key), Axis.percent("Metric", "")),
                key,
                strands(List.of(key), false),
                isRace()
                        ? " Bars that overlap are no tie, since contenders share their lives: see their differences."
                        : "");
    }

    private Chart differences(String name, String key) {
        List<String> firsts = cells.stream()
                .map(cell -> cell.contenders().get(0).label())
                .distinct()
                .toList();
        String title = "The whole pool against " + (firsts.size() == 1 ? firsts.get(0) : "the first named")
                + " at each value of " + key;
        return along(
                Chart.of(name, title, sweep.axis(key), Axis.percent("Metric", "difference"))
                        .reference(0),
                key,
                strands(List.of(key), true),
                " One that crosses 0 is within the noise.");
    }

    private Chart along(Chart.Builder chart, String key, List<Strand> all, String reading) {
        List<Strand> shown = some(all, MOST_SERIES);
        double[] positions = sweep.positions(key);
        chart.selector("Metric")
                .caption("Bars reach two standard errors each way." + reading + Reserves.caveat(cells, ranked)
                        + leftOut(shown.size(), once(all).size()));
        for (Metric metric : metrics()) {
            chart.view(Estimates.poolHeading(metric));
            for (Strand strand : shown) {
                List<Estimate> estimates = strand.of(metric);
                if (sweep.isNumeric(key)) {
                    chart.estimates(
                            strand.name(), positions, Estimates.means(estimates), Estimates.twoErrors(estimates));
                } else {
                    chart.estimates(strand.name(), Estimates.means(estimates), Estimates.twoErrors(estimates));
                }
            }
        }
        return chart.build();
    }

    private Optional<Chart> heatMap(String across, String up) {
        Predicate<Strand> changed =
                strand -> influence.changes(across, strand.contender()) || influence.changes(up, strand.contender());
        List<Strand> strands = strands(List.of(across, up), false);
        List<Strand> all = once(strands).stream().filter(changed).toList();
        List<Strand> shown = some(strands, MOST_VIEWS).stream().filter(changed).toList();
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        double[] x = sweep.positions(across);
        double[] y = sweep.positions(up);
        Chart.Builder chart = Chart.of(
                        "heat-map",
                        "The whole pool by " + across + " and " + up,
                        sweep.evenAxis(across),
                        sweep.evenAxis(up))
                .selector("Metric")
                .caption(
                        "Each map has its own scale of colours, which may be all noise: the charts along each key have the errors."
                                + (strands.stream().allMatch(changed)
                                        ? ""
                                        : " A contender that these keys do not change has no map.")
                                + Reserves.caveat(cells, ranked) + leftOut(shown.size(), all.size()));
        for (Metric metric : Iterables.limit(metrics(), Math.max(1, MOST_VIEWS / shown.size()))) {
            for (Strand strand : shown) {
                String name = Estimates.poolHeading(metric) + (strand.name().isEmpty() ? "" : ": " + strand.name());
                double[][] values = Lists.partition(strand.of(metric), y.length).stream()
                        .map(Estimates::means)
                        .toArray(double[][]::new);
                chart.view(name, Estimates.axis(metric)).heat(name, x, y, values);
            }
        }
        return Optional.of(chart.build());
    }

    /** Each value has its bad case rather than a band, since so many bands would hide one another. */
    private Chart incomes() {
        List<Cell> shown = evenly(cells, MOST_INCOMES);
        Run first = cells.get(0).run();
        List<PoolResult> contenders = first.result().contenders();
        int groups = Math.max(1, MOST_SERIES / contenders.size());
        Chart.Builder chart = Chart.of(
                        "income-by-value",
                        "What one member may expect at each value",
                        GroupCharts.YEAR,
                        GroupCharts.INCOME)
                .selector("Group")
                .caption(
                        "Solid lines are medians, and 1 survivor in 40 gets less than the dashed line of the same colour. They end when fewer than 1 in 100 members live."
                                + Mix.remark(first, groups) + Reserves.caveat(cells, ranked)
                                + leftOut(shown.size(), cells.size()));
        for (int position : first.result().featured(groups)) {
            String name = Run.name(contenders.get(0).groups().get(position));
            for (int contender : influence.order()) {
                Map<String, Mix> byCell = new LinkedHashMap<>();
                for (Cell cell : shown) {
                    // A varied key may change which groups there are.
                    cell.contenders().get(contender).groups().stream()
                            .filter(group -> Run.name(group).equals(name))
                            .forEach(group ->
                                    byCell.put(cell.nameWithout(influence.idle(contender)), Mix.of(cell.run(), group)));
                }
                chart.view(
                        contenders.size() == 1
                                ? name
                                : name + " under " + contenders.get(contender).label(),
                        Incomes.axis(first, Estimates.PER_STAKE, List.copyOf(byCell.values())));
                byCell.forEach((label, group) -> outline(chart, label, group));
            }
        }
        return chart.build();
    }

    private static void outline(Chart.Builder chart, String label, Mix group) {
        double[] years = Incomes.years(group.group());
        if (Incomes.hasPercentiles(group)) {
            chart.line(label, years, Incomes.series(group, Estimates.STAKE, Spread::median))
                    .dashed(label, years, Incomes.series(group, Estimates.STAKE, Spread::low));
        } else {
            Incomes.fan(chart, label, group, Estimates.STAKE);
        }
    }
}
