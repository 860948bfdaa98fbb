package org.fairpool.engine.insurance;

import java.util.List;
import java.util.Optional;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Outlook;

/**
 * The one-state basis of a contract's traditional product. Its death rates are the model's standard table, or else at
 * each age the average over the starting mix, held fixed, of lives that have stayed in their states since issue.
 */
final class TraditionalBasis implements Basis {
    private final int firstAge;
    private final int closingAge;
    private final double[] rates;

    TraditionalBasis(Contract contract) {
        Optional<LifeTable> standard = contract.basis().standardTable();
        Outlook outlook = contract.outlook();
        double[] mix = contract.startShares();
        this.firstAge = contract.age();
        this.closingAge = firstAge + outlook.years();
        this.rates = new double[outlook.years()];
        for (int t = 0; t < rates.length; t++) {
            rates[t] = standard.isPresent() ? standard.get().q(contract.life().after(t)) : average(outlook, mix, t);
        }
    }

    private static double average(Outlook outlook, double[] mix, int t) {
        return Moments.mixture(
                        mix, state -> outlook.probability(t, outlook.stage(state, t), outlook.death()), state -> 0)
                .mean();
    }

    @Override
    public List<String> states() {
        return List.of("alive", "dead");
    }

    @Override
    public int firstAge() {
        return firstAge;
    }

    @Override
    public int closingAge() {
        return closingAge;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        row[1] = rates[life.age() - firstAge];
        row[0] = 1 - row[1];
    }
}
