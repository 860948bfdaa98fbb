package org.fairpool.engine.simulation.records;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.Life;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.GroupTerms;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.roster.Numbering;
import org.fairpool.engine.simulation.roster.Roster;

/** Numbers the cells within which a gap in income is luck: one for each line, kind of entrant, year and state. Immutable. */
public final class LuckCells {
    /** All that a group has agreed to, per unit paid in. Their own mortality is no part of that. */
    private record Kind(int line, Life life, GroupTerms terms, Object plan) {}

    /** By group, the number of its kind. */
    private final int[] kindOf;

    /** By kind, and one more: the first cell, and the first of a year's cells. */
    private final long[] firstCell;

    private final int[] firstOfYear;

    /** By kind. */
    private final int[] lineOf;

    /** The cells of a roster. */
    public LuckCells(Roster roster, Scenario scenario) {
        Numbering<Kind> kinds = new Numbering<>();
        kindOf = IntStream.range(0, roster.groups().size())
                .map(index -> kinds.of(kind(roster, scenario, index)))
                .toArray();
        lineOf = kinds.values().stream().mapToInt(Kind::line).toArray();
        firstCell = new long[lineOf.length + 1];
        firstOfYear = new int[lineOf.length + 1];
        int living = roster.cells().ofOneLife().living();
        for (int kind = 0; kind < lineOf.length; kind++) {
            int states = kinds.values().get(kind).terms().spouse().isPresent()
                    ? roster.cells().states() - 1
                    : living;
            firstOfYear[kind + 1] = firstOfYear[kind] + states;
            firstCell[kind + 1] = firstCell[kind]
                    + (long) states
                            * (roster.years() - roster.lines().get(lineOf[kind]).joined());
        }
    }

    private static Kind kind(Roster roster, Scenario scenario, int index) {
        Group group = roster.groups().get(index);
        GroupTerms own = group.terms();
        Plan plan = scenario.planOf(group);
        GroupTerms terms = new GroupTerms(
                own.fixedReturn(),
                Optional.empty(),
                1,
                own.deathBenefitShare(),
                own.healthFactors(),
                own.withdrawals(),
                own.follows(),
                own.spouse(),
                own.moneyBack(),
                own.deathBenefit() > 0 ? own.deathBenefit() / group.balance() : 0);
        return new Kind(
                roster.lineOf(index), group.life(), terms, plan.written().isEmpty() ? plan : plan.written());
    }

    /** The number of cells. */
    public long count() {
        return firstCell[lineOf.length];
    }

    /** The number of cells that a year has. */
    int inOneYear() {
        return firstOfYear[lineOf.length];
    }

    /** The number, among a year's, of a group's cell. */
    int inYear(int group, int state) {
        return firstOfYear[kindOf[group]] + state;
    }

    /** The number of a group's cell. */
    int number(int group, int yearsInPool, int state) {
        int kind = kindOf[group];
        return (int) firstCell[kind] + (yearsInPool - 1) * (firstOfYear[kind + 1] - firstOfYear[kind]) + state;
    }

    /** The line of a cell. */
    int line(int cell) {
        int found = Arrays.binarySearch(firstCell, cell);
        return lineOf[found >= 0 ? found : -found - 2];
    }
}
