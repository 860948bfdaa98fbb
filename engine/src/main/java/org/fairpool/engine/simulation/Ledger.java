package org.fairpool.engine.simulation;

import java.util.Arrays;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Schedule;
import org.fairpool.engine.simulation.RandomStream.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * One contender's money on one path: growth, sharing and payment. Its columns run beside those of {@link Lives}, and
 * close over the dead in the same way. Between years a balance already holds the coming year's fee and growth, which
 * saves a pass.
 */
final class Ledger {
    /** A payment or estate above minus this share of the amount paid in is rounding, and does not count as negative. */
    private static final double ROUNDING = 1e-12;

    private final Lane lane;
    private final Lives lives;
    private final Roster roster;
    private final GroupColumns groups;
    private final Sharing sharing;
    private final @Nullable SecondRound secondRound;
    private final double[] balances;
    private final double[] credits;
    private final double[] payments;
    private final double[] memory;
    private final int slots;
    private final double[] stakes;
    private final double[] returns;
    private final AccountCursor account;
    private int path;
    /** How many survivors have been moved up so far this year. */
    private int kept;

    Ledger(Lane lane, Lives lives) {
        this.lane = lane;
        this.lives = lives;
        this.roster = lane.roster;
        this.groups = roster.columns;
        this.sharing = new Sharing(lane.scenario.rule());
        this.secondRound = lane.contracts.secondRules.isEmpty() ? null : new SecondRound(lives, lane.contracts);
        this.balances = new double[roster.capacity];
        this.credits = new double[roster.capacity];
        this.payments = new double[roster.capacity];
        this.slots = lane.contracts.slots;
        this.memory = new double[Math.multiplyExact(roster.capacity, slots)];
        this.stakes = new double[roster.groups.size()];
        this.returns = new double[roster.years + 2];
        this.account = new AccountCursor(lives.since, payments, memory, slots);
    }

    void beginPath(long seed, int number) {
        path = number;
        RandomStream random = new RandomStream(Purpose.RETURNS.key(seed, number));
        for (int year = 1; year <= roster.years; year++) {
            returns[year] = lane.scenario.returns().draw(number, year, random);
        }
    }

    /** Runs the year whose fates have just been drawn. */
    void year(Recorder recorder) {
        admit();
        share(recorder.figures);
        kept = 0;
        for (int index = 0; index < lives.lines; index++) {
            Roster.Line line = roster.lines.get(index);
            if (lives.groupStart[line.firstGroup()] < lives.groupStart[line.endGroup()]) {
                recorder.beginLine(index, lives.year, lane.discounts[line.joined()][lives.year]);
                for (int group = line.firstGroup(); group < line.endGroup(); group++) {
                    pay(group, recorder);
                }
                recorder.endLine(lives.year == roster.years);
            }
        }
    }

    private void admit() {
        for (int group = lives.firstJoiner; group < lives.groups; group++) {
            int from = lives.groupStart[group];
            int to = lives.groupStart[group + 1];
            stakes[group] = groups.balance[group];
            Arrays.fill(balances, from, to, groups.balance[group] * growth(group, lives.year));
            Arrays.fill(payments, from, to, 0);
            Arrays.fill(memory, from * slots, to * slots, 0);
        }
    }

    private double growth(int group, int year) {
        double own = groups.fixedReturn[group];
        return (1 - lane.scenario.fee()) * (1 + (Double.isNaN(own) ? returns[year] : own));
    }

    private void share(Figures figures) {
        ColumnExposure.Columns everyone = new ColumnExposure.Columns(lives.size, null, balances, lives.cell, lives.end);
        ColumnExposure exposure = new ColumnExposure(lives, balances, everyone, lives.losses);
        double money = exposure.allMoney();
        if (!(money < 1e150)) {
            throw new BadInputException(
                    "the pool's money has grown too large to compute with; lower the returns, or see with"
                            + " 'fairpool verify' whether the rule hands out more than was lost");
        }
        double imbalance = Math.abs(sharing.share(exposure, lives, credits));
        if (secondRound != null) {
            imbalance = Math.max(imbalance, secondRound.share(balances, stakes));
            // That round shares by stakes, which remain when a fee or a crash has taken the balances.
            money = money > 0 ? money : secondRound.staked;
        }
        figures.memberYears += lives.size;
        if (imbalance > 0) {
            figures.imbalance(money > 0 ? imbalance / money : 1, path, lives.year);
        }
    }

    private void pay(int index, Recorder recorder) {
        int from = lives.groupStart[index];
        int to = lives.groupStart[index + 1];
        if (from == to) {
            return;
        }
        account.enter(
                groups.joined[index],
                groups.ageAtJoining[index],
                lives.year,
                stakes[index],
                lane.contracts.slotsOf[index]);
        double withdrawn = groups.withdraws[index]
                ? roster.groups.get(index).terms().withdrawals().getOrDefault(lives.year, 0.0)
                : 0;
        stakes[index] *= 1 - withdrawn;
        int firstKept = kept;
        if (recorder.measuresRisk()) {
            recorder.credits(credits, balances, from, to);
        }
        try {
            payMembers(index, lane.contracts.scheduleOf[index], from, to, withdrawn, recorder);
        } catch (Throwable e) {
            throw lane.contracts.kinds.get(lane.contracts.kindOf[index]).plan().blame(e);
        }
        if (recorder.measuresRisk()) {
            recorder.incomes(payments, firstKept, kept, lane.firstPayments[index]);
        }
    }

    /** The hot loop. Survivors' columns are written at {@code next}, which never passes the member being read. */
    private void payMembers(int group, Schedule schedule, int from, int to, double withdrawn, Recorder recorder) {
        int[] cell = lives.cell;
        int[] end = lives.end;
        double[] loss = lives.losses.amount;
        int states = roster.stages.states;
        SecondRound second = secondRound;
        Figures figures = recorder.figures;
        double[] byState = figures.yearSums;
        int byStateAt = recorder.byStateAt();
        double carry = (1 - withdrawn) * growth(group, lives.year + 1);
        double negative = -ROUNDING * groups.balance[group];
        double estates = 0;
        double paid = 0;
        double left = 0;
        double firstCredits = 0;
        double secondCredits = 0;
        int next = kept;
        for (int member = from; member < to; member++) {
            int state = end[member];
            double grown = balances[member];
            double credit = credits[member];
            double balance = grown - grown * loss[cell[member] * states + state] + credit;
            if (second != null) {
                balance += second.gain[member];
            }
            if (state == states - 1) {
                estates += balance;
                figures.negativeEstates += balance < negative ? 1 : 0;
                continue;
            }
            account.member = member;
            account.state = state;
            account.balance = balance;
            double asked = schedule.payment(account);
            double payment = asked > balance ? balance : asked;
            if (!(payment >= negative)) {
                negativePayment(group, payment, figures);
            }
            paid += payment;
            left += balance - payment;
            firstCredits += credit;
            if (second != null) {
                secondCredits += second.credit[member];
            }
            byState[byStateAt + 2 * state]++;
            byState[byStateAt + 2 * state + 1] += payment;
            if (slots > 0) {
                System.arraycopy(memory, member * slots, memory, next * slots, slots);
            }
            payments[next] = payment;
            balances[next++] = (balance - payment) * carry;
        }
        recorder.survivors(next - kept, paid, left * (1 - withdrawn), firstCredits, secondCredits);
        recorder.paidOut(estates + left * withdrawn);
        kept = next;
    }

    private void negativePayment(int group, double payment, Figures figures) {
        if (!Double.isFinite(payment)) {
            throw new Nonsense("gave a member of '" + roster.groups.get(group).id() + "' a payment of " + payment);
        }
        figures.negativePayments++;
    }
}
