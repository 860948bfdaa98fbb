package org.fairpool.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One member followed from year to year: the plain definition of what a pool does with their money. Fairpool's
 * simulation is held to it, and a plan's own tests can use it:
 *
 * <pre>
 * Survivor member = Survivor.joining(entrant, schedule, 100_000);
 * Survivor.Year year = member.year(member.balance() * 1.03);
 * double firstPayment = year.survive(0, year.expectedBalance(0)).lastPayment();
 * </pre>
 *
 * <p>Each method returns a changed copy, but for {@link #remember}.
 */
public final class Survivor implements Account {
    private final Entrant entrant;
    private final Schedule schedule;
    private double[] memory;
    private Basis latest;
    private @Nullable Outlook outlook;
    private int yearsInPool;
    private int state;
    private int yearsInState;
    private double balance;
    private double stake;
    private double lastPayment;
    private double asked;
    private double refund;
    private double deathBenefit;
    private double deathBenefitShare;

    private Survivor(Entrant entrant, Schedule schedule, double[] memory) {
        this.entrant = entrant;
        this.schedule = schedule;
        this.memory = memory;
        this.latest = entrant.basis();
    }

    /** A member who has just paid in. */
    public static Survivor joining(Entrant entrant, Schedule schedule, double paidIn) {
        Survivor member = new Survivor(entrant, schedule, new double[schedule.slots()]);
        member.state = entrant.life().state();
        member.yearsInState = entrant.life().yearsInState();
        member.balance = paidIn;
        member.stake = paidIn;
        return member;
    }

    /** This member with what an estate keeps: the sum of a {@link #refund}, an amount and a share of the grown balance. */
    public Survivor withBenefits(double moneyBack, double amount, double share) {
        Survivor member = copy();
        member.refund = moneyBack;
        member.deathBenefit = amount;
        member.deathBenefitShare = share;
        return member;
    }

    /** This member as a register has them some years after joining. The stake is what they paid in. */
    public Survivor resumed(
            int years, int inState, int yearsThere, double left, double lastPaid, double... remembered) {
        Survivor member = copy();
        member.yearsInPool = years;
        member.state = inState;
        member.yearsInState = yearsThere;
        member.balance = left;
        member.lastPayment = lastPaid;
        member.memory = Arrays.copyOf(remembered, memory.length);
        return member;
    }

    /** This member after withdrawing a share of what is left. */
    public Survivor withdrawing(double share) {
        Survivor member = copy();
        member.balance *= 1 - share;
        member.stake *= 1 - share;
        member.refund *= 1 - share;
        return member;
    }

    /** The coming year, by whose end the balance has grown to this, at the best estimate and with no health factors. */
    public Year year(double grown) {
        Outlook joining = entrant.outlook();
        double[] chances = new double[joining.death() + 1];
        Arrays.setAll(chances, end -> Math.min(1, joining.probability(yearsInPool, stage(), end)));
        return year(grown, chances, new double[0]);
    }

    /**
     * The coming year.
     *
     * @param chances the chance of each end state as the pool expects it, death last
     * @param healthFactors the growth in each living end state, before it is rescaled to be fair; or empty for none
     */
    public Year year(double grown, double[] chances, double[] healthFactors) {
        Survivor start = copy();
        start.balance = grown;
        return new Year(start, start.firstRound(chances, healthFactors), start.secondRound(chances), latest);
    }

    private Loss firstRound(double[] chances, double[] healthFactors) {
        int death = chances.length - 1;
        double[] losses = new double[death + 1];
        double atRisk = balance * (1 - deathBenefitShare);
        losses[death] = atRisk - Math.min(Math.max(0, atRisk), refund + deathBenefit);
        // Zhou and Dhaene's (2024) equation (10). For a couple, each factor multiplies the value of its end state.
        double[] weights = healthFactors;
        if (entrant.isCouple() && chances[death] < 1) {
            double[] values = new double[death];
            if (!schedule.valueByEndState(this, values)) {
                throw new BadInputException("it cannot take a couple; use the plan 'annuity' for those with a spouse");
            }
            // A survivor's credit, in an endless pool that credits survivors alone, must follow the values too.
            moveAmongSurvivors(losses[death] * chances[death] / (1 - chances[death]), values, chances, losses);
            weights = values;
            for (int end = 0; end < healthFactors.length; end++) {
                weights[end] *= healthFactors[end];
            }
        }
        moveAmongSurvivors(balance, weights, chances, losses);
        return Loss.byState(losses, chances);
    }

    /** Adds the losses that leave an amount in proportion to the values, and that average 0 over survivors. */
    private static void moveAmongSurvivors(double amount, double[] values, double[] chances, double[] losses) {
        double survival = 0;
        double weighted = 0;
        for (int end = 0; end < values.length; end++) {
            survival += chances[end];
            weighted += chances[end] * values[end];
        }
        for (int end = 0; end < values.length && weighted > 0; end++) {
            losses[end] += amount * (1 - values[end] * survival / weighted);
        }
    }

    private @Nullable Loss secondRound(double[] chances) {
        double[] losses = new double[chances.length];
        if (!schedule.secondRound(entrant.outlook().life(yearsInPool, stage()), yearsInPool + 1, losses)) {
            return null;
        }
        Arrays.setAll(losses, end -> losses[end] * stake);
        return Loss.byState(losses, chances);
    }

    private int stage() {
        return entrant.outlook().stage(state, yearsInState);
    }

    private Survivor copy() {
        Survivor member = new Survivor(entrant, schedule, memory.clone());
        member.latest = latest;
        member.yearsInPool = yearsInPool;
        member.state = state;
        member.yearsInState = yearsInState;
        member.balance = balance;
        member.stake = stake;
        member.lastPayment = lastPayment;
        member.asked = asked;
        member.refund = refund;
        member.deathBenefit = deathBenefit;
        member.deathBenefitShare = deathBenefitShare;
        return member;
    }

    /** What the plan asked to pay last, which is more than {@link #lastPayment()} if the balance fell short. */
    public double asked() {
        return asked;
    }

    @Override
    public int age() {
        return entrant.life().age() + yearsInPool;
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
        return yearsInPool;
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

    @Override
    public double lastPayment() {
        return lastPayment;
    }

    @Override
    public double refund() {
        return refund;
    }

    @Override
    public double deathBenefit() {
        return deathBenefit;
    }

    @Override
    public Outlook outlook() {
        if (outlook == null) {
            outlook = entrant.outlook().revised(latest, entrant.outlook().life(yearsInPool, stage()));
        }
        return outlook;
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

    /** A member's year: what they release in each round of sharing, and what follows from their fate. Immutable. */
    public static final class Year {
        private final Survivor start;
        private final Loss loss;
        private final @Nullable Loss second;
        private final Basis revised;

        private Year(Survivor start, Loss loss, @Nullable Loss second, Basis revised) {
            this.start = start;
            this.loss = loss;
            this.second = second;
            this.revised = revised;
        }

        /** This year, at whose end the best estimate is revised: see {@link YearRates#revisedBasis()}. */
        public Year revisedTo(Basis basis) {
            return new Year(start, loss, second, basis);
        }

        /** What the member releases to the pool's rule. */
        public Loss loss() {
            return loss;
        }

        /** What they release in the plan's second round, if they take part. */
        public Optional<Loss> secondRound() {
            return Optional.ofNullable(second);
        }

        /** The balance after sharing, given both rounds' credits together. If they died, it goes to the estate. */
        public double balance(int endState, double credits) {
            return start.balance - loss.amount(endState) - (second == null ? 0 : second.amount(endState)) + credits;
        }

        /** The same if each credit is the expected loss, as under a fair rule in an endless pool. */
        public double expectedBalance(int endState) {
            return balance(endState, loss.mean() + (second == null ? 0 : second.mean()));
        }

        /** The member after ending the year in a living state with this balance, and being paid from it. */
        public Survivor survive(int endState, double afterSharing) {
            Survivor member = start.copy();
            member.latest = revised;
            member.yearsInPool++;
            member.yearsInState =
                    Objects.checkIndex(endState, loss.states() - 1) == start.state ? start.yearsInState + 1 : 0;
            member.state = endState;
            member.balance = afterSharing;
            member.asked = member.schedule.payment(member);
            member.lastPayment = Math.min(member.asked, afterSharing);
            member.balance -= member.lastPayment;
            member.refund = member.refund > 0 ? Math.max(0, member.refund - member.lastPayment) : 0;
            return member;
        }
    }
}
