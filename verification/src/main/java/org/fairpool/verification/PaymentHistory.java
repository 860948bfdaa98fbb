package org.fairpool.verification;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Account;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;

/** One survivor's years under a plan, from joining to the closing age, along a given course of health. */
final class PaymentHistory implements Account {
    private final PluginCaller caller;
    private final Schedule schedule;
    private final Entrant entrant;
    private final int[] course;
    private final double[] memory;
    private final double[] asked;
    private final double[] available;
    private int year;
    private int state;
    private int yearsInState;
    private double balance;
    private double stake;
    private double lastPayment;

    /** The course gives the state at the end of each year. */
    PaymentHistory(PluginCaller caller, Schedule schedule, Entrant entrant, int[] course, double paidIn) {
        this.caller = caller;
        this.schedule = schedule;
        this.entrant = entrant;
        this.course = course;
        this.memory = caller.get("slots()", () -> new double[schedule.slots()]);
        this.asked = new double[course.length];
        this.available = new double[course.length];
        this.state = entrant.life().state();
        this.balance = paidIn;
        this.stake = paidIn;
    }

    /** What is released in each end state per unit of stake, if the member takes part in a second round. */
    static Optional<double[]> secondRound(
            PluginCaller caller, Schedule schedule, Outlook outlook, int year, int stage) {
        double[] losses = new double[outlook.death() + 1];
        Life life = outlook.life(year - 1, stage);
        if (!caller.get("secondRound()", () -> schedule.secondRound(life, year, losses))) {
            return Optional.empty();
        }
        if (!Arrays.stream(losses).allMatch(Double::isFinite)) {
            throw new SoundnessFault(
                    Counterexample.of("secondRound() gives " + Arrays.toString(losses) + " in year " + year));
        }
        return Optional.of(losses);
    }

    /** Lives every year with credits equal to their expectation. */
    PaymentHistory asExpected() {
        return live(t -> 1, 0, this);
    }

    /** Lives through good and bad years, a withdrawal, and at last a negative and an empty balance. */
    PaymentHistory eventfully() {
        int years = course.length;
        return live(t -> t == years - 1 ? -0.1 : t % 3 == 0 ? 1.5 : 0.7, 0.25, this);
    }

    /** Withdraws everything after two years, and stays in the pool with no stake. */
    PaymentHistory withdrawingAll() {
        return live(t -> 1, 1, this);
    }

    /** The luck multiplies the balance after sharing in each year. The plan reads the account through the view. */
    PaymentHistory live(IntToDoubleFunction luck, double withdrawal, Account view) {
        Outlook outlook = entrant.outlook();
        for (year = 1; year <= course.length; year++) {
            int stage = outlook.stage(state, yearsInState);
            int end = course[year - 1];
            balance *= (1 + entrant.interest(year)) * (1 + outlook.probability(year - 1, stage, outlook.death()));
            double[] losses =
                    secondRound(caller, schedule, outlook, year, stage).orElse(new double[0]);
            for (int other = 0; other < losses.length; other++) {
                balance +=
                        stake * losses[other] * (outlook.probability(year - 1, stage, other) - (other == end ? 1 : 0));
            }
            balance *= luck.applyAsDouble(year);
            yearsInState = end == state ? yearsInState + 1 : 0;
            state = end;
            pay(caller.get("payment()", () -> schedule.payment(view)));
            if (year == 2) {
                balance *= 1 - withdrawal;
                stake *= 1 - withdrawal;
            }
        }
        return this;
    }

    private void pay(double payment) {
        if (!Double.isFinite(payment)) {
            throw new SoundnessFault(
                    Counterexample.of("the payment is " + payment + " " + when(year - 1) + " with a balance of "
                            + Wording.number(balance) + (stake == 0 ? " and, all being withdrawn, a stake of 0" : "")));
        }
        asked[year - 1] = payment;
        available[year - 1] = balance;
        lastPayment = Math.min(payment, balance);
        balance -= lastPayment;
    }

    /** What the plan asked to pay in each year. */
    double[] asked() {
        return asked;
    }

    /** What was paid in a year, counted from 0: no more than the balance. */
    double paid(int index) {
        return Math.min(asked[index], available[index]);
    }

    String when(int index) {
        return "at age " + (entrant.life().age() + index + 1) + " in the state '"
                + entrant.basis().states().get(course[index]) + "'";
    }

    @Override
    public int age() {
        return entrant.life().age() + year;
    }

    @Override
    public int state() {
        return state;
    }

    @Override
    public int yearsInState() {
        return yearsInState;
    }

    @Override
    public int yearsInPool() {
        return year;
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
        return lastPayment;
    }

    @Override
    public Outlook outlook() {
        Outlook joining = entrant.outlook();
        return joining.revised(entrant.basis(), joining.life(year, joining.stage(state, yearsInState)));
    }

    @Override
    public double recall(int slot) {
        return memory[declared(slot)];
    }

    @Override
    public void remember(int slot, double value) {
        memory[declared(slot)] = value;
    }

    private int declared(int slot) {
        if (slot < 0 || slot >= memory.length) {
            throw new IndexOutOfBoundsException("there is no slot " + slot + ", since slots() is " + memory.length);
        }
        return slot;
    }
}
