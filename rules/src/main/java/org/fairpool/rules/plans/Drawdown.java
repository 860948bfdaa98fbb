package org.fairpool.rules.plans;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.fairpool.api.Account;
import org.fairpool.api.Schedule;

/** Pays a share of the balance that depends on the time and stage. */
record Drawdown(StageTable shares) implements Schedule {
    private static final Map<Drawdown, WeakReference<Drawdown>> IN_USE = new WeakHashMap<>();

    /**
     * The one schedule with these shares. Entrants who differ only in their state have the same, and a large pool runs
     * faster when they all read one table, since it is then in the cache.
     */
    static synchronized Drawdown of(StageTable shares) {
        Drawdown made = new Drawdown(shares);
        WeakReference<Drawdown> earlier = IN_USE.get(made);
        Drawdown same = earlier == null ? null : earlier.get();
        if (same != null) {
            return same;
        }
        IN_USE.put(made, new WeakReference<>(made));
        return made;
    }

    @Override
    public double payment(Account survivor) {
        return survivor.balance() * shares.of(survivor);
    }
}
