package org.fairpool.reports.pool;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;

/**
 * Which keys of a sweep change which contenders. A rule's parameter leaves its rivals as they are, to the last digit, since
 * every cell has the same seed. Contenders are known by their positions.
 */
final class Influence {
    /** Stands for all the values of a key. */
    private static final Node ANY = Node.of(Sweep.PLACE, "any");

    private final Map<String, BitSet> changed = new LinkedHashMap<>();
    private final int contenders;

    Influence(Sweep sweep, List<Cell> cells) {
        contenders = cells.get(0).contenders().size();
        for (String key : sweep.keys()) {
            BitSet moved = new BitSet();
            Map<String, Cell> firsts = new HashMap<>();
            for (Cell cell : cells) {
                Cell first = firsts.computeIfAbsent(cell.nameWithout(List.of(key)), unused -> cell);
                for (int index = 0; index < contenders; index++) {
                    if (!moved.get(index)
                            && !same(
                                    first.contenders().get(index),
                                    cell.contenders().get(index))) {
                        moved.set(index);
                    }
                }
            }
            changed.put(key, moved);
        }
    }

    private static boolean same(PoolResult one, PoolResult other) {
        return one.label().equals(other.label())
                && one.memberYears() == other.memberYears()
                && one.reserve().equals(other.reserve())
                && Arrays.stream(Metric.values())
                        .allMatch(metric ->
                                one.pool().estimate(metric).equals(other.pool().estimate(metric)));
    }

    boolean changes(String key, int contender) {
        return changed.getOrDefault(key, new BitSet()).get(contender);
    }

    /** The keys that change some other contender, but not this one. */
    List<String> idle(int contender) {
        return changed.entrySet().stream()
                .filter(key -> !key.getValue().isEmpty() && !key.getValue().get(contender))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether some key changes one contender and not another. */
    boolean isUneven() {
        return IntStream.range(0, contenders).anyMatch(index -> !idle(index).isEmpty());
    }

    /** The contenders, with those that most keys change first. */
    List<Integer> order() {
        return IntStream.range(0, contenders)
                .boxed()
                .sorted(Comparator.comparingInt(index -> idle(index).size()))
                .toList();
    }

    /** The entries without repeats. One that stands for several has "any" as the value of a key, and comes after the rest. */
    List<Entry> once(List<Entry> entries) {
        return once(entries, false);
    }

    private List<Entry> once(List<Entry> entries, boolean withDifference) {
        Set<String> seen = new HashSet<>();
        return entries.stream()
                .map(entry -> {
                    Map<String, Node> values = new LinkedHashMap<>(entry.cell().values());
                    idle(entry.index()).stream()
                            .filter(key -> !withDifference || !changes(key, 0))
                            .forEach(key -> values.put(key, ANY));
                    return new Entry(new Cell(values, entry.cell().run()), entry.index(), entry.standing());
                })
                .filter(entry -> seen.add(entry.index() + " " + entry.cell().name()))
                .sorted(Comparator.comparing(Influence::standsForSeveral))
                .toList();
    }

    /** The same for rows that hold a difference from the first contender, which changes when that one does. */
    List<Entry> onceWithDifference(List<Entry> entries) {
        return once(entries, true);
    }

    static boolean standsForSeveral(Entry entry) {
        return entry.cell().values().containsValue(ANY);
    }
}
