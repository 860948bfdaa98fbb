package org.fairpool.rules.plans;

import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Exposure;
import org.fairpool.api.LinearRule;

/**
 * Shares the surprise in the morbidity credits by balance, so that those already in care bear it too: the extension that
 * Hieber and Lucas (2022) suggest under (3.19). They name no weights, and those of their three rules are 0 for a member
 * whose state cannot change.
 */
final class AllSurvivors extends LinearRule {
    static final String ID = "all-survivors";

    @Override
    public String id() {
        return ID;
    }

    @Override
    protected IntToDoubleFunction weights(Exposure pool) {
        return member -> Math.max(0, pool.balance(member));
    }
}
