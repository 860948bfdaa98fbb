package org.fairpool.engine.simulation;

import java.util.Locale;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.simulation.money.OwnLosses;
import org.fairpool.engine.simulation.records.IncomeScale;
import org.fairpool.engine.simulation.records.PathRecord;
import org.fairpool.engine.simulation.records.Percentiles;
import org.fairpool.engine.simulation.records.Sum;
import org.fairpool.engine.simulation.records.YearSums;
import org.fairpool.engine.simulation.roster.Roster;
import org.jspecify.annotations.Nullable;

/** An estimate of the heap that a race needs, so that one which cannot fit says so before it starts. */
final class Footprint {
    /** Blocks that may be running or waiting at once, for each thread. */
    static final int BLOCKS_PER_THREAD = 2;

    private static final double USABLE = 0.85;

    // In bytes.
    private static final int LIVES_PER_ROW = 36;
    private static final int LEDGER_PER_ROW = 24;
    private static final int COMPARISON_PER_ROW = 32;
    private static final int OWN_LOSSES_PER_ROW = 72;
    private static final int SECOND_ROUND_PER_ROW = 44;
    private static final int LEDGER_PER_GROUP = 48;
    private static final int RESULT_PER_LINE = 120;
    private static final int PER_SERIES = 80;

    private final int paths;
    private final int blockSize;
    private final @Nullable IncomeRisk risk;
    private final boolean eachPath;
    private double shared;
    private double perThread;
    private double forMembers;
    private double forYears;

    Footprint(int paths, int blockSize, @Nullable IncomeRisk risk, boolean eachPath) {
        this.paths = paths;
        this.blockSize = blockSize;
        this.risk = risk;
        this.eachPath = eachPath;
    }

    void addLives(Roster roster) {
        addColumns(roster, LIVES_PER_ROW);
        perThread += (double) roster.cells().count() * (20 * roster.cells().states() + 70);
    }

    /** A contender's ledger and records. */
    void addContender(Roster roster, boolean paired) {
        addColumns(
                roster,
                LEDGER_PER_ROW
                        + (risk == null ? 0 : COMPARISON_PER_ROW)
                        + (OwnLosses.areNeeded(roster) ? OWN_LOSSES_PER_ROW : 0));
        double lines = roster.lines().size();
        double sampled = roster.keptYears().sampled();
        double ofMany = Math.min(
                sampled,
                (double) roster.years()
                        * roster.lines().stream()
                                .filter(line -> line.joined() == 0 && line.count() > 1)
                                .count());
        double yearSums = 8.0 * roster.keptYears().count() * YearSums.width(roster);
        double yearsOfBlocks = BLOCKS_PER_THREAD * (yearSums + 8.0 * blockSize * PathRecord.PER_SAMPLE * sampled);
        double perSeries = paths > Percentiles.EXACT_PATHS ? Percentiles.BYTES : 8.0 * paths;
        double yearsOfRun = yearSums + 3 * sampled * PER_SERIES + 2 * (sampled + ofMany) * perSeries;
        double perPath = lines * (Sum.count(risk != null) + (eachPath ? PathRecord.PER_YEAR * roster.years() : 0));
        perThread += yearsOfBlocks
                + BLOCKS_PER_THREAD * 8.0 * blockSize * perPath
                + (double) LEDGER_PER_GROUP * roster.groups().size();
        shared += yearsOfRun
                + lines
                        * (RESULT_PER_LINE
                                + Estimator.bytesPerLine(risk, paired)
                                + (risk == null ? 0 : 8 * PoolSubsidy.BATCHES));
        forYears += yearsOfBlocks + yearsOfRun;
    }

    /** What its plans and yardsticks add. */
    void addPlans(Entry entry) {
        Roster roster = entry.roster();
        addColumns(
                roster,
                8.0 * entry.schedules().slots()
                        + (entry.schedules().secondRules().isEmpty() ? 0 : SECOND_ROUND_PER_ROW));
        IncomeScale scale = entry.scale();
        if (scale != null) {
            double cells = (double) scale.luckCells().count();
            shared += 16 * cells;
            perThread += BLOCKS_PER_THREAD
                    * 24.0
                    * blockSize
                    * Math.min(cells, (double) roster.work(roster.method()) / 21 + cells / 4);
        }
    }

    private void addColumns(Roster roster, double bytesPerRow) {
        double bytes = bytesPerRow * roster.rows();
        perThread += bytes;
        forMembers += bytes;
    }

    /**
     * The most threads that have room.
     *
     * @throws BadInputException if not even one has
     */
    int mostThreads() {
        if (shared + Runtime.getRuntime().availableProcessors() * perThread > free()) {
            // What is in use may be mostly garbage from reading the input.
            System.gc();
        }
        double free = free();
        if (shared + perThread > free) {
            double needed = (Runtime.getRuntime().maxMemory() * USABLE - free + shared + perThread) / USABLE;
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "this run needs about %,d MB of memory and the heap has %,d MB. Allow more, as with"
                            + " JAVA_TOOL_OPTIONS=-Xmx%dg, or %s",
                    (long) needed >> 20,
                    Runtime.getRuntime().maxMemory() >> 20,
                    1 + ((long) (1.1 * needed) >> 30),
                    advice()));
        }
        return (int) ((free - shared) / perThread);
    }

    private String advice() {
        if (forMembers > shared) {
            return "run fewer members, or groups of like ones with 'method: counts'";
        }
        return "report members together, with 'reportAs' or 'reportBy', so that there are fewer groups"
                + (2 * forYears > shared + perThread
                        ? ". Most of it is for each group's years, which only JSON and a saved run need"
                        : "");
    }

    private static double free() {
        Runtime runtime = Runtime.getRuntime();
        return USABLE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
    }
}
