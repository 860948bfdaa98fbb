package org.fairpool.engine.projection;

import org.fairpool.api.Account;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Entrant;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;

/** A member of an endless pool at a whole time. They always get their expected credits, as any fair rule would give. */
final class Survivor implements Account {
    private final Entrant entrant;
    private final Schedule schedule;
    private final double stake;
    private final double[] remembered;
    private int t;
    private int state;
    private int yearsInState;
    private double balance;
    private double payment;
    private double mortalityCredit;
    private double morbidityCredit;

    /** At joining. */
    Survivor(Entrant entrant, Schedule schedule, double stake) {
        this.entrant = entrant;
        this.schedule = schedule;
        this.stake = stake;
        this.remembered = new double[schedule.slots()];
        this.state = entrant.life().state();
        this.yearsInState = entrant.life().yearsInState();
        this.balance = stake;
    }

    /** The chance of an end state, or of death, in the coming year. */
    double chance(int endState) {
        return entrant.outlook().probability(t, entrant.outlook().stage(state, yearsInState), endState);
    }

    /** What the estate gets if they die in the coming year. */
    double estate() {
        double[] losses = secondRoundLosses();
        int death = entrant.outlook().death();
        return chance(death) * grown() + mean(losses) - losses[death];
    }

    /** The same member after the next payment, having ended the year in a living state. */
    Survivor next(int endState) {
        double[] losses = secondRoundLosses();
        Survivor next = new Survivor(entrant, schedule, stake);
        System.arraycopy(remembered, 0, next.remembered, 0, remembered.length);
        next.t = t + 1;
        next.state = endState;
        next.yearsInState = endState == state ? yearsInState + 1 : 0;
        next.mortalityCredit = chance(entrant.outlook().death()) * grown();
        next.morbidityCredit = mean(losses);
        next.balance = grown() + next.mortalityCredit + next.morbidityCredit - losses[endState];
        next.payment = payment;
        double due = schedule.payment(next);
        if (!Double.isFinite(due) || !Double.isFinite(next.balance)) {
            throw new BadInputException("the plan pays " + due + " from a balance of " + next.balance + " in year "
                    + next.t + ", at age " + next.age() + "; its payments and losses must be finite");
        }
        next.payment = Math.min(due, next.balance);
        next.balance -= next.payment;
        return next;
    }

    private double grown() {
        return balance * (1 + entrant.interest(t + 1));
    }

    private double[] secondRoundLosses() {
        Outlook outlook = entrant.outlook();
        double[] losses = new double[outlook.death() + 1];
        boolean takesPart = schedule.secondRound(outlook.life(t, outlook.stage(state, yearsInState)), t + 1, losses);
        for (int end = 0; end < losses.length; end++) {
            losses[end] = takesPart ? losses[end] * stake : 0;
        }
        return losses;
    }

    private double mean(double[] losses) {
        double mean = 0;
        for (int end = 0; end < losses.length; end++) {
            mean += chance(end) * losses[end];
        }
        return mean;
    }

    double mortalityCredit() {
        return mortalityCredit;
    }

    double morbidityCredit() {
        return morbidityCredit;
    }

    @Override
    public int age() {
        return entrant.life().age() + t;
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
        return t;
    }

    /** Before the payment while the plan is being asked, and after it from then on. */
    @Override
    public double balance() {
        return balance;
    }

    @Override
    public double stake() {
        return stake;
    }

    /** The latest payment made. */
    @Override
    public double lastPayment() {
        return payment;
    }

    @Override
    public double recall(int slot) {
        return remembered[slot];
    }

    @Override
    public void remember(int slot, double value) {
        remembered[slot] = value;
    }
}
