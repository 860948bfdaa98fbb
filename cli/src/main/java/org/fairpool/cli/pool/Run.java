package org.fairpool.cli.pool;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.RaceResult;

/** A race that has been run, with its first contender's scenario. */
record Run(Scenario scenario, RaceResult result) {
    int years() {
        return scenario.population().years();
    }

    /** Such as {@code 38,248 members over 20 years, on 200 paths}. */
    String size() {
        long members =
                result.first().groups().stream().mapToLong(GroupResult::count).sum();
        return counted(members, "member") + " over " + counted(years(), "year") + ", on "
                + counted(result.paths(), "path");
    }

    private static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    boolean brokeAClaim() {
        return result.contenders().stream().anyMatch(PoolResult::brokeItsClaim);
    }

    boolean hasFollowedGroups() {
        return !followed().isEmpty();
    }

    private Set<String> followed() {
        return scenario.population().groups().stream()
                .filter(group -> group.terms().follows().isPresent())
                .map(Group::reportAs)
                .collect(Collectors.toSet());
    }

    /**
     * The positions of the groups that stand for the pool where there is no room for all: the followed ones, which are
     * there to be looked at, and then an even sample of the first to join.
     */
    List<Integer> featured(int most) {
        List<GroupResult> groups = result.first().groups();
        List<Integer> all = IntStream.range(0, groups.size()).boxed().toList();
        if (all.size() <= most) {
            return all;
        }
        Set<String> followed = followed();
        List<Integer> watched = all.stream()
                .filter(index -> followed.contains(groups.get(index).id()))
                .sorted(Comparator.comparingInt(index -> groups.get(index).joined()))
                .limit(most)
                .toList();
        List<Integer> others = all.stream()
                .filter(index -> !followed.contains(groups.get(index).id()))
                .toList();
        int earliest = others.stream()
                .mapToInt(index -> groups.get(index).joined())
                .min()
                .orElse(0);
        List<Integer> founders = others.stream()
                .filter(index -> groups.get(index).joined() == earliest)
                .toList();
        int room = Math.min(most - watched.size(), founders.size());
        return IntStream.concat(
                        watched.stream().mapToInt(Integer::intValue),
                        IntStream.range(0, room)
                                .map(pick -> founders.get(
                                        (int) ((long) pick * (founders.size() - 1) / Math.max(1, room - 1)))))
                .boxed()
                .toList();
    }

    /** What to say under a table or chart of the featured groups; empty if that is all of them. */
    String leftOut(int shown) {
        int all = result.first().groups().size();
        return shown == all
                ? ""
                : String.format(
                        Locale.ROOT, " These are %,d of the %,d groups; the CSV and JSON have all.", shown, all);
    }

    /** A group's name, with its time of joining if that is not 0. */
    static String name(GroupResult group) {
        return group.joined() == 0 ? group.id() : group.id() + " (joined " + group.joined() + ")";
    }
}
