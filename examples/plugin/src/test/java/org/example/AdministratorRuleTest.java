package org.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.fairpool.api.Exposure;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.verification.SharingRuleContract;
import org.junit.jupiter.api.Test;

class AdministratorRuleTest implements SharingRuleContract {
    /** Both die with the chance 0.1, so the administrator otherwise adds 900 / 9. */
    private static final Exposure POOL = Exposure.of(Member.of(600, 0.2), Member.of(300, 0.5));

    @Override
    public SharingRule rule() {
        return new AdministratorRule();
    }

    private double[] credits(int... dead) {
        double[] credits = new double[2];
        rule().prepare(POOL).share(Outcome.ofDeaths(POOL, dead), credits);
        return credits;
    }

    /** What goes into the administrator's account. */
    private double gain(int... dead) {
        return Outcome.ofDeaths(POOL, dead).total() - Arrays.stream(credits(dead)).sum();
    }

    @Test
    void survivorsGetTheTotalAndTheAdministratorsStake() {
        assertArrayEquals(new double[] {0, 700}, credits(0), 1e-9);
        assertArrayEquals(new double[] {100.0 / 3, 200.0 / 3}, credits(), 1e-9);
    }

    @Test
    void theAdministratorTakesAllWhenAllDieAndExpectsNothing() {
        assertEquals(900, gain(0, 1), 1e-9);
        assertEquals(0, 0.4 * gain() + 0.1 * gain(0) + 0.4 * gain(1) + 0.1 * gain(0, 1), 1e-9);
    }
}
