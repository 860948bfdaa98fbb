package org.fairpool.engine.simulation.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Method;
import org.fairpool.engine.pool.Population;

/**
 * A population numbered for the engine. Groups stand in the order of joining, and those reported together stand side by
 * side. Immutable.
 */
public final class Roster {
    /** What recording a line's year costs, in member-years. */
    private static final long LINE_YEAR_WORK = 20;

    private record LineKey(String id, int joined) {}

    private final Population population;
    private final Method method;
    private final List<Group> groups = new ArrayList<>();
    private final List<ReportLine> lines = new ArrayList<>();
    private final int[] lineOf;
    private final Cells cells;
    private final Set<String> facts;
    private final KeptYears keptYears;
    private final int mostWithYears;

    /** Keeps the yearly figures of at most this many lines, the {@link #featured} ones. */
    public Roster(Population population, Method method, int mostWithYears) {
        this.population = population;
        this.method = method;
        this.mostWithYears = mostWithYears;
        this.lineOf = new int[population.groups().size()];
        arrange(population.groups());
        this.keptYears = new KeptYears(lines, Featured.among(lines, groups, mostWithYears), years());
        this.cells = new Cells(population, groups);
        this.facts = new HashSet<>(groups.get(0).facts().keySet());
        groups.forEach(group -> facts.retainAll(group.facts().keySet()));
    }

    private void arrange(List<Group> given) {
        Map<LineKey, List<Group>> byLine = new LinkedHashMap<>();
        for (Group group : given) {
            byLine.computeIfAbsent(new LineKey(group.reportAs(), group.joined()), key -> new ArrayList<>(1))
                    .add(group);
        }
        List<List<Group>> together = List.copyOf(byLine.values());
        List<Integer> order = IntStream.range(0, together.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        position -> together.get(position).get(0).joined()))
                .toList();
        for (int position : order) {
            List<Group> members = together.get(position);
            Group first = members.get(0);
            Arrays.fill(lineOf, groups.size(), groups.size() + members.size(), lines.size());
            lines.add(new ReportLine(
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

    /** The population. */
    public Population population() {
        return population;
    }

    /** How its members are held. */
    public Method method() {
        return method;
    }

    /** The length of the run. */
    public int years() {
        return population.years();
    }

    /** The groups, by number. */
    public List<Group> groups() {
        return groups;
    }

    /** The lines, by number, which is in the order of joining. */
    public List<ReportLine> lines() {
        return lines;
    }

    /** The number of a group's line. */
    public int lineOf(int group) {
        return lineOf[group];
    }

    /** The cells. */
    public Cells cells() {
        return cells;
    }

    /** A group's cohort. */
    public Cohort cohortOf(int group) {
        return cells.cohort(cells.entry(group));
    }

    /** The user's columns that every group has. */
    public Set<String> facts() {
        return facts;
    }

    /** Which years' figures are kept. */
    public KeptYears keptYears() {
        return keptYears;
    }

    /** The positions of the lines that stand for the pool; no more of them than have their years kept. */
    public List<Integer> featured(int most) {
        return Featured.among(lines, groups, Math.min(most, mostWithYears));
    }

    /** What recording a path costs, in member-years. */
    public long recordingWork() {
        return LINE_YEAR_WORK
                * lines.stream().mapToLong(line -> years() - line.joined()).sum();
    }

    /** The rows that a path needs: one for each member who ever joins, or under counts about one for each history. */
    public int rows() {
        return Math.toIntExact(IntStream.range(0, groups.size())
                .mapToLong(group -> rows(group, method))
                .sum());
    }

    /** About what a path on which nobody dies would cost under a method, in member-years. */
    public long work(Method under) {
        return recordingWork()
                + IntStream.range(0, groups.size())
                        .mapToLong(group -> rows(group, under)
                                * (years() - groups.get(group).joined()))
                        .sum();
    }

    private long rows(int group, Method under) {
        int count = groups.get(group).count();
        if (under == Method.MEMBERS) {
            return count;
        }
        if (cells.ofOneLife().living() > 1) {
            return Math.min(count, (long) (50 * Math.sqrt(count)));
        }
        // The dead of a year have a row, and so have those widowed in each year.
        return Math.min(count, cohortOf(group).couple() == null ? 2 : 4L * years());
    }
}
