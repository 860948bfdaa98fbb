package org.fairpool.engine.insurance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;

/**
 * The exact value of a {@link Contract}, by recursions on means and central variances: Zhang (2016), chapter 3. Lives
 * are independent, follow the model's best estimate, and each draws its first state from the starting mix. The work
 * does not depend on the number of policies. Immutable.
 */
public final class Valuation {
    private final Contract contract;
    private final Chain chain;
    private final Statuses statuses;
    private final Moments benefit;
    private final double netPremium;
    private final double[] premiums;
    private final CashFlows cashFlows;
    private final List<PolicyYear> years;

    private Valuation(Contract contract) {
        this.contract = contract;
        this.chain = new Chain(contract.outlook(), contract.term(), contract.startShares());
        this.statuses = new Statuses(contract.basis(), chain);
        double[] paid = Arrays.stream(contract.discountByState())
                .map(discount -> 1 - discount)
                .toArray();
        CashFlows perUnit = new CashFlows(chain, contract, paid);
        this.benefit = atIssue(perUnit::benefit);
        this.netPremium = benefit.mean()
                / atIssue((t, node) -> perUnit.payment(Flow.PREMIUMS, t, node)).mean();
        this.premiums = Arrays.stream(paid).map(share -> share * premium()).toArray();
        this.cashFlows = new CashFlows(chain, contract, premiums);
        this.years = layOutYears();
    }

    /**
     * Values a contract.
     *
     * @throws BadInputException if the model has no rates for a year of the term
     */
    public static Valuation of(Contract contract) {
        return new Valuation(contract);
    }

    /** The contract that was valued. */
    public Contract contract() {
        return contract;
    }

    /** The yearly premium before discounts and without the loading, by the equivalence principle. */
    public double netPremium() {
        return netPremium;
    }

    /** The yearly premium before discounts: the net premium times 1 + the loading. Reserves and surplus use it. */
    public double premium() {
        return netPremium * (1 + contract.loading());
    }

    /** The yearly premium after each status's discount. Sub-levels stand apart only where their discounts differ. */
    public Map<String, Double> premiums() {
        Basis basis = contract.basis();
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int state = 0; state < premiums.length; state++) {
            String status = basis.status(state);
            double own = premiums[state];
            boolean shared = IntStream.range(0, premiums.length)
                    .allMatch(other -> !basis.status(other).equals(status) || premiums[other] == own);
            byName.put(shared ? status : basis.states().get(state), own);
        }
        return Collections.unmodifiableMap(byName);
    }

    /** The value at issue of one policy's benefits. */
    public Moments benefit() {
        return benefit;
    }

    /** The contract at each time from 0 to the term. */
    public List<PolicyYear> years() {
        return years;
    }

    /** The portfolio's payments and their covariances. */
    public CashFlows cashFlows() {
        return cashFlows;
    }

    /** The share of survivors whose premium due at a time is below an amount; empty if none is due. */
    OptionalDouble shareBelow(int t, double amount) {
        return t == chain.term()
                ? OptionalDouble.empty()
                : overSurvivors(t, node -> premiums[chain.state(node)] < amount ? 1 : 0);
    }

    private Moments atIssue(Chain.Amount payment) {
        Moments[] values = chain.discounted(payment, 1 + contract.interest())[0];
        return Moments.mixture(chain.occupancy(0), node -> values[node].mean(), node -> values[node].variance());
    }

    private List<PolicyYear> layOutYears() {
        double growth = 1 + contract.interest();
        Moments[][] past = chain.accumulated((t, node) -> cashFlows.payment(Flow.NET, t, node), growth);
        Moments[][] future = chain.discounted((t, node) -> -cashFlows.payment(Flow.NET, t, node), growth);
        List<PolicyYear> all = new ArrayList<>();
        double[] withoutDeaths = chain.occupancy(0);
        for (int t = 0; t <= chain.term(); t++) {
            withoutDeaths = t == 0 ? withoutDeaths : chain.moveWithoutDeaths(t - 1, withoutDeaths);
            all.add(year(t, past[t], future[t], withoutDeaths));
        }
        return List.copyOf(all);
    }

    /** Given the node, past and future are independent, so their variances add. */
    private PolicyYear year(int t, Moments[] past, Moments[] future, double[] withoutDeaths) {
        IntToDoubleFunction gain = node -> past[node].mean() - cashFlows.payment(Flow.DEATH_BENEFITS, t, node);
        IntToDoubleFunction reserve = node -> chain.alive(node) ? future[node].mean() : 0;
        IntToDoubleFunction surplus = node -> gain.applyAsDouble(node) - reserve.applyAsDouble(node);
        // Summing the nodes' surpluses would leave rounding noise where the mean is exactly 0.
        double meanSurplus =
                contract.policies() * contract.loading() * benefit.mean() * StrictMath.pow(1 + contract.interest(), t);
        Moments stochastic = portfolio(t, surplus, node -> past[node].variance() + future[node].variance());
        Moments accounting = portfolio(t, surplus, node -> past[node].variance());
        boolean last = t == chain.term();
        return new PolicyYear(
                t,
                contract.policies() * statuses.living(chain.occupancy(t)),
                statuses.shares(chain.occupancy(t)),
                statuses.shares(withoutDeaths),
                statuses.averages(t, reserve),
                last ? OptionalDouble.of(contract.endowment()) : overSurvivors(t, reserve),
                last ? OptionalDouble.empty() : overSurvivors(t, node -> premiums[chain.state(node)]),
                portfolio(t, gain, node -> past[node].variance()),
                portfolio(t, reserve, node -> future[node].variance()),
                portfolio(t, reserve, node -> 0),
                new Moments(meanSurplus, stochastic.variance()),
                new Moments(meanSurplus, accounting.variance()));
    }

    private Moments portfolio(int t, IntToDoubleFunction mean, IntToDoubleFunction variance) {
        return Moments.mixture(chain.occupancy(t), mean, variance).copies(contract.policies());
    }

    private OptionalDouble overSurvivors(int t, IntToDoubleFunction amount) {
        double[] living = Arrays.copyOf(chain.occupancy(t), chain.claim());
        return statuses.living(living) > 0
                ? OptionalDouble.of(Moments.mixture(living, amount, node -> 0).mean())
                : OptionalDouble.empty();
    }
}
