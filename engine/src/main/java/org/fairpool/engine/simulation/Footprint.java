package org.fairpool.engine.simulation;

import java.util.Locale;
import org.fairpool.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** An estimate of the heap that a race needs, so that one which cannot fit says so before it starts. */
final class Footprint {
    /** Blocks that may be running or waiting at once, for each thread. */
    static final int BLOCKS_PER_THREAD = 2;

    private static final double USABLE = 0.85;
    private static final int LIVES_PER_MEMBER = 32;
    private static final int LEDGER_PER_MEMBER = 24;
    private static final int SECOND_ROUND_PER_MEMBER = 44;
    private static final int LEDGER_PER_GROUP = 24;
    private static final int RESULT_PER_LINE = 120;

    private double shared;
    private double perThread;
    private double forMembers;
    private double forYears;

    void addLives(Roster roster) {
        addColumns(roster, LIVES_PER_MEMBER);
        perThread += (double) roster.profiles.size() * roster.stages.count * (20 * roster.stages.states + 33);
    }

    void addLane(Roster roster, int paths, int blockSize, @Nullable IncomeRisk risk, boolean paired) {
        addColumns(roster, LEDGER_PER_MEMBER);
        double series = 2.0 * roster.keptYears.sampled;
        double yearSums = 8.0 * roster.keptYears.count * Figures.perYear(roster);
        double yearsOfBlocks = BLOCKS_PER_THREAD * (yearSums + 8.0 * blockSize * series);
        double yearsOfRun = yearSums
                + series
                        * (8 * YearResults.PERCENTILES
                                + (paths > Percentiles.EXACT ? Percentiles.DIGEST_BYTES : 56 + 8 * paths));
        double lines = roster.lines.size();
        perThread += yearsOfBlocks
                + BLOCKS_PER_THREAD * 8.0 * blockSize * lines * Sums.count(risk)
                + (double) LEDGER_PER_GROUP * roster.groups.size();
        shared += yearsOfRun + lines * (RESULT_PER_LINE + Estimator.bytesPerLine(risk, paired));
        forYears += yearsOfBlocks + yearsOfRun;
    }

    void addContracts(Roster roster, Contracts contracts) {
        addColumns(roster, 8.0 * contracts.slots + (contracts.secondRules.isEmpty() ? 0 : SECOND_ROUND_PER_MEMBER));
    }

    private void addColumns(Roster roster, double bytesPerMember) {
        perThread += bytesPerMember * roster.capacity;
        forMembers += bytesPerMember * roster.capacity;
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
            return "run fewer members";
        }
        return "report members together, with 'reportAs' or 'reportBy', so that there are fewer groups"
                + (2 * forYears > shared + perThread
                        ? ". Most of it is for each group's years, which only --format json and --out need"
                        : "");
    }

    private static double free() {
        Runtime runtime = Runtime.getRuntime();
        return USABLE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
    }
}
