package org.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.fairpool.api.Exposure;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.verification.SharingRuleContract;
import org.junit.jupiter.api.Test;

class SolidarityRuleTest implements SharingRuleContract {
    @Override
    public SharingRule rule() {
        return new SolidarityRule();
    }

    /** The credits of a year in which nobody dies, and 250 and 750 were expected to earn 4%. */
    private double[] credits(double earned, double reserve) {
        Exposure pool = Exposure.of(Member.of(250 * (1 + earned), 0.1), Member.of(750 * (1 + earned), 0.2))
                .inYear(1, earned, 0.04)
                .withReserve(reserve);
        double[] credits = new double[2];
        rule().prepare(pool).share(Outcome.ofDeaths(pool), credits);
        return credits;
    }

    @Test
    void takesATenthOfAnExcessReturn() {
        assertArrayEquals(new double[] {-4, -12}, credits(0.2, 0), 1e-9);
    }

    @Test
    void isFilledNoFurtherThanFifteenPerCentOfAllAssets() {
        // The assets are 1,200 + 200, of which the reserve may hold 210.
        assertArrayEquals(new double[] {-2.5, -7.5}, credits(0.2, 200), 1e-9);
        assertArrayEquals(new double[] {0, 0}, credits(0.2, 300), 1e-9);
    }

    @Test
    void makesGoodABadReturnWhileItLasts() {
        assertArrayEquals(new double[] {10, 30}, credits(0, 100), 1e-9);
        assertArrayEquals(new double[] {5, 15}, credits(0, 20), 1e-9);
    }
}
