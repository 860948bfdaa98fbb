package org.fairpool.api;

import java.util.List;

/** A made-up basis for ages 60 to 63. The ill never recover, and die at 0.5 in their first year and 0.25 later. */
final class CareBasis implements Basis {
    @Override
    public List<String> states() {
        return List.of("well", "ill", "dead");
    }

    @Override
    public int firstAge() {
        return 60;
    }

    @Override
    public int closingAge() {
        return 63;
    }

    @Override
    public int memory(int state) {
        return state;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        double q = life.state() == 0 ? 0.1 : life.yearsInState() == 0 ? 0.5 : 0.25;
        row[0] = life.state() == 0 ? 0.7 : 0;
        row[1] = 1 - q - row[0];
        row[2] = q;
    }
}
