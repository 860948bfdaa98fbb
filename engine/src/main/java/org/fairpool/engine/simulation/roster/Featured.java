package org.fairpool.engine.simulation.roster;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.engine.pool.Group;

/** Picks the lines that stand for a pool where there is no room for all. */
final class Featured {
    private Featured() {}

    /**
     * The positions of the followed lines, which are there to be looked at, and then of an even sample of the first to
     * join.
     *
     * @param lines in the order of joining
     */
    static List<Integer> among(List<ReportLine> lines, List<Group> groups, int most) {
        if (lines.size() <= most) {
            return IntStream.range(0, lines.size()).boxed().toList();
        }
        Set<String> followed = groups.stream()
                .filter(group -> group.terms().follows().isPresent())
                .map(Group::reportAs)
                .collect(Collectors.toSet());
        List<ReportLine> watched = lines.stream()
                .filter(line -> followed.contains(line.id()))
                .limit(most)
                .toList();
        List<ReportLine> others =
                lines.stream().filter(line -> !followed.contains(line.id())).toList();
        List<ReportLine> founders = others.stream()
                .takeWhile(line -> line.joined() == others.get(0).joined())
                .toList();
        int room = Math.min(most - watched.size(), founders.size());
        Stream<ReportLine> sample = IntStream.range(0, room)
                .mapToObj(pick -> founders.get((int) ((long) pick * (founders.size() - 1) / Math.max(1, room - 1))));
        return Stream.concat(watched.stream(), sample).map(ReportLine::position).toList();
    }
}
