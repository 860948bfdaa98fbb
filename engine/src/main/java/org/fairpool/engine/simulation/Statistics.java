package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.engine.simulation.money.Ledger;
import org.fairpool.engine.simulation.records.BlockRecord;
import org.fairpool.engine.simulation.records.Discounts;
import org.fairpool.engine.simulation.records.Incidents;
import org.fairpool.engine.simulation.records.IncomeScale;
import org.fairpool.engine.simulation.records.Luck;
import org.fairpool.engine.simulation.records.PathRecord;
import org.fairpool.engine.simulation.records.PathSums;
import org.fairpool.engine.simulation.records.YearTally;
import org.fairpool.engine.simulation.roster.ReportLine;
import org.jspecify.annotations.Nullable;

/** A race's statistics. It takes blocks in path order, so its digits depend on neither threads nor machines. */
final class Statistics {
    /** One contender's. */
    private final class Of {
        final Entry entry;
        final YearTally years;

        /** Paired with the first contender. */
        final Estimator byLine;

        /** Paired with each earlier contender; the first has one, unpaired. */
        final List<Estimator> wholePool;

        /** By line, the value at time 0 of 1 at its joining. */
        final double[] discounts;

        final double paidInAtStart;
        final @Nullable Luck luck;
        final @Nullable PoolSubsidy subsidy;

        Of(Entry entry, int earlier, int expectedPaths) {
            this.entry = entry;
            this.years = new YearTally(entry.roster(), expectedPaths, Ledger.keepsReserve(entry.scenario()));
            this.byLine = new Estimator(lines.size(), risk, earlier > 0);
            this.wholePool = IntStream.range(0, Math.max(1, earlier))
                    .mapToObj(rival -> new Estimator(1, risk, earlier > 0))
                    .toList();
            Discounts toStart =
                    new Discounts(entry.roster().years(), entry.scenario().interest()::in);
            this.discounts = lines.stream()
                    .mapToDouble(line -> toStart.of(0, line.joined()))
                    .toArray();
            this.paidInAtStart = lines.stream()
                    .mapToDouble(line -> line.paidIn() * toStart.of(0, line.joined()))
                    .sum();
            IncomeScale scale = entry.scale();
            this.luck = scale == null ? null : new Luck(scale.luckCells());
            this.subsidy = scale == null ? null : new PoolSubsidy(lines.size(), paidIn);
        }
    }

    private final @Nullable IncomeRisk risk;
    private final List<ReportLine> lines;

    /** The lines' numbers, in the user's order. */
    private final List<Integer> order;

    private final double paidIn;
    private final List<Of> contenders = new ArrayList<>();
    private final @Nullable Consumer<PathResult> listener;
    private int paths;

    Statistics(
            List<Entry> entries,
            @Nullable IncomeRisk risk,
            int expectedPaths,
            @Nullable Consumer<PathResult> listener) {
        this.risk = risk;
        this.listener = listener;
        this.lines = entries.get(0).roster().lines();
        this.order = IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparingInt(line -> lines.get(line).position()))
                .toList();
        this.paidIn = lines.stream().mapToDouble(ReportLine::paidIn).sum();
        entries.forEach(entry -> contenders.add(new Of(entry, contenders.size(), expectedPaths)));
    }

    int paths() {
        return paths;
    }

    void add(Block block) {
        BlockRecord[] records = block.records;
        PathSums[] pooled = new PathSums[records.length];
        for (int path = 0; path < records[0].paths().size(); path++) {
            paths++;
            for (int index = 0; index < records.length; index++) {
                Of own = contenders.get(index);
                PathRecord record = records[index].paths().get(path);
                if (own.luck != null && own.subsidy != null) {
                    own.luck.complete(record);
                    own.subsidy.add(record.sums());
                }
                own.byLine.add(record.sums(), records[0].paths().get(path).sums());
                pooled[index] = record.sums().pooled(own.discounts);
                for (int rival = 0; rival < own.wholePool.size(); rival++) {
                    own.wholePool.get(rival).add(pooled[index], pooled[rival]);
                }
                if (listener != null) {
                    listener.accept(pathResult(own, record, pooled[index]));
                }
            }
        }
        for (int index = 0; index < records.length; index++) {
            contenders.get(index).years.add(records[index]);
        }
    }

    private PathResult pathResult(Of own, PathRecord record, PathSums pooled) {
        Map<Metric, Double> pool = metrics(pooled, 0, own.paidInAtStart);
        pool.put(Metric.SUBSIDY, PoolSubsidy.on(record.sums(), paidIn));
        List<PathResult.GroupPath> groups = order.stream()
                .map(number -> {
                    ReportLine line = lines.get(number);
                    List<PathResult.Year> years = IntStream.rangeClosed(
                                    line.joined() + 1, own.entry.roster().years())
                            .mapToObj(year -> new PathResult.Year(
                                    year,
                                    record.alive(number, year),
                                    record.income(number, year),
                                    record.balance(number, year)))
                            .toList();
                    return new PathResult.GroupPath(
                            line.id(), line.joined(), metrics(record.sums(), number, line.paidIn()), years);
                })
                .toList();
        return new PathResult(paths, own.entry.label(), pool, groups);
    }

    private Map<Metric, Double> metrics(PathSums sums, int line, double paid) {
        Map<Metric, Double> values = new EnumMap<>(Metric.class);
        for (Metric metric : EnumSet.complementOf(EnumSet.of(Metric.LUCK))) {
            double[] own = Arrays.stream(metric.sums)
                    .mapToDouble(sum -> sums.get(line, sum))
                    .toArray();
            values.put(metric, metric.evaluate(own, paid, Objects.requireNonNull(risk), new double[own.length]));
        }
        return values;
    }

    /** The largest standard error of any group's present value or, in a race, of its paired difference. */
    double largestError() {
        double largest = 0;
        for (int index = Math.min(1, contenders.size() - 1); index < contenders.size(); index++) {
            Estimator byLine = contenders.get(index).byLine;
            for (int line = 0; line < lines.size(); line++) {
                double paid = lines.get(line).paidIn();
                Estimate estimate = index == 0
                        ? byLine.estimate(line, Metric.PRESENT_VALUE, paid)
                        : byLine.difference(line, Metric.PRESENT_VALUE, paid);
                largest = paid > 0 ? Math.max(largest, estimate.standardError()) : largest;
            }
        }
        return largest;
    }

    /** By contender, then by each earlier one: the whole pool, with its differences from that one. */
    List<List<Measures>> wholePool() {
        return contenders.stream()
                .map(own -> IntStream.range(0, own.wholePool.size())
                        .mapToObj(rival -> {
                            Estimator estimator = own.wholePool.get(rival);
                            if (own.subsidy != null) {
                                estimator.setSubsidy(
                                        own.subsidy.less(null), own.subsidy.less(contenders.get(rival).subsidy));
                            }
                            return new Measures(estimator, 0, own.paidInAtStart);
                        })
                        .toList())
                .toList();
    }

    /** The user's columns that any rule read. */
    Set<String> factsAsked() {
        return contenders.stream()
                .flatMap(own -> own.years.incidents().factsAsked().stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    PoolResult result(int index, Measures pool) {
        Of own = contenders.get(index);
        Entry entry = own.entry;
        own.years.finish();
        YearResults yearly = new YearResults(entry.roster(), own.years);
        List<GroupResult> groups = order.stream()
                .map(line -> new GroupResult(lines.get(line), line, own.byLine, yearly))
                .toList();
        Incidents incidents = own.years.incidents();
        return new PoolResult(
                entry.label(),
                entry.scenario().rule().id(),
                entry.scenario().plan().plugin().id(),
                entry.roster().population().model(),
                incidents.memberYears(),
                incidents.largestImbalance().share(),
                incidents.negativePayments(),
                incidents.negativeEstates(),
                Cautions.of(entry, incidents, paths),
                Cautions.brokeItsClaim(entry, incidents),
                pool,
                groups,
                Cautions.usedReserve(entry, incidents) ? yearly.reserve() : List.of(),
                incidents.negativeReserves(),
                incidents.fallbackYears());
    }
}
