package org.fairpool.engine.simulation.records;

import java.util.Arrays;
import org.fairpool.engine.simulation.roster.Roster;

/** One contender's counts and year-by-year figures, taken block by block in path order. */
public final class YearTally {
    /** What has percentiles in a sampled year. */
    public enum Series {
        /** The mean income of a path's survivors. */
        INCOME,
        /** Their mean balance. */
        BALANCE,
        /** One survivor's income per unit of stake. */
        MEMBER_INCOME;

        @SuppressWarnings("EnumOrdinal") // Series are never stored.
        private int index() {
            return ordinal();
        }
    }

    /** The number of percentiles of a series. */
    public static final int PERCENTILES = 3;

    private static final int SERIES = Series.values().length;

    /** A block's samples are taken this many years at a time, so that their series stay in the cache from path to path. */
    private static final int TILE = 32;

    private final YearSums sums;
    private final Incidents incidents = new Incidents();
    private final int sampled;
    private final double[] reserveSums;
    private final double[] nominalReserveSums;

    /** By sampled year and series, and then the reserve's by year. They are let go once they are written. */
    private Percentiles[] percentiles;

    private double[] found = {};
    private int paths;

    /** No paths yet. */
    public YearTally(Roster roster, int expectedPaths, boolean keepsReserve) {
        this.sums = new YearSums(roster);
        this.sampled = roster.keptYears().sampled();
        this.reserveSums = new double[keepsReserve ? roster.years() : 0];
        this.nominalReserveSums = new double[reserveSums.length];
        this.percentiles = new Percentiles[Math.multiplyExact(SERIES, sampled) + reserveSums.length];
        Arrays.setAll(percentiles, series -> new Percentiles(expectedPaths));
    }

    /** Takes in the next block. */
    public void add(BlockRecord block) {
        sums.add(block.years());
        incidents.add(block.incidents());
        PathRecord[] records = block.paths().toArray(PathRecord[]::new);
        paths += records.length;
        for (int from = 0; from < sampled; from += TILE) {
            for (PathRecord path : records) {
                for (int year = from; year < Math.min(sampled, from + TILE); year++) {
                    path.addSample(
                            year,
                            percentiles[SERIES * year],
                            percentiles[SERIES * year + 1],
                            percentiles[SERIES * year + 2]);
                }
            }
        }
        for (PathRecord path : records) {
            path.moreMemberIncomes.forEach(
                    (year, income, weight) -> percentiles[SERIES * year + 2].add(income, weight));
            for (int year = 0; year < reserveSums.length; year++) {
                reserveSums[year] += path.reserve(year + 1);
                nominalReserveSums[year] += path.nominalReserve(year + 1);
                percentiles[SERIES * sampled + year].addPath(path.reserve(year + 1), 1);
            }
        }
    }

    /** Works out the percentiles, after the last block. */
    public void finish() {
        found = new double[PERCENTILES * percentiles.length];
        for (int series = 0; series < percentiles.length; series++) {
            percentiles[series].write(found, PERCENTILES * series);
        }
        percentiles = new Percentiles[0];
    }

    /** The number of paths. */
    public int paths() {
        return paths;
    }

    /** The yearly sums. */
    public YearSums sums() {
        return sums;
    }

    /** The counts. */
    public Incidents incidents() {
        return incidents;
    }

    /** The 2.5th, 50th or 97.5th percentile, numbered from 0, of a sampled year. */
    public double percentile(int sampledYear, Series series, int which) {
        return found[PERCENTILES * (SERIES * sampledYear + series.index()) + which];
    }

    /** The number of years that have a reserve: all or none. */
    public int reserveYears() {
        return reserveSums.length;
    }

    /** The mean reserve after a year, from 1. */
    public double meanReserve(int year) {
        return reserveSums[year - 1] / paths;
    }

    /** The same in that year's money. */
    public double meanNominalReserve(int year) {
        return nominalReserveSums[year - 1] / paths;
    }

    /** One of its percentiles. */
    public double reservePercentile(int year, int which) {
        return found[PERCENTILES * (SERIES * sampled + year - 1) + which];
    }
}
