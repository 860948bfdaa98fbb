package org.fairpool.rules.linear;

import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/** {@link Proportional}, standing in for a rule whose own way does not serve a pool, and saying so. */
public final class Fallback implements Allocation {
    private final Allocation standIn;

    /** Prepares for the pool. */
    public Fallback(Exposure pool) {
        this.standIn = new Proportional().prepare(pool);
    }

    @Override
    public void share(Outcome outcome, double[] credits) {
        standIn.share(outcome, credits);
    }

    @Override
    public boolean fellBack() {
        return true;
    }
}
