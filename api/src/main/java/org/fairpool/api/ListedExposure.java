package org.fairpool.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An exposure made of {@link Member}s. One with fewer end states than the others has no chance of the rest. */
final class ListedExposure implements Exposure {
    private final Member[] members;
    private final double @Nullable [][] covariance;
    private final int states;
    private final double expectedTotal;

    /** A rule may ask once for each member. */
    private final Map<String, Boolean> known = new ConcurrentHashMap<>();

    private volatile @Nullable IntToDoubleFunction strainProducts;

    ListedExposure(List<Member> members, double @Nullable [][] covariance) {
        this.members = members.toArray(Member[]::new);
        this.covariance = covariance == null ? null : checkedCopy(covariance, members);
        int most = 2;
        double sum = 0;
        for (Member member : this.members) {
            most = Math.max(most, member.loss().states());
            sum += member.loss().mean();
        }
        this.states = most;
        this.expectedTotal = sum;
    }

    private static double[][] checkedCopy(double[][] covariance, List<Member> members) {
        for (double[] row : covariance) {
            if (row.length != covariance.length || !Arrays.stream(row).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("the covariance must be a square matrix of finite numbers");
            }
        }
        for (Member member : members) {
            if (member.riskClass() < 0 || member.riskClass() >= covariance.length) {
                throw new IllegalArgumentException("the covariance has no row for class " + member.riskClass());
            }
        }
        return Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public int size() {
        return members.length;
    }

    @Override
    public double balance(int member) {
        return members[member].balance();
    }

    @Override
    public double lossOnDeath(int member) {
        return loss(member, states - 1);
    }

    @Override
    public double deathProbability(int member) {
        return probability(member, states - 1);
    }

    @Override
    public double expectedLoss(int member) {
        return members[member].loss().mean();
    }

    @Override
    public double expectedTotal() {
        return expectedTotal;
    }

    @Override
    public int states() {
        return states;
    }

    @Override
    public double loss(int member, int endState) {
        Loss loss = members[member].loss();
        int own = ownState(loss, endState);
        return own < 0 ? 0 : loss.amount(own);
    }

    @Override
    public double probability(int member, int endState) {
        Loss loss = members[member].loss();
        int own = ownState(loss, endState);
        return own < 0 ? 0 : loss.probability(own);
    }

    private int ownState(Loss loss, int endState) {
        int death = loss.states() - 1;
        if (Objects.checkIndex(endState, states) == states - 1) {
            return death;
        }
        return endState < death ? endState : -1;
    }

    @Override
    public double variance(int member) {
        return members[member].loss().variance();
    }

    @Override
    public double deathStrain(int member) {
        return members[member].loss().deathStrain();
    }

    @Override
    public double deathRateCovariance(int member, int other) {
        return covariance == null ? 0 : covariance[members[member].riskClass()][members[other].riskClass()];
    }

    @Override
    public IntToDoubleFunction deathRateCovarianceTimes(IntToDoubleFunction x) {
        if (covariance == null) {
            return member -> 0;
        }
        double[] sums = new double[covariance.length];
        for (int member = 0; member < members.length; member++) {
            sums[members[member].riskClass()] += x.applyAsDouble(member);
        }
        double[] products = new double[sums.length];
        for (int row = 0; row < sums.length; row++) {
            for (int column = 0; column < sums.length; column++) {
                products[row] += covariance[row][column] * sums[column];
            }
        }
        return member -> products[members[member].riskClass()];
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
        return known.computeIfAbsent(
                fact,
                name -> Arrays.stream(members).allMatch(member -> member.facts().containsKey(name)));
    }

    @Override
    public double fact(String name, int member) {
        Double value = members[member].facts().get(name);
        if (value == null) {
            throw BadInputException.unknownFact(name);
        }
        return value;
    }
}
