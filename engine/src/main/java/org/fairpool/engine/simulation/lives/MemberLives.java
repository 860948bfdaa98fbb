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

    MemberLives(Roster roster) {
        super(roster);
        this.spare = cells.count();
        this.fates = new Fates(spare + 1, cells.states());
        this.draws = new long[key.length];
        this.row = new double[cells.states()];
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
            fates.setUnshocked(index, cells.state(index), row);
        }
    }

    @Override
    void draw(long yearKey) {
        long[] keys = key;
        int[] cellOf = cell;
        int[] endOf = end;
        int count = size;
        // A loop of its own, which the compiler turns into vector instructions.
        for (int member = 0; member < count; member++) {
            draws[member] = Fates.draw(RandomStream.mix(keys[member] + yearKey));
        }
        double shock = chances.shock();
        for (int member = 0; member < count; member++) {
            int own = cellOf[member];
            double factor = mortality(member);
            if (factor == 1 ? fates.stays(own, draws[member]) : fates.staysUnder(shock * factor, own, draws[member])) {
                endOf[member] = cells.state(own);
            } else {
                move(member, factor == 1 ? own : spare);
            }
        }
    }

    private void move(int member, int chancesOf) {
        int state = cells.state(cell[member]);
        if (chancesOf == spare) {
            actualChances(member, row);
            fates.set(spare, state, row);
        }
        end[member] = fates.endState(chancesOf, state, draws[member]);
        if (end[member] == death) {
            dead[deaths++] = member;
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
