package org.fairpool.engine.simulation;

import java.util.Objects;
import org.fairpool.api.Account;

/** The one {@link Account} of a ledger, moved from survivor to survivor so that none is allocated. */
final class AccountCursor implements Account {
    int member;
    int state;
    double balance;

    private final int[] since;
    private final double[] lastPayments;
    private final double[] memory;
    private final int stride;
    private int year;
    private int age;
    private int yearsInPool;
    private int slots;
    private double stake;

    /** A cursor over columns; {@code memory} has {@code stride} entries for each member. */
    AccountCursor(int[] since, double[] lastPayments, double[] memory, int stride) {
        this.since = since;
        this.lastPayments = lastPayments;
        this.memory = memory;
        this.stride = stride;
    }

    /** Moves to a group at the end of a year. */
    void enter(int joined, int ageAtJoining, int poolYear, double groupStake, int groupSlots) {
        year = poolYear;
        yearsInPool = poolYear - joined;
        age = ageAtJoining + yearsInPool;
        stake = groupStake;
        slots = groupSlots;
    }

    @Override
    public int age() {
        return age;
    }

    @Override
    public int state() {
        return state;
    }

    @Override
    public int yearsInState() {
        return year - since[member];
    }

    @Override
    public int yearsInPool() {
        return yearsInPool;
    }

    @Override
    public double balance() {
        return balance;
    }

    @Override
    public double stake() {
        return stake;
    }

    @Override
    public double lastPayment() {
        return lastPayments[member];
    }

    @Override
    public double recall(int slot) {
        return memory[member * stride + Objects.checkIndex(slot, slots)];
    }

    @Override
    public void remember(int slot, double value) {
        memory[member * stride + Objects.checkIndex(slot, slots)] = value;
    }
}
