package org.fairpool.engine.simulation.roster;

import java.util.BitSet;
import java.util.List;

/**
 * Numbers the years of the lines whose yearly figures are kept, in the order in which a path meets them, for the cache's
 * sake. Immutable.
 */
public final class KeptYears {
    private final int count;
    private final int sampled;

    /** By line, its number among the kept ones, or -1. */
    private final int[] numbers;

    private final int[] firstOfYear;
    private final int founders;

    /** Keeps the lines, which are in the order of joining, that have these positions. */
    KeptYears(List<ReportLine> lines, List<Integer> positions, int years) {
        BitSet kept = new BitSet();
        positions.forEach(kept::set);
        numbers = new int[lines.size()];
        firstOfYear = new int[years + 2];
        for (int year = 1, line = 0, joined = 0; year <= years; year++) {
            for (; line < lines.size() && lines.get(line).joined() < year; line++) {
                numbers[line] = kept.get(lines.get(line).position()) ? joined++ : -1;
            }
            firstOfYear[year + 1] = Math.addExact(firstOfYear[year], joined);
        }
        count = firstOfYear[years + 1];
        founders = firstOfYear[2];
        sampled = founders * years;
    }

    /** The number of kept years. */
    public int count() {
        return count;
    }

    /** The number of kept years that get percentiles: those of lines that join at time 0. */
    public int sampled() {
        return sampled;
    }

    /** Whether a line's years are kept. */
    public boolean has(int line) {
        return numbers[line] >= 0;
    }

    /** The number of a year of a line that is kept. */
    public int number(int line, int year) {
        return firstOfYear[year] + numbers[line];
    }

    /** The number of a line's year among those that get percentiles; -1 for any other. */
    public int sampledNumber(int line, int year) {
        return has(line) && numbers[line] < founders ? (year - 1) * founders + numbers[line] : -1;
    }
}
