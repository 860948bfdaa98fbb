package org.fairpool.engine.table;

import org.fairpool.api.BadInputException;

/** The most that one table may hold. The limit on a file's size is {@code Limits.FILE_BYTES}. */
final class TableLimits {
    static final int ROWS = 20_000_000;
    static final int COLUMNS = 200_000;
    static final int CELLS = 200_000_000;
    static final int CELL_CHARACTERS = 32_767;
    static final int SHEETS = 1_000;

    /** What a workbook may unpack to, in all and as a multiple of its size. Real ones swell about tenfold. */
    static final long UNPACKED_BYTES = 1L << 30;

    static final int SWELLING = 100;

    private TableLimits() {}

    static void check(String place, long count, long limit, String what) {
        if (count > limit) {
            throw new BadInputException(
                    place, "there are more " + what + " than the limit of " + limit + "; give a smaller table");
        }
    }

    /** Refuses work that would leave too little of the heap for what follows it. */
    static void reserve(String place, long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory() / 4 * 3) {
            throw tooLargeForHeap(place, bytes);
        }
    }

    static BadInputException tooLargeForHeap(String place, long bytes) {
        return new BadInputException(
                place,
                "the table is too large for this heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB; allow more memory, as with JAVA_TOOL_OPTIONS=-Xmx" + (1 + ((3 * bytes) >> 30)) + "g");
    }
}
