package org.fairpool.engine.insurance;

import java.util.List;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;

/** A basis cut off where a contract ends, so that the model need have no rates for later ages or calendar years. */
record TermBasis(Basis whole, int closingAge) implements Basis {
    @Override
    public List<String> states() {
        return whole.states();
    }

    @Override
    public int firstAge() {
        return whole.firstAge();
    }

    @Override
    public int memory(int state) {
        return whole.memory(state);
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        whole.bestEstimate(life, row);
    }
}
