package org.fairpool.engine.simulation.money;

import org.fairpool.api.BadInputException;
import org.fairpool.api.Invariant;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.lives.LossTable;
import org.fairpool.engine.simulation.random.RandomStream;
import org.fairpool.engine.simulation.records.LineTotals;
import org.fairpool.engine.simulation.records.Payout;
import org.fairpool.engine.simulation.records.Recorder;
import org.fairpool.engine.simulation.roster.InvalidAnswer;
import org.fairpool.engine.simulation.roster.ReportLine;
import org.jspecify.annotations.Nullable;

/** One contender's money on one path. {@link #year} is the order of a year's steps. */
public final class Ledger {
    /** An amount above minus this share of what was paid in is rounding, and does not count as negative. */
    private static final double ROUNDING = 1e-12;

    private final Scenario scenario;
    private final Lives lives;
    private final Schedules schedules;
    private final Recorder recorder;
    private final Accounts accounts;
    private final Sharing sharing;
    private final @Nullable OwnLosses ownLosses;
    private final @Nullable SecondRound secondRound;
    private final @Nullable Subsidies subsidies;
    private final boolean keepsReserve;
    private final double paidIn;

    /** By line, the number after its last group's. */
    private final int[] endGroups;

    /** By year. */
    private final double[] returns;

    /** By time, the price index. */
    private final double[] prices;

    private double[] credits = {};
    private double reserve;

    /** A ledger beside some lives. */
    public Ledger(Scenario scenario, Schedules schedules, Lives lives, Recorder recorder) {
        this.scenario = scenario;
        this.lives = lives;
        this.schedules = schedules;
        this.recorder = recorder;
        this.accounts = new Accounts(lives, schedules, scenario.fee());
        this.sharing = new Sharing(scenario.rule(), scenario.fallbackRule());
        this.ownLosses = OwnLosses.areNeeded(lives.roster()) ? new OwnLosses(lives, accounts) : null;
        this.secondRound = schedules.secondRules().isEmpty() ? null : new SecondRound(lives, schedules);
        this.subsidies = recorder.compares() ? new Subsidies(lives) : null;
        this.keepsReserve = keepsReserve(scenario);
        this.paidIn =
                lives.roster().lines().stream().mapToDouble(ReportLine::paidIn).sum();
        this.endGroups =
                lives.roster().lines().stream().mapToInt(ReportLine::endGroup).toArray();
        this.returns = new double[lives.roster().years() + 1];
        this.prices = new double[returns.length];
    }

    /** Whether a pool's rule, or that on which it falls back, has a reserve. */
    public static boolean keepsReserve(Scenario scenario) {
        return scenario.rule().keepsReserve()
                || scenario.fallbackRule().filter(SharingRule::keepsReserve).isPresent();
    }

    /** Draws a path's returns and prices. */
    public void beginPath(int path) {
        RandomStream random = new RandomStream(RandomStream.Purpose.RETURNS.key(scenario.seed(), path));
        prices[0] = 1;
        for (int year = 1; year < returns.length; year++) {
            returns[year] = scenario.returns().draw(path, year, random);
            prices[year] = prices[year - 1]
                    * (scenario.inflation().isPresent()
                            ? 1 + scenario.inflation().get().draw(path, year, random)
                            : 1);
        }
        reserve = keepsReserve ? scenario.reserve() : 0;
    }

    /** Runs the year whose fates have just been drawn. */
    public void year() {
        int year = lives.year();
        accounts.open(returns[year]);
        reserve *= 1 + returns[year];
        Round round = firstRound();
        share(
                round,
                new PoolYear(
                        reserve,
                        returns[year],
                        scenario.returns().expected(year),
                        recorder.incidents().factsAsked()));
        if (subsidies != null) {
            recorder.shared(credits, accounts.balances, subsidies.amounts);
        }
        pay(
                round,
                new Payout(
                        accounts.payments,
                        accounts.balances,
                        credits,
                        secondRound == null ? null : secondRound.credit,
                        accounts.stakes,
                        accounts.hasWithdrawals() ? accounts.withdrawn : null,
                        prices));
        if (keepsReserve) {
            boolean negative = reserve < -ROUNDING * paidIn;
            recorder.reserve(negative ? reserve : Math.max(0, reserve), prices[year], negative);
        }
        accounts.close();
    }

    private Round firstRound() {
        if (ownLosses == null) {
            return new Round(
                    lives.size(),
                    null,
                    lives.counts(),
                    accounts.balances,
                    lives.cells(),
                    lives.endStates(),
                    lives.chances().losses());
        }
        ownLosses.fill();
        return new Round(
                lives.size(),
                null,
                lives.counts(),
                accounts.balances,
                ownLosses.entries,
                lives.endStates(),
                ownLosses.table);
    }

    private void share(Round round, PoolYear year) {
        credits = credits.length < round.size() ? new double[accounts.balances.length] : credits;
        ColumnExposure exposure = new ColumnExposure(lives, accounts.balances, round, year);
        double money = exposure.allMoney();
        if (!(money + Math.abs(reserve) < 1e150)) {
            throw new BadInputException(
                    "the pool's money has grown too large to compute with; lower the returns, or see with"
                            + " 'fairpool verify' whether the rule hands out more than was lost");
        }
        Sharing.Shared shared = sharing.share(exposure, credits);
        double imbalance = Math.abs(shared.excess());
        if (keepsReserve && shared.rule().keepsReserve()) {
            reserve -= shared.excess();
            recorder.incidents().serveWithReserve();
            // A reserve must not hide a leak from a rule that claims to hand out exactly the total.
            imbalance = shared.rule().claims().contains(Invariant.SELF_SUSTAINING) ? imbalance : 0;
        }
        if (subsidies != null) {
            subsidies.beginYear();
            subsidies.add(round, credits);
        }
        if (secondRound != null) {
            imbalance = Math.max(imbalance, secondRound.share(accounts, year, subsidies));
            // That round shares by stakes, which remain when a fee or a crash has taken the balances.
            money = money > 0 ? money : secondRound.staked;
        }
        recorder.round(exposure.size(), imbalance == 0 ? 0 : money > 0 ? imbalance / money : 1, shared.fellBack());
    }

    /** Pays and records one line of the results after another. */
    private void pay(Round round, Payout payout) {
        recorder.beginYear();
        for (int from = 0, to; from < round.size(); from = to) {
            int line = lives.roster().lineOf(lives.groups()[from]);
            try {
                to = payRows(round, from, endGroups[line]);
            } catch (Throwable thrown) {
                throw accounts.kind().plan().blame(thrown);
            }
            recorder.paid(line, from, to, payout);
        }
        recorder.endYear();
    }

    /**
     * The hot loop: each balance after sharing, and then each survivor's payment from it. It adds up as it goes, since the
     * additions would wait for each other in a loop of their own. Returns the row after the line's last.
     */
    private int payRows(Round round, int from, int endGroup) {
        Accounts account = accounts;
        LineTotals totals = recorder.totals();
        int[] group = lives.groups();
        int[] end = round.end();
        int[] entry = round.entry();
        int[] counts = round.counts();
        LossTable table = round.table();
        int death = table.states() - 1;
        double[] credit = credits;
        double[] gain = secondRound == null ? null : secondRound.gain;
        double[] balances = account.balances;
        double[] payments = account.payments;
        int entered = group[from];
        Schedule schedule = schedules.scheduleOf[entered];
        account.enter(entered, lives.year());
        int row = from;
        for (int size = round.size(); row < size; row++) {
            if (group[row] != entered) {
                entered = group[row];
                if (entered >= endGroup) {
                    break;
                }
                schedule = schedules.scheduleOf[entered];
                account.enter(entered, lives.year());
            }
            int state = end[row];
            int count = counts == null ? 1 : counts[row];
            double balance = balances[row] - balances[row] * table.amount(entry[row], state) + credit[row];
            if (gain != null) {
                balance += gain[row];
            }
            double payment = 0;
            if (state == death) {
                totals.addEstates(count, balance);
            } else {
                double asked = schedule.payment(account.at(row, state, balance));
                payment = asked > balance ? balance : asked;
                totals.addSurvivors(row, state, count, payment, balance - payment, credit[row]);
            }
            if (!(payment >= 0 && balance >= 0)) {
                checkSign(row, state == death ? balance : payment, state == death, count);
            }
            payments[row] = payment;
            balances[row] = balance - payment;
        }
        return row;
    }

    private void checkSign(int row, double amount, boolean toEstate, int count) {
        int group = lives.groups()[row];
        if (!Double.isFinite(amount)) {
            throw new InvalidAnswer(
                    "gave a member of '" + lives.roster().groups().get(group).id() + "' a payment of " + amount);
        }
        if (amount < -ROUNDING * accounts.paidIn(group)) {
            recorder.incidents().negative(toEstate, count);
        }
    }
}
