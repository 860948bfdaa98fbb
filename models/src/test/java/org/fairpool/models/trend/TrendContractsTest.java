package org.fairpool.models.trend;

import org.fairpool.api.HealthModel;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Nested;

class TrendContractsTest {
    @Nested
    class OfLeeCarter implements HealthModelContract {
        @Override
        public HealthModel model() {
            return new LeeCarter();
        }
    }

    @Nested
    class OfCairnsBlakeDowd implements HealthModelContract {
        @Override
        public HealthModel model() {
            return new CairnsBlakeDowd();
        }
    }
}
