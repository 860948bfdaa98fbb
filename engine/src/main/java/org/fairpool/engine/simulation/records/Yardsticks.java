package org.fairpool.engine.simulation.records;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Population;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.pool.Spouse;
import org.fairpool.engine.simulation.lives.RememberingBasis;
import org.fairpool.engine.simulation.roster.PluginCaller;
import org.fairpool.engine.simulation.roster.Roster;
import org.fairpool.engine.simulation.roster.Stages;
import org.jspecify.annotations.Nullable;

/** What a fair life annuity in arrears would pay each group, and cost those who outlive the run. In real terms. Immutable. */
public final class Yardsticks {
    private record Key(Life life, Optional<Spouse> spouse, int joined) {}

    /** By group, the level income per unit paid in; 0 for one that joins at the closing age. */
    private final double[] income;

    /** By group and stage, the factor in arrears when the run ends. A spouse alone has that of a single life. */
    private final double[][] finalFactors;

    /**
     * The yardsticks of a roster's groups.
     *
     * @param first the first contender's scenario, whose interest they use
     * @param ofFirst its own yardsticks, whose incomes hold for every contender; null if these are they
     */
    public Yardsticks(Roster roster, Scenario first, @Nullable Yardsticks ofFirst) {
        Population population = roster.population();
        Basis basis = new RememberingBasis(population.basis(), PluginCaller.model(population));
        IntToDoubleFunction rates = Discounts.realRates(first);
        Map<Key, Integer> firstOfKind = new HashMap<>();
        double[] own = new double[roster.groups().size()];
        finalFactors = new double[own.length][];
        for (int index = 0; index < own.length; index++) {
            Group group = roster.groups().get(index);
            Integer like =
                    firstOfKind.putIfAbsent(new Key(group.life(), group.terms().spouse(), group.joined()), index);
            if (like != null) {
                own[index] = own[like];
                finalFactors[index] = finalFactors[like];
                continue;
            }
            Entrant entrant = PluginCaller.during(
                    () -> "for the group '" + group.id() + "'",
                    () -> first.entrant(basis, group.life(), group.terms().spouse(), group.joined()));
            Outlook outlook = entrant.outlook();
            double[][] due = outlook.annuityDue(t -> rates.applyAsDouble(group.joined() + t));
            double factor =
                    due[0][outlook.stage(entrant.life().state(), entrant.life().yearsInState())] - 1;
            own[index] = factor > 0 ? 1 / factor : 0;
            finalFactors[index] = finalFactors(
                    outlook,
                    due,
                    roster.years() - group.joined(),
                    roster.cohortOf(index).stages());
        }
        income = ofFirst == null ? own : ofFirst.income;
    }

    private static double[] finalFactors(Outlook outlook, double[][] due, int time, Stages stages) {
        return IntStream.range(0, stages.count())
                .mapToDouble(stage -> {
                    Life life = stages.life(outlook.life(0, 0), stage);
                    return time > outlook.years()
                            ? 0
                            : due[time][outlook.stage(life.state(), life.yearsInState())] / outlook.share(life.state())
                                    - 1;
                })
                .toArray();
    }

    double income(int group) {
        return income[group];
    }

    double finalFactor(int group, int stage) {
        return finalFactors[group][stage];
    }
}
