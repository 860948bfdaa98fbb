package org.fairpool.engine.simulation.lives;

import java.util.Arrays;
import org.fairpool.engine.simulation.random.RandomStream;
import org.fairpool.engine.simulation.roster.Roster;
import org.jspecify.annotations.Nullable;

/** A row for each member, whose fate in a year depends on the seed, the path, their group's name and their number in it. */
final class MemberLives extends Lives {
    private final Fates fates;
    private final long[] draws;
    private final double[] row;

    /** A spare cell, for one member's own chances. */
    private final int spare;

    /** Whether the model remembers the years spent in a state. */
    private final boolean remembers;

    // The members who leave their state this year, and those of them who die, in order.
    private final int[] moved;
    private final int[] dead;
    private int moves;
    private int deaths;

    MemberLives(Roster roster) {
        super(roster);
        this.spare = cells.count();
        this.fates = new Fates(spare + 1, cells.states());
        this.draws = new long[key.length];
        this.row = new double[cells.states()];
        this.remembers = cells.ofOneLife().count() > cells.ofOneLife().living();
        this.moved = new int[key.length];
        this.dead = new int[key.length];
    }

    @Override
    void admit(int count, long groupKey) {
        for (int member = 0; member < count; member++) {
            key[size + member] = RandomStream.child(groupKey, member);
        }
        size += count;
    }

    @Override
    void rated(int index) {
        chances.actual(index, chances.shock(), row);
        fates.set(index, cells.state(index), row);
        if (mortality.length > 0) {
            chances.actual(index, 1, row);
            // A shock does not scale the chances of a couple, or of one who is followed, as it does a single life's.
            boolean scales = chances.shock() == 1
                    || (cells.cohort(index).couple() == null
                            && cells.profile(index).follows().isEmpty());
            fates.setUnshocked(index, cells.state(index), row, scales);
        }
    }

    @Override
    void draw(long yearKey) {
        long[] keys = key;
        long[] drawn = draws;
        int[] cellOf = cell;
        int count = size;
        // A loop of its own, which the compiler turns into vector instructions.
        for (int member = 0; member < count; member++) {
            drawn[member] = Fates.draw(RandomStream.mix(keys[member] + yearKey));
        }
        for (int member = firstNewRow; member < count; member++) {
            end[member] = cells.state(cellOf[member]);
        }
        moves = 0;
        deaths = 0;
        double shock = chances.shock();
        for (int member = 0; member < count; member++) {
            if (mortality.length == 0
                    ? fates.leaves(cellOf[member], drawn[member])
                    : fates.mayLeave(shock * mortality[group[member]], cellOf[member], drawn[member])) {
                decide(member);
            }
        }
    }

    private void decide(int member) {
        int state = end[member];
        int chancesOf = cell[member];
        if (mortality(member) != 1) {
            chancesOf = spare;
            actualChances(member, row);
            fates.set(spare, state, row);
        }
        end[member] = fates.endState(chancesOf, state, draws[member]);
        moved[moves] = member;
        moves += end[member] == state ? 0 : 1;
        dead[deaths] = member;
        deaths += end[member] == death ? 1 : 0;
    }

    @Override
    public void endYear() {
        if (remembers) {
            // Those who stay reach a later stage too.
            Arrays.fill(occupants, 0);
            for (int member = 0; member < size; member++) {
                if (end[member] != death) {
                    cell[member] = cells.next(cell[member], end[member]);
                    occupants[cell[member]]++;
                }
            }
        }
        for (int next = 0; next < moves; next++) {
            int member = moved[next];
            since[member] = year;
            if (!remembers) {
                occupants[cell[member]]--;
                cell[member] = cells.next(cell[member], end[member]);
                occupants[cell[member]] += end[member] == death ? 0 : 1;
            }
        }
        for (int gap = 0; gap < deaths; gap++) {
            int from = dead[gap] + 1;
            int length = survivorsAfter(gap);
            System.arraycopy(cell, from, cell, from - gap - 1, length);
            // A survivor's end state stands next year, unless they are drawn to leave it.
            System.arraycopy(end, from, end, from - gap - 1, length);
            System.arraycopy(since, from, since, from - gap - 1, length);
            System.arraycopy(group, from, group, from - gap - 1, length);
            System.arraycopy(key, from, key, from - gap - 1, length);
        }
        size -= deaths;
    }

    /** The number of members between one of the dead and the next. */
    private int survivorsAfter(int gap) {
        return (gap + 1 < deaths ? dead[gap + 1] : size) - dead[gap] - 1;
    }

    @Override
    public void close(double[] column, int width) {
        for (int gap = 0; gap < deaths && width > 0; gap++) {
            System.arraycopy(
                    column, (dead[gap] + 1) * width, column, (dead[gap] - gap) * width, survivorsAfter(gap) * width);
        }
    }

    @Override
    public double[] follow(double[] column, int width) {
        return column.length >= (long) size * width
                ? column
                : Arrays.copyOf(column, Math.multiplyExact(key.length, width));
    }

    @Override
    public int @Nullable [] counts() {
        return null;
    }
}
