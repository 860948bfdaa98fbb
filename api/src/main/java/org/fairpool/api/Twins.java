package org.fairpool.api;

import java.util.Arrays;
import java.util.Objects;

/** The numbering of a pool whose first members stand for others: see {@link Exposure#distinct()}. */
final class Twins {
    private final int[] counts;

    /** By distinct member, the number after their last twin's. */
    private final int[] ends;

    Twins(int[] counts) {
        this.counts = counts;
        this.ends = new int[counts.length];
        int next = counts.length;
        for (int member = 0; member < counts.length; member++) {
            if (counts[member] < 1) {
                throw new IllegalArgumentException("a count of " + counts[member] + " is not 1 or more");
            }
            next = Math.addExact(next, counts[member] - 1);
            ends[member] = next;
        }
    }

    /** Members who each stand for themselves alone. */
    static Twins none(int size) {
        int[] ones = new int[size];
        Arrays.fill(ones, 1);
        return new Twins(ones);
    }

    static Twins of(Exposure pool) {
        int[] counts = new int[pool.distinct()];
        Arrays.setAll(counts, pool::count);
        return new Twins(counts);
    }

    int size() {
        return ends.length == 0 ? 0 : ends[ends.length - 1];
    }

    int count(int member) {
        return counts[member];
    }

    /** The distinct member whom a member is like. */
    int standIn(int member) {
        if (Objects.checkIndex(member, size()) < counts.length) {
            return member;
        }
        int low = 0;
        int high = ends.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] <= member) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
