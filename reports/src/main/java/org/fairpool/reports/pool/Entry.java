package org.fairpool.reports.pool;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.Measures;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Standing;

/** One contender in one cell, with its place there. */
record Entry(Cell cell, int index, Standing standing) {
    /** A cell's contenders, in the order in which they were named. */
    static List<Entry> of(Cell cell, Metric rankedBy) {
        Map<String, Standing> standings = new HashMap<>();
        cell.run().result().ranking(rankedBy).forEach(standing -> standings.put(standing.label(), standing));
        return IntStream.range(0, cell.contenders().size())
                .mapToObj(index -> new Entry(
                        cell,
                        index,
                        Objects.requireNonNull(
                                standings.get(cell.contenders().get(index).label()))))
                .toList();
    }

    /** A cell's contenders, from best to worst. */
    static List<Entry> ranked(Cell cell, Metric rankedBy) {
        List<Standing> order = cell.run().result().ranking(rankedBy);
        return of(cell, rankedBy).stream()
                .sorted(Comparator.comparingInt(entry -> order.indexOf(entry.standing())))
                .toList();
    }

    PoolResult contender() {
        return cell.contenders().get(index);
    }

    String label() {
        return contender().label();
    }

    Measures pool() {
        return contender().pool();
    }

    /** A metric of the whole pool less that of another contender in the cell, paired path by path. */
    Estimate less(Entry other, Metric metric) {
        return cell.run().result().difference(index, other.index, metric);
    }
}
