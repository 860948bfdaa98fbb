package org.fairpool.engine.simulation.money;

import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Life;
import org.fairpool.api.Outcome;
import org.fairpool.api.Sex;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.lives.LossTable;
import org.fairpool.engine.simulation.lives.RiskClasses;
import org.jspecify.annotations.Nullable;

/** A {@link Round} as a rule sees it. */
final class ColumnExposure implements Exposure {
    private static final Set<String> ALWAYS_KNOWN = Set.of("age", "sex", "state", "yearsInPool");

    private final Lives lives;
    private final RiskClasses classes;
    private final Round round;
    private final PoolYear year;
    private final int rows;
    private final int members;
    private final int states;
    private final double[] balances;
    private final double[] money;
    private final int[] entry;
    private final int[] end;
    private final LossTable table;
    private final double expectedTotal;
    private final double total;
    private final double allMoney;
    private volatile double @Nullable [] strainProducts;

    /** By row, the number after that of its last twin. Made when a rule first asks about a twin. */
    private volatile int @Nullable [] twinEnds;

    ColumnExposure(Lives lives, double[] balances, Round round, PoolYear year) {
        this.lives = lives;
        this.classes = lives.chances().classes();
        this.balances = balances;
        this.round = round;
        this.year = year;
        this.rows = round.size();
        this.money = round.money();
        this.entry = round.entry();
        this.end = round.end();
        this.table = round.table();
        this.states = table.states();
        int[] counts = round.counts();
        double expected = 0;
        double released = 0;
        double all = 0;
        for (int from = 0; from < rows; from += Round.STRETCH) {
            double partExpected = 0;
            double partReleased = 0;
            for (int row = from, to = Math.min(rows, from + Round.STRETCH); row < to; row++) {
                double own = counts == null ? money[row] : counts[row] * money[row];
                partExpected += own * table.mean(entry[row]);
                partReleased += own * table.amount(entry[row], end[row]);
                all += own;
            }
            expected += partExpected;
            released += partReleased;
        }
        int people = counts == null ? rows : 0;
        for (int row = 0; counts != null && row < rows; row++) {
            people += counts[row];
        }
        this.members = people;
        this.expectedTotal = expected;
        this.total = released;
        this.allMoney = all;
    }

    Round round() {
        return round;
    }

    /** The sum of the money column. */
    double allMoney() {
        return allMoney;
    }

    Outcome outcome() {
        return new Outcome() {
            @Override
            public boolean died(int member) {
                return state(member) == states - 1;
            }

            @Override
            public double loss(int member) {
                int row = row(member);
                return money[row] * table.amount(entry[row], end[row]);
            }

            @Override
            public double total() {
                return total;
            }

            @Override
            public int state(int member) {
                return end[row(member)];
            }
        };
    }

    // The columns are longer than the pool, and what lies past its end must not be mistaken for a member.
    private int row(int member) {
        return member < rows ? member : rowOfTwin(Objects.checkIndex(member, members));
    }

    private int rowOfTwin(int member) {
        int[] ends = twinEnds;
        if (ends == null) {
            ends = new int[rows];
            for (int row = 0; row < rows; row++) {
                ends[row] = (row == 0 ? rows : ends[row - 1]) + round.count(row) - 1;
            }
            twinEnds = ends;
        }
        int low = 0;
        int high = rows - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] <= member) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int riskClass(int member) {
        return table.riskClass(entry[row(member)]);
    }

    /** The group of a member. */
    Group group(int member) {
        return lives.roster().groups().get(lives.groups()[round.place(row(member))]);
    }

    @Override
    public int size() {
        return members;
    }

    @Override
    public int distinct() {
        return rows;
    }

    @Override
    public int count(int member) {
        return round.count(Objects.checkIndex(member, rows));
    }

    @Override
    public double reserve() {
        return year.reserve();
    }

    @Override
    public int year() {
        return lives.year();
    }

    @Override
    public double poolReturn() {
        return year.poolReturn();
    }

    @Override
    public double expectedReturn() {
        return year.expectedReturn();
    }

    @Override
    public double balance(int member) {
        return balances[round.place(row(member))];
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
        int row = row(member);
        return money[row] * table.mean(entry[row]);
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
        int row = row(member);
        return money[row] * table.amount(entry[row], Objects.checkIndex(endState, states));
    }

    @Override
    public double probability(int member, int endState) {
        return classes.expected(riskClass(member))[endState];
    }

    @Override
    public double variance(int member) {
        int row = row(member);
        return money[row] * money[row] * table.variance(entry[row]);
    }

    @Override
    public double deathStrain(int member) {
        int row = row(member);
        return money[row] * table.strain(entry[row]);
    }

    @Override
    public double deathRateCovariance(int member, int other) {
        return classes.covariance(riskClass(member), riskClass(other));
    }

    @Override
    public IntToDoubleFunction deathRateCovarianceTimes(IntToDoubleFunction x) {
        double[] products = productsByClass(x);
        return member -> products[riskClass(member)];
    }

    private double[] productsByClass(IntToDoubleFunction x) {
        double[] sums = classes.byClass();
        for (int row = 0; classes.areRandom() && row < rows; row++) {
            sums[riskClass(row)] += round.count(row) * x.applyAsDouble(row);
        }
        return classes.covarianceTimes(sums);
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
        return ALWAYS_KNOWN.contains(fact) || lives.roster().facts().contains(fact);
    }

    @Override
    public double fact(String name, int member) {
        Life life = classes.life(riskClass(member));
        return switch (name) {
            case "age" -> life.age();
            case "sex" -> life.sex() == Sex.MALE ? 0 : 1;
            case "state" -> life.state();
            case "yearsInPool" -> lives.year() - 1 - group(member).joined();
            default -> own(name, member);
        };
    }

    private double own(String name, int member) {
        Double value = group(member).facts().get(name);
        if (value == null) {
            throw BadInputException.unknownFact(name);
        }
        if (!year.factsAsked().contains(name)) {
            year.factsAsked().add(name);
        }
        return value;
    }
}
