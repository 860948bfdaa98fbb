package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Survivor;
import org.fairpool.api.YearRates;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.GroupTerms;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.pool.Shock;
import org.fairpool.engine.simulation.random.RandomStream;

/** One member or couple of the plain loop: a {@link Survivor}, with the chances and the fate of their year. */
final class PlainPerson {
    final Group group;
    final Entrant entrant;
    final double firstPayment;
    Survivor account;

    // This year's.
    Survivor.Year year;
    double[] expected;
    double[] actual;
    int end;

    private final Scenario scenario;
    private final long key;
    private final Outlook fair;
    private final double[][] fairFactors;

    PlainPerson(Scenario scenario, Group group, int index) {
        this.scenario = scenario;
        this.group = group;
        this.key = RandomStream.child(RandomStream.child(RandomStream.keyOf(group.id()), group.joined()), index);
        GroupTerms terms = group.terms();
        this.entrant = scenario.entrant(scenario.population().pricing(), group.life(), terms.spouse(), group.joined());
        Plan plan = scenario.planOf(group);
        this.account = Survivor.joining(entrant, plan.plugin().schedule(plan.arguments(), entrant), group.balance())
                .withBenefits(terms.moneyBack() ? group.balance() : 0, terms.deathBenefit(), terms.deathBenefitShare());
        this.fair = scenario.entrant(scenario.population().basis(), group.life(), terms.spouse(), group.joined())
                .outlook();
        this.fairFactors = fair.annuityDue(t -> (1 + entrant.interest(t)) / (1 + entrant.inflation(t)) - 1);
        begin(
                group.joined() + 1,
                scenario.returns().expected(group.joined() + 1),
                scenario.population().pricing()::bestEstimate);
        this.firstPayment = fair.years() == 0
                ? Double.NaN
                : year.survive(account.state(), year.expectedBalance(account.state()))
                                .lastPayment()
                        / (1 + entrant.inflation(1));
    }

    /** The real factor in arrears by the true model, per unit of what their state is paid. */
    double fairFactor() {
        return fairFactors[account.yearsInPool()][fair.stage(account.state(), account.yearsInState())]
                        / fair.share(account.state())
                - 1;
    }

    double yardstick() {
        return 1
                / (fairFactors[0][
                                fair.stage(
                                        entrant.life().state(), entrant.life().yearsInState())]
                        - 1);
    }

    private Optional<CoupleBasis> couple() {
        return Optional.of(entrant.basis())
                .filter(CoupleBasis.class::isInstance)
                .map(CoupleBasis.class::cast);
    }

    /** The member and any spouse, as a model sees them; null for one who is dead. */
    List<Life> lives(Basis basis) {
        Life now = group.life().after(account.yearsInPool());
        if (couple().isEmpty()) {
            return List.of(
                    now.inState(account.state(), Math.min(account.yearsInState(), basis.memory(account.state()))));
        }
        Life second = group.terms().spouse().orElseThrow().beside(group.life()).after(account.yearsInPool());
        BiFunction<Life, Integer, Life> inState = (life, state) ->
                state < 0 ? null : life.inState(state, Math.min(life.yearsInState(), basis.memory(state)));
        return Arrays.asList(
                inState.apply(now, couple().get().memberState(account.state())),
                inState.apply(second, couple().get().spouseState(account.state())));
    }

    static boolean isAtRisk(Life life) {
        return life != null && life.age() < StandIns.CLOSING_AGE;
    }

    double[] chances(Life life, YearRates rates, double factor) {
        double[] row = new double[scenario.population().basis().states().size()];
        int death = row.length - 1;
        if (isAtRisk(life)) {
            rates.expected(life, row);
            double q = Math.min(1, factor * row[death]);
            double survival = 1 - row[death];
            Arrays.setAll(row, state -> state == death ? q : row[state] * (1 - q) / survival);
        } else {
            row[death] = 1;
        }
        return row;
    }

    /** A couple's chances, pair of end states by pair. */
    private double[] chances(List<Life> lives, YearRates rates, double factor) {
        double[] first = chances(lives.get(0), rates, factor);
        if (lives.size() == 1) {
            return first;
        }
        double[] second = chances(lives.get(1), rates, factor);
        double covariance = lives.stream().allMatch(PlainPerson::isAtRisk)
                ? rates.deathCovariance()
                        .map(f -> f.applyAsDouble(lives.get(0), lives.get(1)))
                        .orElse(0.0)
                : 0;
        int death = first.length - 1;
        double[] row = new double[couple().orElseThrow().death() + 1];
        for (int i = 0; i <= death; i++) {
            for (int j = 0; j <= death; j++) {
                double slopes = covariance == 0
                        ? 0
                        : (i == death ? 1 : -first[i] / (1 - first[death]))
                                * (j == death ? 1 : -second[j] / (1 - second[death]));
                row[couple().get().state(i == death ? -1 : i, j == death ? -1 : j)] =
                        first[i] * second[j] + slopes * covariance;
            }
        }
        return row;
    }

    double grown(double marketReturn) {
        return account.balance()
                * (1 - scenario.fee())
                * (1 + group.terms().fixedReturn().orElse(marketReturn));
    }

    void begin(int number, double marketReturn, YearRates rates) {
        expected = chances(lives(scenario.population().pricing()), rates, 1);
        List<Double> factors = group.terms().healthFactorsIn(number);
        double[] byState = IntStream.range(0, factors.isEmpty() ? 0 : expected.length - 1)
                .mapToDouble(state -> factors.get(
                        couple().map(basis -> basis.payeeState(state)).orElse(state)))
                .toArray();
        year = account.year(grown(marketReturn), expected, byState);
        rates.revisedBasis()
                .ifPresent(revised -> year = year.revisedTo(
                        couple().<Basis>map(basis -> basis.under(revised)).orElse(revised)));
    }

    void draw(int path, int number, YearRates rates) {
        double factor = group.terms().mortality();
        for (Shock shock : scenario.population().shocks()) {
            factor *= number >= shock.from() && number <= shock.to() ? shock.mortality() : 1;
        }
        actual = chances(lives(scenario.population().basis()), rates::actual, factor);
        if (group.terms().follows().isPresent() && account.age() < StandIns.CLOSING_AGE) {
            Map.Entry<Integer, Integer> entry = group.terms().follows().get().floorEntry(number);
            actual = new double[actual.length];
            actual[entry == null ? group.life().state() : entry.getValue()] = 1;
        }
        long bits = RandomStream.mix(
                key + RandomStream.child(RandomStream.Purpose.HEALTH.key(scenario.seed(), path), number));
        double draw = (bits >>> 11) * 0x1p-53;
        int[] order = IntStream.concat(
                        IntStream.of(actual.length - 1, account.state()), IntStream.range(0, actual.length))
                .distinct()
                .toArray();
        for (int i = 0; draw >= 0; i++) {
            end = order[i];
            draw -= actual[end];
        }
    }

    boolean died() {
        return end == actual.length - 1;
    }
}
