package org.fairpool.api;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A view of some members of a pool as a pool of their own, in which each may stand for several. */
final class SubsetExposure implements Exposure {
    /** What a rule knows of the year beside its members. */
    record PoolYear(double reserve, int year, double poolReturn, double expectedReturn) {}

    private final Exposure whole;
    private final int[] members;
    private final Twins twins;
    private final PoolYear poolYear;
    private final double expectedTotal;
    private volatile @Nullable IntToDoubleFunction strainProducts;

    private SubsetExposure(Exposure whole, int[] members, Twins twins, PoolYear poolYear) {
        this.whole = whole;
        this.members = members;
        this.twins = twins;
        this.poolYear = poolYear;
        double sum = 0;
        for (int member = 0; member < members.length; member++) {
            sum += twins.count(member) * whole.expectedLoss(members[member]);
        }
        this.expectedTotal = sum;
    }

    static Exposure of(Exposure whole, int[] members, Twins twins) {
        return new SubsetExposure(
                whole, members, twins, new PoolYear(0, whole.year(), whole.poolReturn(), whole.expectedReturn()));
    }

    static Exposure all(Exposure whole, Twins twins, PoolYear poolYear) {
        return new SubsetExposure(whole, IntStream.range(0, whole.distinct()).toArray(), twins, poolYear);
    }

    private int place(int member) {
        return members[twins.standIn(member)];
    }

    @Override
    public int distinct() {
        return members.length;
    }

    @Override
    public int count(int member) {
        return twins.count(member);
    }

    @Override
    public double reserve() {
        return poolYear.reserve();
    }

    @Override
    public int year() {
        return poolYear.year();
    }

    @Override
    public double poolReturn() {
        return poolYear.poolReturn();
    }

    @Override
    public double expectedReturn() {
        return poolYear.expectedReturn();
    }

    @Override
    public int size() {
        return twins.size();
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
        return whole.balance(place(member));
    }

    @Override
    public double lossOnDeath(int member) {
        return whole.lossOnDeath(place(member));
    }

    @Override
    public double deathProbability(int member) {
        return whole.deathProbability(place(member));
    }

    @Override
    public double expectedLoss(int member) {
        return whole.expectedLoss(place(member));
    }

    @Override
    public double variance(int member) {
        return whole.variance(place(member));
    }

    @Override
    public double deathStrain(int member) {
        return whole.deathStrain(place(member));
    }

    @Override
    public double loss(int member, int endState) {
        return whole.loss(place(member), endState);
    }

    @Override
    public double probability(int member, int endState) {
        return whole.probability(place(member), endState);
    }

    @Override
    public double deathRateCovariance(int member, int other) {
        return whole.deathRateCovariance(place(member), place(other));
    }

    @Override
    public IntToDoubleFunction deathRateCovarianceTimes(IntToDoubleFunction x) {
        // The whole pool takes a distinct member's term for each of their twins too.
        Twins ofWhole = Twins.of(whole);
        double[] spread = new double[whole.distinct()];
        for (int member = 0; member < members.length; member++) {
            int standIn = ofWhole.standIn(members[member]);
            spread[standIn] += count(member) * x.applyAsDouble(member) / ofWhole.count(standIn);
        }
        IntToDoubleFunction products = whole.deathRateCovarianceTimes(member -> spread[member]);
        return member -> products.applyAsDouble(place(member));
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
        return whole.fact(name, place(member));
    }
}
