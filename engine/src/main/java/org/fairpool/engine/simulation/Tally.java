package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A race's statistics. It takes blocks in path order, so its digits depend on neither threads nor machines. */
final class Tally {
    private final List<Lane> lanes;
    private final List<YearTally> years = new ArrayList<>();
    /** By lane, paired with the first. */
    private final List<Estimator> byLine = new ArrayList<>();
    /** By lane, then by each earlier lane with which it is paired; the first lane has one, unpaired. */
    private final List<List<Estimator>> wholePool = new ArrayList<>();

    private final List<Roster.Line> lines;
    private final double paidIn;
    private int paths;

    Tally(List<Lane> lanes, int expectedPaths) {
        this.lanes = lanes;
        this.lines = lanes.get(0).roster.lines;
        this.paidIn = lines.stream().mapToDouble(Roster.Line::paidIn).sum();
        for (Lane lane : lanes) {
            int earlier = years.size();
            years.add(new YearTally(lane.roster, expectedPaths));
            byLine.add(new Estimator(lines.size(), lane.risk, earlier > 0));
            wholePool.add(IntStream.range(0, Math.max(1, earlier))
                    .mapToObj(rival -> new Estimator(1, lane.risk, earlier > 0))
                    .toList());
        }
    }

    int paths() {
        return paths;
    }

    void add(Block block) {
        Figures[] figures = block.figures;
        for (int path = 0; path < figures[0].pathSums.length; path++, paths++) {
            double[][] pooled = new double[figures.length][];
            for (int lane = 0; lane < figures.length; lane++) {
                double[] sums = figures[lane].pathSums[path];
                byLine.get(lane).add(sums, figures[0].pathSums[path]);
                pooled[lane] = overLines(sums);
                List<Estimator> rivals = wholePool.get(lane);
                for (int rival = 0; rival < rivals.size(); rival++) {
                    rivals.get(rival).add(pooled[lane], pooled[rival]);
                }
            }
        }
        for (int lane = 0; lane < figures.length; lane++) {
            years.get(lane).add(figures[lane]);
        }
    }

    private double[] overLines(double[] sums) {
        double[] total = new double[sums.length / lines.size()];
        for (int at = 0; at < sums.length; at += total.length) {
            for (int sum = 0; sum < total.length; sum++) {
                total[sum] += sums[at + sum];
            }
        }
        return total;
    }

    /** The largest standard error of any group's present value or, in a race, of its paired difference. */
    double largestError() {
        double largest = 0;
        for (int lane = Math.min(1, lanes.size() - 1); lane < lanes.size(); lane++) {
            for (int line = 0; line < lines.size(); line++) {
                double paid = lines.get(line).paidIn();
                Estimate estimate = lane == 0
                        ? byLine.get(lane).estimate(line, Metric.PRESENT_VALUE, paid)
                        : byLine.get(lane).difference(line, Metric.PRESENT_VALUE, paid);
                largest = paid > 0 ? Math.max(largest, estimate.standardError()) : largest;
            }
        }
        return largest;
    }

    /** By lane, then by each earlier lane: the whole pool, with its differences from that one. */
    List<List<Measures>> wholePool() {
        return wholePool.stream()
                .map(rivals -> rivals.stream()
                        .map(each -> new Measures(each, 0, paidIn))
                        .toList())
                .toList();
    }

    PoolResult result(int index, Measures pool) {
        Lane lane = lanes.get(index);
        Estimator estimator = byLine.get(index);
        YearTally tally = years.get(index);
        YearResults yearly = tally.results();
        List<GroupResult> groups = IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparingInt(line -> lines.get(line).position()))
                .map(line -> new GroupResult(lines.get(line), line, estimator, yearly))
                .toList();
        Figures total = tally.total;
        return new PoolResult(
                lane.label,
                lane.scenario.rule().id(),
                lane.scenario.plan().plugin().id(),
                lane.roster.population.model(),
                total.memberYears,
                total.maxImbalance,
                total.negativePayments,
                total.negativeEstates,
                Cautions.of(lane, total),
                Cautions.brokeItsClaim(lane, total),
                pool,
                groups);
    }
}
