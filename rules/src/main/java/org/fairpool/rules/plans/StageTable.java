package org.fairpool.rules.plans;

import java.util.Arrays;
import org.fairpool.api.Account;
import org.fairpool.api.Outlook;
import org.jspecify.annotations.Nullable;

/**
 * A number for each time and stage of an outlook, in one flat array, since a schedule looks one up for every survivor
 * and year. It does not hold on to the outlook, which is many times larger. Immutable.
 */
final class StageTable {
    private final int stages;
    private final boolean memoryless;
    private final int[] firstStage;
    private final double[] values;

    /** The number of a time and stage. */
    @FunctionalInterface
    interface Cell {
        double at(int t, int stage);
    }

    StageTable(Outlook outlook, Cell cell) {
        this.stages = outlook.stages();
        this.memoryless = stages == outlook.death();
        this.firstStage = new int[outlook.death() + 1];
        for (int state = 0; state < outlook.death(); state++) {
            firstStage[state] = outlook.stage(state, 0);
        }
        firstStage[outlook.death()] = stages;
        this.values = new double[(outlook.years() + 1) * stages];
        for (int index = 0; index < values.length; index++) {
            values[index] = cell.at(index / stages, index % stages);
        }
    }

    /** The number for a survivor, at the end of the year. */
    double of(Account survivor) {
        return at(survivor.yearsInPool(), survivor.state(), memoryless ? 0 : survivor.yearsInState());
    }

    /** The number at a time, for someone who has spent some years in a state. */
    double at(int t, int state, int yearsInState) {
        int stage = memoryless ? state : Math.min(firstStage[state] + yearsInState, firstStage[state + 1] - 1);
        return values[t * stages + stage];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StageTable table
                && Arrays.equals(firstStage, table.firstStage)
                && Arrays.equals(values, table.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
