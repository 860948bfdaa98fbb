package org.fairpool.engine.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Loss;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;
import org.fairpool.api.Survivor;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.GroupTerms;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What any plan pays one kind of entrant in an endless pool under a fair rule, when the best estimate comes true and
 * money earns the valuation rate. Nothing is simulated. Immutable.
 *
 * <pre>{@code
 * EndlessPool pool = EndlessPool.of(plan, arguments, entrant);
 * double account = pool.moving(15, dependent).get(19).account();
 * }</pre>
 *
 * <p>Amounts are for a unit payoff if the plan has a {@link Schedule#premium premium}, and otherwise per unit paid in.
 */
public final class EndlessPool {
    /** A payoff below this share of the amount paid in is what rounding has left of 0. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Entrant entrant;
    private final Schedule schedule;
    private final Benefits benefits;
    private final double[] basePayoffs;

    /**
     * A survivor's year. The payoff is the sum of the three parts before it.
     *
     * @param year years since joining, at its end
     * @param state the state at its end
     * @param uplift the payoff over that of someone who joined at the same age in the first state and is still in it;
     *     NaN if theirs is 0
     * @param account what is left after the payoff
     * @param survivorsOnlyPayoff the payoff if instead only survivors are credited, each at their odds of dying; NaN
     *     once death is certain
     */
    public record Year(
            int year,
            int age,
            String state,
            double fixedWithdrawal,
            double mortalityCredit,
            double morbidityCredit,
            double payoff,
            double uplift,
            double account,
            double survivorsOnlyPayoff) {
        /** A year with no {@link #survivorsOnlyPayoff()}. */
        public Year(
                int year,
                int age,
                String state,
                double fixedWithdrawal,
                double mortalityCredit,
                double morbidityCredit,
                double payoff,
                double uplift,
                double account) {
            this(
                    year,
                    age,
                    state,
                    fixedWithdrawal,
                    mortalityCredit,
                    morbidityCredit,
                    payoff,
                    uplift,
                    account,
                    Double.NaN);
        }
    }

    /**
     * The price of a unit payoff, and the expected present values that make it up.
     *
     * @param annuity the premium of an insured annuity with the same payoffs to survivors, without loadings
     * @param estates what is paid to the member's estate, which an annuity does not pay
     */
    public record Price(double premium, double annuity, double estates) {}

    private record Stay(int state, int years) {}

    private record Weighted(Survivor survivor, double chance) {}

    /** What an estate keeps: whether it gets the money back, and an amount per unit paid in. */
    private record Benefits(boolean moneyBack, double amount) {}

    /** The base joined at the same age in the first state. */
    private EndlessPool(DecumulationPlan plan, Arguments arguments, Entrant entrant, Entrant base, Benefits benefits) {
        this.entrant = entrant;
        this.schedule = plan.schedule(arguments, entrant);
        this.benefits = benefits;
        this.basePayoffs = new double[entrant.outlook().years() + 1];
        Survivor stayer = joining(base, entrant.life().state() == 0 ? schedule : plan.schedule(arguments, base));
        for (int t = 1; t < basePayoffs.length; t++) {
            if (outlived(coming(stayer), stayer.state())) {
                Arrays.fill(basePayoffs, t, basePayoffs.length, Double.NaN);
                break;
            }
            stayer = survive(coming(stayer), stayer.state());
            boolean paid = Math.abs(stayer.lastPayment()) > NEGLIGIBLE * stayer.stake();
            basePayoffs[t] = paid ? stayer.lastPayment() : Double.NaN;
        }
    }

    /** An entrant under a plan. Throws as {@link DecumulationPlan#schedule} does. */
    public static EndlessPool of(DecumulationPlan plan, Arguments arguments, Entrant entrant) {
        Entrant base = entrant.life().state() == 0
                ? entrant
                : Entrant.of(entrant.basis(), entrant.life().inState(0, 0), entrant::interest);
        return new EndlessPool(plan, arguments, entrant, base, new Benefits(false, 0));
    }

    /**
     * A member of one of a scenario's groups, under that group's plan, with any spouse, money back and fixed death
     * benefit. The best estimate is that of the model by which the pool prices.
     */
    public static EndlessPool of(Scenario scenario, Group group) {
        Plan plan = scenario.planOf(group);
        GroupTerms terms = group.terms();
        Function<Life, Entrant> entrant =
                life -> scenario.entrant(scenario.population().pricing(), life, terms.spouse(), group.joined());
        Entrant own = entrant.apply(group.life());
        return new EndlessPool(
                plan.plugin(),
                plan.arguments(),
                own,
                group.life().state() == 0 ? own : entrant.apply(group.life().inState(0, 0)),
                new Benefits(terms.moneyBack(), group.balance() > 0 ? terms.deathBenefit() / group.balance() : 0));
    }

    /** Who is followed. A couple's states are those of the two lives together. */
    public Entrant entrant() {
        return entrant;
    }

    private Survivor joining(Entrant who, Schedule theirs) {
        double stake = theirs.premium().orElse(1);
        return Survivor.joining(who, theirs, stake)
                .withBenefits(benefits.moneyBack() ? stake : 0, benefits.amount() * stake, 0);
    }

    /** A couple's state ends when one of those alive in it reaches the closing age, though the other may go on. */
    private boolean outlived(Survivor.Year year, int endState) {
        return entrant.isCouple() && year.loss().probability(endState) == 0;
    }

    private Survivor.Year coming(Survivor member) {
        return member.year(member.balance() * (1 + entrant.interest(member.yearsInPool() + 1)));
    }

    /** With the expected credits, as any fair rule gives in an endless pool. */
    private static Survivor survive(Survivor.Year year, int endState) {
        double balance = year.expectedBalance(endState);
        Survivor next = year.survive(endState, balance);
        if (!Double.isFinite(next.asked()) || !Double.isFinite(balance)) {
            throw new BadInputException("the plan pays " + next.asked() + " from a balance of " + balance + " in year "
                    + next.yearsInPool() + ", at age " + next.age() + "; its payments and losses must be finite");
        }
        return next;
    }

    /** With the estates' part of the first round's credits too. Null once nobody can survive. */
    private @Nullable Survivor surviveAtTheOdds(@Nullable Survivor member, int endState) {
        if (member == null) {
            return null;
        }
        Survivor.Year year = coming(member);
        double q = year.loss().probability(entrant.outlook().death());
        double balance = year.expectedBalance(endState) + year.loss().mean() * q / (1 - q);
        return q < 1 && Double.isFinite(balance) ? year.survive(endState, balance) : null;
    }

    /** Each year to the closing age, for one who stays in the state in which they joined. */
    public List<Year> staying() {
        return moving(1, entrant.life().state());
    }

    /**
     * Each year to the closing age, for one who makes a single move.
     *
     * @param onset the first year, from 1, that they end in the new state
     * @param state a living state, as an index in the model's states
     */
    public List<Year> moving(int onset, int state) {
        List<Year> years = new ArrayList<>();
        Survivor survivor = joining(entrant, schedule);
        Survivor atTheOdds = survivor;
        for (int t = 1; t < basePayoffs.length; t++) {
            Survivor.Year coming = coming(survivor);
            int end = t < onset ? survivor.state() : state;
            if (outlived(coming, end)) {
                break;
            }
            survivor = survive(coming, end);
            atTheOdds = surviveAtTheOdds(atTheOdds, survivor.state());
            years.add(year(coming, survivor, atTheOdds));
        }
        return List.copyOf(years);
    }

    /** The year of onset itself, for each move that can be the first, by year and then by state. */
    public List<Year> onsets() {
        List<Year> onsets = new ArrayList<>();
        Survivor stayer = joining(entrant, schedule);
        Survivor atTheOdds = stayer;
        for (int t = 1; t < basePayoffs.length; t++) {
            Survivor.Year coming = coming(stayer);
            for (int end = 0; end < entrant.outlook().death(); end++) {
                if (end != stayer.state() && coming.loss().probability(end) > 0) {
                    onsets.add(year(coming, survive(coming, end), surviveAtTheOdds(atTheOdds, end)));
                }
            }
            if (outlived(coming, stayer.state())) {
                break;
            }
            stayer = survive(coming, stayer.state());
            atTheOdds = surviveAtTheOdds(atTheOdds, stayer.state());
        }
        return List.copyOf(onsets);
    }

    private Year year(Survivor.Year past, Survivor survivor, @Nullable Survivor atTheOdds) {
        double payoff = survivor.lastPayment();
        double mortalityCredit = past.loss().mean();
        double morbidityCredit = past.secondRound().map(Loss::mean).orElse(0.0);
        return new Year(
                survivor.yearsInPool(),
                survivor.age(),
                entrant.basis().states().get(survivor.state()),
                payoff - mortalityCredit - morbidityCredit,
                mortalityCredit,
                morbidityCredit,
                payoff,
                payoff / basePayoffs[survivor.yearsInPool()],
                survivor.balance(),
                atTheOdds == null ? Double.NaN : atTheOdds.lastPayment());
    }

    /**
     * The premium beside the two values, which are summed forwards over every history and so check it. Empty if the
     * plan promises no payoff.
     */
    public Optional<Price> price() {
        if (schedule.premium().isEmpty()) {
            return Optional.empty();
        }
        Outlook outlook = entrant.outlook();
        List<Weighted> alive = List.of(new Weighted(joining(entrant, schedule), 1));
        double discount = 1;
        double annuity = 0;
        double estates = 0;
        for (int t = 1; t <= outlook.years(); t++) {
            discount /= 1 + entrant.interest(t);
            Map<Stay, Weighted> later = new LinkedHashMap<>();
            for (Weighted member : alive) {
                Survivor.Year now = coming(member.survivor());
                estates += discount
                        * member.chance()
                        * now.loss().probability(outlook.death())
                        * now.expectedBalance(outlook.death());
                for (int end = 0; end < outlook.death(); end++) {
                    double chance = member.chance() * now.loss().probability(end);
                    if (chance > 0) {
                        Survivor next = survive(now, end);
                        annuity += discount * chance * next.lastPayment();
                        later.merge(
                                new Stay(end, next.yearsInState()),
                                new Weighted(next, chance),
                                (one, other) -> new Weighted(one.survivor(), one.chance() + other.chance()));
                    }
                }
            }
            alive = List.copyOf(later.values());
        }
        for (Weighted member : alive) {
            estates += discount * member.chance() * member.survivor().balance();
        }
        return Optional.of(new Price(schedule.premium().getAsDouble(), annuity, estates));
    }
}
