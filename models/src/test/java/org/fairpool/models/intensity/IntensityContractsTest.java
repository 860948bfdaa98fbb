package org.fairpool.models.intensity;

import org.fairpool.api.HealthModel;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Nested;

class IntensityContractsTest {
    @Nested
    class OfSherrisWei implements HealthModelContract {
        @Override
        public HealthModel model() {
            return new SherrisWei();
        }
    }

    @Nested
    class OfIntensity implements HealthModelContract {
        @Override
        public HealthModel model() {
            return new Intensity();
        }
    }
}
