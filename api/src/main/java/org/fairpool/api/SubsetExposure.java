package org.fairpool.api;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A view of some members of a pool as a pool of their own. */
final class SubsetExposure implements Exposure {
    private final Exposure whole;
    private final int[] members;
    private final double expectedTotal;
    private volatile @Nullable IntToDoubleFunction strainProducts;

    SubsetExposure(Exposure whole, int[] members) {
        this.whole = whole;
        this.members = members;
        double sum = 0;
        for (int member : members) {
            sum += whole.expectedLoss(member);
        }
        this.expectedTotal = sum;
    }

    @Override
    public int size() {
        return members.length;
    }

    @Override
    public double expectedTotal() {
        return expectedTotal;
    }

    @Override
    public int states() {
        return whole.states();
    }

    @Override
    public double balance(int member) {
        return whole.balance(members[member]);
    }

    @Override
    public double lossOnDeath(int member) {
        return whole.lossOnDeath(members[member]);
    }

    @Override
    public double deathProbability(int member) {
        return whole.deathProbability(members[member]);
    }

    @Override
    public double expectedLoss(int member) {
        return whole.expectedLoss(members[member]);
    }

    @Override
    public double variance(int member) {
        return whole.variance(members[member]);
    }

    @Override
    public double deathStrain(int member) {
        return whole.deathStrain(members[member]);
    }

    @Override
    public double loss(int member, int endState) {
        return whole.loss(members[member], endState);
    }

    @Override
    public double probability(int member, int endState) {
        return whole.probability(members[member], endState);
    }

    @Override
    public double deathRateCovariance(int member, int other) {
        return whole.deathRateCovariance(members[member], members[other]);
    }

    @Override
    public IntToDoubleFunction deathRateCovarianceTimes(IntToDoubleFunction x) {
        double[] spread = new double[whole.size()];
        for (int member = 0; member < members.length; member++) {
            spread[members[member]] += x.applyAsDouble(member);
        }
        IntToDoubleFunction products = whole.deathRateCovarianceTimes(member -> spread[member]);
        return member -> products.applyAsDouble(members[member]);
    }

    @Override
    public double systematicCovariance(int member) {
        IntToDoubleFunction products = strainProducts;
        if (products == null) {
            products = deathRateCovarianceTimes(this::deathStrain);
            strainProducts = products;
        }
        return deathStrain(member) * products.applyAsDouble(member);
    }

    @Override
    public boolean knows(String fact) {
        return whole.knows(fact);
    }

    @Override
    public double fact(String name, int member) {
        return whole.fact(name, members[member]);
    }
}
