package org.fairpool.engine.settlement;

import com.google.common.base.Suppliers;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.fairpool.api.Exposure;

/** One round of a real year as rules see it. */
final class RegisterExposure implements Exposure {
    final Losses losses;
    final RandomRates rates;
    private final double[] balances;
    private final Facts facts;
    private final PoolYear year;
    private final double expectedTotal;
    private final Supplier<IntToDoubleFunction> strainProducts;

    RegisterExposure(double[] balances, Losses losses, RandomRates rates, Facts facts, PoolYear year) {
        this.balances = balances;
        this.losses = losses;
        this.rates = rates;
        this.facts = facts;
        this.year = year;
        this.expectedTotal = sum(losses::mean);
        this.strainProducts = Suppliers.memoize(() -> rates.times(losses::deathStrain));
    }

    @Override
    public RegisterExposure withReserve(double reserve) {
        return reserve == reserve()
                ? this
                : new RegisterExposure(balances, losses, rates, facts, year.withReserve(reserve));
    }

    /** The same members with other chances, or another covariance. */
    RegisterExposure with(Losses otherLosses, RandomRates otherRates) {
        return new RegisterExposure(balances, otherLosses, otherRates, facts, year);
    }

    @Override
    public int size() {
        return losses.size();
    }

    @Override
    public int states() {
        return losses.states();
    }

    @Override
    public double balance(int member) {
        return balances[member];
    }

    @Override
    public double lossOnDeath(int member) {
        return losses.amount(member, losses.states() - 1);
    }

    @Override
    public double deathStrain(int member) {
        return losses.deathStrain(member);
    }

    @Override
    public double loss(int member, int endState) {
        return losses.amount(member, endState);
    }

    @Override
    public double deathProbability(int member) {
        return losses.probability(member, losses.states() - 1);
    }

    @Override
    public double probability(int member, int endState) {
        return losses.probability(member, endState);
    }

    @Override
    public double expectedLoss(int member) {
        return losses.mean(member);
    }

    @Override
    public double expectedTotal() {
        return expectedTotal;
    }

    @Override
    public double variance(int member) {
        return losses.variance(member);
    }

    @Override
    public double deathRateCovariance(int member, int other) {
        return rates.between(member, other);
    }

    @Override
    public IntToDoubleFunction deathRateCovarianceTimes(IntToDoubleFunction x) {
        return rates.times(x);
    }

    @Override
    public double systematicCovariance(int member) {
        return losses.deathStrain(member) * strainProducts.get().applyAsDouble(member);
    }

    @Override
    public boolean knows(String fact) {
        return facts.knows(fact);
    }

    @Override
    public double fact(String name, int member) {
        return facts.values(name)[member];
    }

    @Override
    public double reserve() {
        return year.reserve();
    }

    @Override
    public int year() {
        return year.year();
    }

    @Override
    public double poolReturn() {
        return year.poolReturn();
    }

    @Override
    public double expectedReturn() {
        return year.expectedReturn();
    }
}
