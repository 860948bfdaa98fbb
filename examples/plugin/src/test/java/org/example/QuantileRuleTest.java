package org.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.fairpool.api.Exposure;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.verification.SharingRuleContract;
import org.fairpool.verification.Trial;
import org.fairpool.verification.Verifier;
import org.junit.jupiter.api.Test;

class QuantileRuleTest implements SharingRuleContract {
    @Override
    public SharingRule rule() {
        return new QuantileRule();
    }

    @Override
    public Verifier verifier() {
        return SharingRuleContract.super.verifier().withInvariant("within-balance", QuantileRuleTest::withinBalance);
    }

    /** Nobody is credited more than they have. */
    private static boolean withinBalance(Trial trial) {
        for (int outcome = 0; outcome < trial.outcomes(); outcome++) {
            for (int member = 0; member < trial.exposure().size(); member++) {
                if (trial.credit(outcome, member) > trial.exposure().balance(member) + trial.tolerance()) {
                    return false;
                }
            }
        }
        return true;
    }

    @Test
    void thoseMostLikelyToDieAreCreditedFirst() {
        Exposure pool = Exposure.of(Member.of(3000, 0.1), Member.of(1000, 0.5), Member.of(1000, 0.1));
        double[] credits = new double[3];
        rule().prepare(pool).share(Outcome.ofDeaths(pool, 0), credits);
        assertArrayEquals(new double[] {1500, 1000, 500}, credits, 1e-9);
    }
}
