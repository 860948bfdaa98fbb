package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.Life;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.GroupTerms;
import org.fairpool.engine.pool.Population;

/**
 * A population numbered for the engine. Groups stand in the order of joining, and those reported together stand side by
 * side, as a <em>line</em>. Immutable.
 */
final class Roster {
    /**
     * Those reported as one.
     *
     * @param position the line's place in the user's order
     */
    record Line(String id, int joined, int position, int firstGroup, int endGroup, long count, double paidIn) {}

    /**
     * All that decides a member's chances and loss per unit of balance, but for their stage.
     *
     * @param cohort the index of their sex and year of birth
     */
    record Profile(
            int cohort,
            double mortality,
            double deathBenefitShare,
            List<List<Double>> healthFactors,
            Optional<NavigableMap<Integer, Integer>> follows) {}

    private record LineKey(String id, int joined) {}

    final Population population;
    final Stages stages;
    final int years;
    final List<Group> groups = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();
    final List<Profile> profiles = new ArrayList<>();
    /** Each cohort as it is, or would have been, at time 0. */
    final List<Life> cohorts = new ArrayList<>();

    final int[] profileOf;
    final GroupColumns columns;
    /** The user's columns that every group has. */
    final Set<String> facts;
    /** The number of members who ever join. */
    final int capacity;
    /** The number of years of all lines together. */
    final long lineYears;
    /** The member-years of a path on which nobody dies. */
    final long work;

    final KeptYears keptYears;

    private final int mostWithYears;

    /** Keeps the yearly figures of at most this many lines, the {@link #featured} ones. */
    Roster(Population population, int mostWithYears) {
        this.mostWithYears = mostWithYears;
        this.population = population;
        this.stages = new Stages(population.basis());
        this.years = population.years();
        arrange(population.groups());
        this.lineYears = lines.stream().mapToLong(line -> years - line.joined()).sum();
        this.keptYears = new KeptYears(lines, Featured.among(lines, groups, mostWithYears), years);
        this.profileOf = profile();
        this.columns = new GroupColumns(groups);
        this.facts = new HashSet<>(groups.get(0).facts().keySet());
        groups.forEach(group -> facts.retainAll(group.facts().keySet()));
        this.capacity = Math.toIntExact(lines.stream().mapToLong(Line::count).sum());

        this.work = lines.stream()
                .mapToLong(line -> line.count() * (years - line.joined()))
                .sum();
    }

    private void arrange(List<Group> given) {
        Map<LineKey, List<Group>> byLine = new LinkedHashMap<>();
        for (Group group : given) {
            byLine.computeIfAbsent(new LineKey(group.reportAs(), group.joined()), key -> new ArrayList<>(1))
                    .add(group);
        }
        List<List<Group>> together = List.copyOf(byLine.values());
        List<Integer> order = new ArrayList<>();
        for (int position = 0; position < together.size(); position++) {
            order.add(position);
        }
        order.sort(Comparator.comparingInt(
                position -> together.get(position).get(0).joined()));

        for (int position : order) {
            List<Group> members = together.get(position);
            Group first = members.get(0);
            lines.add(new Line(
                    first.reportAs(),
                    first.joined(),
                    position,
                    groups.size(),
                    groups.size() + members.size(),
                    members.stream().mapToLong(Group::count).sum(),
                    members.stream()
                            .mapToDouble(group -> group.count() * group.balance())
                            .sum()));
            groups.addAll(members);
        }
    }

    private int[] profile() {
        Map<Life, Integer> cohortNumbers = new HashMap<>();
        Map<Profile, Integer> profileNumbers = new HashMap<>();
        int[] numbers = new int[groups.size()];
        for (int index = 0; index < numbers.length; index++) {
            Group group = groups.get(index);
            GroupTerms terms = group.terms();
            int cohort = number(group.life().after(-group.joined()).inState(0, 0), cohortNumbers, cohorts);
            Profile profile = new Profile(
                    cohort, terms.mortality(), terms.deathBenefitShare(), terms.healthFactors(), terms.follows());
            numbers[index] = number(profile, profileNumbers, profiles);
        }
        return numbers;
    }

    /** The index of a value in a list of distinct values, to which it is added if it is new. */
    static <T> int number(T value, Map<T, Integer> numbers, List<T> values) {
        return numbers.computeIfAbsent(value, added -> {
            values.add(added);
            return values.size() - 1;
        });
    }

    /** The positions of the lines that stand for the pool; no more of them than have their years kept. */
    List<Integer> featured(int most) {
        return Featured.among(lines, groups, Math.min(most, mostWithYears));
    }

    /** The number of cells: pairs of a profile and a stage. */
    int cells() {
        return Math.multiplyExact(profiles.size(), stages.count);
    }
}
