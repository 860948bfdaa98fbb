package org.fairpool.models.care;

import org.fairpool.api.HealthModel;
import org.fairpool.verification.HealthModelContract;

class CareTableContractTest implements HealthModelContract {
    @Override
    public HealthModel model() {
        return new CareTable();
    }
}
