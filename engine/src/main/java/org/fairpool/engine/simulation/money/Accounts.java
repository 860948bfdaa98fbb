package org.fairpool.engine.simulation.money;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Account;
import org.fairpool.api.Outlook;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.roster.Cells;

/**
 * One contender's accounts, in columns beside the rows of {@link Lives}. It is also the one {@link Account} that plans
 * see, moved from row to row so that none is allocated.
 */
final class Accounts implements Account {
    /** By row: grown once the year is open, and what is left, or goes to the estate, once it is paid. */
    double[] balances;

    /** By row, the latest payment. */
    double[] payments;

    /** By group, the amount paid in, less withdrawals in earlier years. */
    final double[] stakes;

    /** By group, the share withdrawn at the end of this year. */
    final double[] withdrawn;

    private final Lives lives;
    private final Cells cells;
    private final List<Group> groups;
    private final Schedules schedules;
    private final double fee;

    // By group, since following its references would miss the cache. A group that shares the pool's return has NaN.
    private final double[] paidIn;
    private final double[] fixedReturn;
    private final double[] refundAtJoining;
    private final double[] deathBenefit;

    private final int[] withdrawing;
    private final boolean allShareReturn;
    private final int slots;
    private double[] memory = {};

    /** 1 if anyone has money back, and otherwise 0, so that the column is empty. */
    private final int refundWidth;

    private double[] refunds = {};

    /** By cell, a rate and the factor repriced at it for the end of this year; empty until a plan asks for one. */
    private double[] repriced = {};

    // The account that a plan sees.
    private int entered;
    private int row;
    private int time;
    private int yearsInPool;
    private double benefit;
    private int state;
    private double balance;

    Accounts(Lives lives, Schedules schedules, double fee) {
        this.lives = lives;
        this.cells = lives.roster().cells();
        this.groups = lives.roster().groups();
        this.schedules = schedules;
        this.fee = fee;
        this.paidIn = byGroup(Group::balance);
        this.fixedReturn = byGroup(group -> group.terms().fixedReturn().orElse(Double.NaN));
        this.refundAtJoining = byGroup(group -> group.terms().moneyBack() ? group.balance() : 0);
        this.deathBenefit = byGroup(group -> group.terms().deathBenefit());
        this.withdrawing = IntStream.range(0, groups.size())
                .filter(group -> !groups.get(group).terms().withdrawals().isEmpty())
                .toArray();
        this.allShareReturn = Arrays.stream(fixedReturn).allMatch(Double::isNaN);
        this.refundWidth = Arrays.stream(refundAtJoining).anyMatch(amount -> amount > 0) ? 1 : 0;
        this.slots = schedules.slots();
        this.stakes = paidIn.clone();
        this.withdrawn = new double[groups.size()];
        this.balances = new double[0];
        this.payments = new double[0];
    }

    private double[] byGroup(ToDoubleFunction<Group> term) {
        return groups.stream().mapToDouble(term).toArray();
    }

    /** Opens the accounts of those who have just joined, takes the fee, and grows every balance. */
    void open(double poolReturn) {
        Arrays.fill(repriced, Double.NaN);
        balances = lives.follow(balances, 1);
        payments = lives.follow(payments, 1);
        memory = lives.follow(memory, slots);
        refunds = lives.follow(refunds, refundWidth);
        int[] group = lives.groups();
        int from = lives.firstNewRow();
        int size = lives.size();
        double[] grown = balances;
        for (int each = from; each < size; each++) {
            grown[each] = paidIn[group[each]];
        }
        for (int each = from; each < size * refundWidth; each++) {
            refunds[each] = refundAtJoining[group[each]];
        }
        Arrays.fill(payments, from, size, 0);
        Arrays.fill(memory, from * slots, size * slots, 0);
        for (int each : withdrawing) {
            stakes[each] = lives.year() == 1 ? paidIn[each] : stakes[each];
            withdrawn[each] = lives.year() > groups.get(each).joined()
                    ? groups.get(each).terms().withdrawals().getOrDefault(lives.year(), 0.0)
                    : 0;
        }
        double growth = (1 - fee) * (1 + poolReturn);
        if (allShareReturn) {
            for (int each = 0; each < size; each++) {
                grown[each] *= growth;
            }
            return;
        }
        for (int each = 0; each < size; each++) {
            double own = fixedReturn[group[each]];
            grown[each] *= Double.isNaN(own) ? growth : (1 - fee) * (1 + own);
        }
    }

    /** Takes out the year's payments from refunds and its withdrawals from balances, and closes the accounts of the dead. */
    void close() {
        int[] group = lives.groups();
        for (int each = 0; each < lives.size() * refundWidth; each++) {
            refunds[each] = refunds[each] > payments[each] && refunds[each] > 0
                    ? (refunds[each] - payments[each]) * (1 - withdrawn[group[each]])
                    : 0;
        }
        for (int each = 0; each < lives.size() && hasWithdrawals(); each++) {
            balances[each] *= 1 - withdrawn[group[each]];
        }
        for (int each : withdrawing) {
            stakes[each] *= 1 - withdrawn[each];
        }
        lives.close(balances, 1);
        lives.close(payments, 1);
        lives.close(memory, slots);
        lives.close(refunds, refundWidth);
    }

    boolean hasWithdrawals() {
        return withdrawing.length > 0;
    }

    double paidIn(int group) {
        return paidIn[group];
    }

    /** What a row's estate is promised, beside any share of the balance. */
    double promised(int of) {
        return (refundWidth == 0 ? 0 : refunds[of]) + deathBenefit[lives.groups()[of]];
    }

    /** Whether a plan could not tell two rows apart at the start of the year. */
    boolean startAlike(int one, int other) {
        return lives.groups()[one] == lives.groups()[other]
                && lives.cells()[one] == lives.cells()[other]
                && balances[one] == balances[other]
                && payments[one] == payments[other]
                && promised(one) == promised(other)
                && lives.sinceAtStart(one) == lives.sinceAtStart(other)
                && Arrays.equals(memory, one * slots, (one + 1) * slots, memory, other * slots, (other + 1) * slots);
    }

    /** Moves to a group, at the start or the end of the year. */
    void enter(int group, int now) {
        entered = group;
        time = now;
        yearsInPool = now - schedules.joinedOf[group];
        benefit = deathBenefit[group];
    }

    /** The kind of that group. */
    Schedules.Kind kind() {
        return schedules.kindOf[entered];
    }

    /** Moves to a row of that group. */
    Account at(int of, int inState, double amount) {
        row = of;
        state = inState;
        balance = amount;
        return this;
    }

    @Override
    public int age() {
        return kind().ageAtJoining() + yearsInPool();
    }

    @Override
    public int state() {
        return state;
    }

    @Override
    public int yearsInState() {
        return time - (time == lives.year() ? lives.since(row) : lives.sinceAtStart(row));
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
        return stakes[entered];
    }

    @Override
    public double lastPayment() {
        return payments[row];
    }

    @Override
    public double refund() {
        return refundWidth == 0 ? 0 : refunds[row];
    }

    @Override
    public double deathBenefit() {
        return benefit;
    }

    @Override
    public Outlook outlook() {
        int cell = lives.cells()[row];
        return lives.chances()
                .outlooks()
                .of(
                        time == lives.year() ? cells.next(cell, state) : cell,
                        time,
                        kind().entrant().outlook());
    }

    @Override
    public double annuityDue(double rate) {
        if (time != lives.year()) {
            return Account.super.annuityDue(rate);
        }
        int at = 2 * cells.next(lives.cells()[row], state);
        if (at >= repriced.length || repriced[at] != rate) {
            reprice(at, rate);
        }
        return repriced[at + 1];
    }

    private void reprice(int at, double rate) {
        if (repriced.length == 0) {
            repriced = new double[2 * cells.count()];
            Arrays.fill(repriced, Double.NaN);
        }
        repriced[at + 1] = Account.super.annuityDue(rate);
        repriced[at] = rate;
    }

    @Override
    public double recall(int slot) {
        return memory[row * slots + Objects.checkIndex(slot, kind().slots())];
    }

    @Override
    public void remember(int slot, double value) {
        memory[row * slots + Objects.checkIndex(slot, kind().slots())] = value;
    }
}
