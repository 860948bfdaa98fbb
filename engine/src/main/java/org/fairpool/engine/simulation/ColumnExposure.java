package org.fairpool.engine.simulation;

import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Life;
import org.fairpool.api.Outcome;
import org.fairpool.api.Sex;
import org.jspecify.annotations.Nullable;

/** One round of sharing as a rule sees it: a view of the engine's columns, in which loss = money × the cell's loss. */
final class ColumnExposure implements Exposure {
    private static final Set<String> ALWAYS_KNOWN = Set.of("age", "sex", "state", "yearsInPool");

    private final Lives lives;
    private final RiskClasses classes;
    private final int size;
    private final int states;
    private final int @Nullable [] places;
    private final double[] balances;
    private final double[] money;
    private final int[] cell;
    private final int[] end;
    private final LossTable table;
    private final double[] mean;
    private final double expectedTotal;
    private final double total;
    private final double allMoney;
    private volatile double @Nullable [] strainProducts;

    /**
     * Those who take part in a round. Each column has an entry for each of them.
     *
     * @param places their numbers in the pool; null when they are the whole pool
     */
    @SuppressWarnings("ArrayRecordComponent") // The engine's own columns, which must not be copied.
    record Columns(int size, int @Nullable [] places, double[] money, int[] cell, int[] end) {}

    ColumnExposure(Lives lives, double[] balances, Columns columns, LossTable table) {
        this.lives = lives;
        this.classes = lives.classes;
        this.balances = balances;
        this.size = columns.size();
        this.places = columns.places();
        this.money = columns.money();
        this.cell = columns.cell();
        this.end = columns.end();
        this.table = table;
        this.states = table.states;
        this.mean = table.mean;
        double expected = 0;
        double released = 0;
        double all = 0;
        double[] amount = table.amount;
        for (int from = 0; from < size; from += Sharing.STRETCH) {
            double partExpected = 0;
            double partReleased = 0;
            for (int member = from, to = Math.min(size, from + Sharing.STRETCH); member < to; member++) {
                double own = money[member];
                partExpected += own * mean[cell[member]];
                partReleased += own * amount[cell[member] * states + end[member]];
                all += own;
            }
            expected += partExpected;
            released += partReleased;
        }
        this.expectedTotal = expected;
        this.total = released;
        this.allMoney = all;
    }

    /** The sum of the money column. */
    double allMoney() {
        return allMoney;
    }

    /** The member's number in the whole pool. */
    int place(int member) {
        return places == null ? member : places[member];
    }

    Outcome outcome() {
        return new Outcome() {
            @Override
            public boolean died(int member) {
                return state(member) == states - 1;
            }

            @Override
            public double loss(int member) {
                return money(member) * table.amount[cell[member] * states + end[member]];
            }

            @Override
            public double total() {
                return total;
            }

            @Override
            public int state(int member) {
                return end[Objects.checkIndex(member, size)];
            }
        };
    }

    // The columns are longer than the pool, and what lies past its end must not be mistaken for a member.
    private double money(int member) {
        return money[Objects.checkIndex(member, size)];
    }

    private int riskClass(int member) {
        return table.riskClass[cell[Objects.checkIndex(member, size)]];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double balance(int member) {
        return balances[place(Objects.checkIndex(member, size))];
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
        return money(member) * mean[cell[member]];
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
        return money(member) * table.amount[cell[member] * states + Objects.checkIndex(endState, states)];
    }

    @Override
    public double probability(int member, int endState) {
        return classes.expected(riskClass(member))[endState];
    }

    @Override
    public double variance(int member) {
        return money(member) * money[member] * table.variance[cell[member]];
    }

    @Override
    public double deathStrain(int member) {
        return money(member) * table.strain[cell[member]];
    }

    @Override
    public double deathRateCovariance(int member, int other) {
        double[][] covariance = classes.covariance();
        return covariance == null ? 0 : covariance[riskClass(member)][riskClass(other)];
    }

    @Override
    public IntToDoubleFunction deathRateCovarianceTimes(IntToDoubleFunction x) {
        double[] products = productsByClass(x);
        return member -> products[riskClass(member)];
    }

    private double[] productsByClass(IntToDoubleFunction x) {
        double[] products = new double[classes.size()];
        double[][] covariance = classes.covariance();
        if (covariance != null) {
            double[] sums = new double[products.length];
            for (int member = 0; member < size; member++) {
                sums[riskClass(member)] += x.applyAsDouble(member);
            }
            for (int row = 0; row < sums.length; row++) {
                double product = 0;
                for (int column = 0; column < sums.length; column++) {
                    product += covariance[row][column] * sums[column];
                }
                products[row] = product;
            }
        }
        return products;
    }

    @Override
    public double systematicCovariance(int member) {
        double[] products = strainProducts;
        if (products == null) {
            products = productsByClass(this::deathStrain);
            strainProducts = products;
        }
        return deathStrain(member) * products[riskClass(member)];
    }

    @Override
    public boolean knows(String fact) {
        return ALWAYS_KNOWN.contains(fact) || lives.roster.facts.contains(fact);
    }

    @Override
    public double fact(String name, int member) {
        Life life = classes.life(riskClass(member));
        return switch (name) {
            case "age" -> life.age();
            case "sex" -> life.sex() == Sex.MALE ? 0 : 1;
            case "state" -> life.state();
            case "yearsInPool" -> lives.year - 1 - lives.groupOf(place(member)).joined();
            default -> {
                Double value = lives.groupOf(place(member)).facts().get(name);
                if (value == null) {
                    throw BadInputException.unknownFact(name);
                }
                yield value;
            }
        };
    }
}
