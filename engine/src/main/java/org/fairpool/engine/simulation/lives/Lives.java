package org.fairpool.engine.simulation.lives;

import java.util.Arrays;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Method;
import org.fairpool.engine.simulation.random.RandomStream;
import org.fairpool.engine.simulation.roster.Cells;
import org.fairpool.engine.simulation.roster.Roster;
import org.jspecify.annotations.Nullable;

/**
 * Those alive on one path, in rows, and their fates. It knows no money, so every contender in a race can read the same
 * one. Rows stand in the order of their groups. Whoever keeps a column beside them has it {@link #follow} the rows when
 * a year's fates are drawn, and {@link #close} over the dead at its end.
 */
public abstract sealed class Lives permits MemberLives, CountedLives {
    final Roster roster;
    final Cells cells;
    final Chances chances;
    final int death;

    // By row.
    int[] cell;
    int[] end;
    int[] since;
    int[] group;
    long[] key;

    /** By cell, the members who start the year in it. */
    final int[] occupants;

    int size;

    int firstNewRow;
    int year;

    /** By group, the factor on a single life's death rate; empty if all are 1. */
    final double[] mortality;

    /** By group. They come from the group's name, so adding or reordering groups leaves others' lives alone. */
    private final long[] groupKeys;

    // By group, since following its references would miss the cache.
    private final int[] joined;
    private final int[] counts;
    private final int[] sinceAtJoining;

    private long pathKey;
    private int groups;

    Lives(Roster roster) {
        this.roster = roster;
        this.cells = roster.cells();
        this.chances = new Chances(roster);
        this.death = cells.states() - 1;
        int rows = roster.rows();
        this.cell = new int[rows];
        this.end = new int[rows];
        this.since = new int[rows];
        this.group = new int[rows];
        this.key = new long[rows];

        this.occupants = new int[cells.count()];
        this.groupKeys = roster.groups().stream()
                .mapToLong(each -> RandomStream.child(RandomStream.keyOf(each.id()), each.joined()))
                .toArray();
        this.joined = roster.groups().stream().mapToInt(Group::joined).toArray();
        this.counts = roster.groups().stream().mapToInt(Group::count).toArray();
        this.sinceAtJoining = roster.groups().stream()
                .mapToInt(each -> each.joined()
                        - (each.terms().spouse().isPresent() ? 0 : each.life().yearsInState()))
                .toArray();
        double[] factors = roster.groups().stream()
                .map(Group::terms)
                .mapToDouble(
                        terms -> terms.spouse().isPresent() || terms.follows().isPresent() ? 1 : terms.mortality())
                .toArray();
        this.mortality = Arrays.stream(factors).allMatch(factor -> factor == 1) ? new double[0] : factors;
    }

    /** Lives held by the roster's method. */
    public static Lives of(Roster roster) {
        return roster.method() == Method.COUNTS ? new CountedLives(roster) : new MemberLives(roster);
    }

    /** Starts a path, with nobody in the pool. */
    public final void beginPath(long seed, int path) {
        size = 0;
        groups = 0;
        year = 0;
        Arrays.fill(occupants, 0);
        pathKey = RandomStream.Purpose.HEALTH.key(seed, path);
        chances.beginPath(seed, path);
    }

    /** Admits the year's entrants, asks the model for its rates, and draws every fate. */
    public final void beginYear() {
        year++;
        firstNewRow = size;
        for (; groups < joined.length && joined[groups] < year; groups++) {
            int from = size;
            admit(counts[groups], groupKeys[groups]);

            for (int row = from; row < size; row++) {
                cell[row] = cells.entry(groups);
                since[row] = sinceAtJoining[groups];
                group[row] = groups;
            }
            occupants[cells.entry(groups)] += counts[groups];
        }
        chances.beginYear(year);
        for (int index = 0; index < occupants.length; index++) {
            if (occupants[index] > 0) {
                chances.rate(index);
                rated(index);
            }
        }

        draw(RandomStream.child(pathKey, year));
    }

    /** Adds the rows of a group, with their keys. */
    abstract void admit(int count, long groupKey);

    /** Takes note of a cell whose chances are now known. */
    abstract void rated(int index);

    /** Sets every row's end state. */
    abstract void draw(long yearKey);

    /** Removes the dead, and moves survivors to next year's cells. */
    public abstract void endYear();

    /**
     * A column that held last year's survivors, arranged for this year's rows. Those from {@link #firstNewRow()} on
     * have just joined, and are left for the caller to fill in. The result may be a longer copy.
     *
     * @param width the entries that each row has
     */
    public abstract double[] follow(double[] column, int width);

    /** Removes this year's dead from a column. */
    public abstract void close(double[] column, int width);

    /** Fills in the chances by which a row's fate was drawn. */
    public final void actualChances(int row, double[] into) {
        chances.actual(cell[row], chances.shock() * mortality(row), into);
    }

    /** A row's own factor on the death rate. Rows with the same cell and factor have the same chances. */
    public final double mortality(int row) {
        return mortality.length == 0 ? 1 : mortality[group[row]];
    }

    /** By row, the members for whom it stands; null if each is one member. Read only, and valid for this year. */
    public abstract int @Nullable [] counts();

    /** By row, the cell at the start of the year. Likewise. */
    public final int[] cells() {
        return cell;
    }

    /** By row, the state at its end. Likewise. */
    public final int[] endStates() {
        return end;
    }

    /** By row, the group. Likewise. */
    public final int[] groups() {
        return group;
    }

    /** The time at which a row entered the state in which it ends the year. */
    public final int since(int row) {
        return end[row] == cells.state(cell[row]) ? since[row] : year;
    }

    /** The time at which it entered that in which it starts the year. */
    public final int sinceAtStart(int row) {
        return since[row];
    }

    /** The number of rows. */
    public final int size() {
        return size;
    }

    /** The first row of those who joined at the start of this year. */
    public final int firstNewRow() {
        return firstNewRow;
    }

    /** The year, from 1. */
    public final int year() {
        return year;
    }

    /** The population. */
    public final Roster roster() {
        return roster;
    }

    /** The year's chances. */
    public final Chances chances() {
        return chances;
    }
}
