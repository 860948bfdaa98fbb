package org.fairpool.engine.settlement;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Exposure;

/** A register as rules see it: two end states, alive and dead, of which only death releases money. */
final class RegisterExposure implements Exposure {
    private static final int DEAD = 1;
    private static final double ROUNDING = 1e-12;

    private final double[] balances;
    private final double[] atRisk;
    private final double[] q;
    private final RandomRates rates;
    private final Facts facts;
    private final double expectedTotal;
    private final IntToDoubleFunction strainProducts;

    RegisterExposure(double[] balances, double[] atRisk, double[] q, RandomRates rates, Facts facts) {
        this.balances = balances;
        this.atRisk = atRisk;
        this.q = q;
        this.rates = rates;
        this.facts = facts;
        this.expectedTotal = sum(this::expectedLoss);
        this.strainProducts = rates.times(this::deathStrain);
    }

    @Override
    public int size() {
        return q.length;
    }

    @Override
    public int states() {
        return DEAD + 1;
    }

    @Override
    public double balance(int member) {
        return balances[member];
    }

    @Override
    public double lossOnDeath(int member) {
        return atRisk[member];
    }

    @Override
    public double deathStrain(int member) {
        return atRisk[member];
    }

    @Override
    public double loss(int member, int endState) {
        return Objects.checkIndex(endState, states()) * atRisk[member];
    }

    @Override
    public double deathProbability(int member) {
        return q[member];
    }

    @Override
    public double probability(int member, int endState) {
        return Objects.checkIndex(endState, states()) == DEAD ? q[member] : 1 - q[member];
    }

    @Override
    public double expectedLoss(int member) {
        return q[member] < ROUNDING ? 0 : atRisk[member] * q[member];
    }

    @Override
    public double expectedTotal() {
        return expectedTotal;
    }

    @Override
    public double variance(int member) {
        double ofDeath = q[member] * (1 - q[member]);
        return ofDeath < ROUNDING * ROUNDING ? 0 : atRisk[member] * atRisk[member] * ofDeath;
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
        return atRisk[member] * strainProducts.applyAsDouble(member);
    }

    @Override
    public boolean knows(String fact) {
        return facts.knows(fact);
    }

    @Override
    public double fact(String name, int member) {
        return facts.values(name)[member];
    }
}
