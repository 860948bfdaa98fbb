package org.fairpool.engine.simulation.lives;

import java.util.Arrays;
import org.fairpool.engine.simulation.random.Binomial;
import org.fairpool.engine.simulation.random.RandomStream;
import org.fairpool.engine.simulation.roster.Roster;

/** A row for all who are alike, history included. Each year a row splits, by a multinomial draw, into one for each fate. */
final class CountedLives extends Lives {
    private final int states;
    private final RandomStream random = new RandomStream(0);

    /** By cell, the chances by which its fates are drawn. */
    private final double[][] actual;

    private final double[] own;
    private int[] count;

    // By row after the split: the row that it came from, and how many it has.
    private int[] source;
    private int[] parts;

    /** The rows that survive this year, in order. */
    private int[] living;

    private int survivors;

    CountedLives(Roster roster) {
        super(roster);
        this.states = cells.states();
        this.actual = new double[cells.count()][states];
        this.own = new double[states];
        this.count = new int[key.length];
        this.source = new int[key.length];
        this.parts = new int[key.length];
        this.living = new int[key.length];
    }

    private void makeRoom(int rows) {
        if (rows > key.length) {
            int room = rows + rows / 2;
            cell = Arrays.copyOf(cell, room);
            end = Arrays.copyOf(end, room);
            since = Arrays.copyOf(since, room);
            group = Arrays.copyOf(group, room);
            key = Arrays.copyOf(key, room);
            living = Arrays.copyOf(living, room);
            count = Arrays.copyOf(count, room);
            source = Arrays.copyOf(source, room);
            parts = Arrays.copyOf(parts, room);
        }
    }

    @Override
    void admit(int members, long groupKey) {
        makeRoom(size + 1);
        count[size] = members;
        key[size++] = groupKey;
    }

    @Override
    void rated(int index) {
        chances.actual(index, chances.shock(), actual[index]);
    }

    @Override
    void draw(long yearKey) {
        int rows = 0;
        int firstNew = -1;
        survivors = 0;
        for (int row = 0; row < size; row++) {
            makeRoom(rows + states);
            firstNew = row == firstNewRow ? rows : firstNew;
            random.restart(RandomStream.mix(key[row] + yearKey));
            rows = split(row, rows);
        }
        // From the last row back, so that none is overwritten before it has been read.
        for (int row = rows - 1; row >= 0; row--) {
            int from = source[row];
            cell[row] = cell[from];
            since[row] = since[from];
            group[row] = group[from];
            key[row] = key[from];
            count[row] = parts[row];
        }
        size = rows;
        firstNewRow = firstNew < 0 ? rows : firstNew;
    }

    /** Draws the dead, then each living state among the rest. Returns the number of rows so far. */
    private int split(int row, int first) {
        double[] chance = actual[cell[row]];
        if (mortality(row) != 1) {
            actualChances(row, own);
            chance = own;
        }
        int last = death - 1;
        while (last >= 0 && chance[last] == 0) {
            last--;
        }
        int died = last < 0 ? count[row] : Binomial.draw(count[row], chance[death], random);
        int left = count[row] - died;
        int next = first;
        for (int state = 0; left > 0; state++) {
            int reached = state == last ? left : Binomial.draw(left, shareOfRest(chance, state, last), random);
            living[survivors] = next;
            survivors += reached > 0 ? 1 : 0;
            next = add(row, state, reached, next);
            left -= reached;
        }

        return add(row, death, died, next);
    }

    private static double shareOfRest(double[] chance, int state, int last) {
        double rest = 0;
        for (int later = state; later <= last; later++) {
            rest += chance[later];
        }
        return chance[state] / rest;
    }

    private int add(int from, int state, int members, int row) {
        source[row] = from;
        end[row] = state;
        parts[row] = members;
        return members > 0 ? row + 1 : row;
    }

    @Override
    public void endYear() {
        Arrays.fill(occupants, 0);
        for (int kept = 0; kept < survivors; kept++) {
            int row = living[kept];
            since[kept] = since(row);
            cell[kept] = cells.next(cell[row], end[row]);
            group[kept] = group[row];
            key[kept] = RandomStream.child(key[row], end[row]);
            count[kept] = count[row];
            occupants[cell[kept]] += count[kept];
        }
        size = survivors;
    }

    @Override
    public void close(double[] column, int width) {
        for (int kept = 0; kept < survivors && width > 0; kept++) {
            move(column, width, living[kept], kept);
        }
    }

    private static void move(double[] column, int width, int from, int to) {
        if (width == 1) {
            column[to] = column[from];
        } else {
            System.arraycopy(column, from * width, column, to * width, width);
        }
    }

    @Override
    public double[] follow(double[] column, int width) {
        double[] wide = column.length >= (long) size * width
                ? column
                : Arrays.copyOf(column, Math.multiplyExact(key.length, width));
        for (int row = firstNewRow - 1; row >= 0 && width > 0; row--) {
            move(wide, width, source[row], row);
        }
        return wide;
    }

    @Override
    public int[] counts() {
        return count;
    }
}
