package org.fairpool.rules.plans;

import org.fairpool.api.DecumulationPlan;
import org.fairpool.verification.DecumulationPlanContract;
import org.junit.jupiter.api.Nested;

class PlanContractsTest {
    @Nested
    class OfAnnuity implements DecumulationPlanContract {
        @Override
        public DecumulationPlan plan() {
            return new Annuity();
        }
    }

    @Nested
    class OfLevel implements DecumulationPlanContract {
        @Override
        public DecumulationPlan plan() {
            return new Level();
        }
    }

    @Nested
    class OfSmoothed implements DecumulationPlanContract {
        @Override
        public DecumulationPlan plan() {
            return new Smoothed();
        }
    }

    @Nested
    class OfLifeCare implements DecumulationPlanContract {
        @Override
        public DecumulationPlan plan() {
            return new LifeCare();
        }
    }
}
