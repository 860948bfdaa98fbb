package org.fairpool.api;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A kind of person at the moment of joining, with the pool's terms. Time t counts years from then. Immutable. Fairpool
 * makes these, and tests may.
 */
public final class Entrant {
    private final Basis basis;
    private final Life life;
    private final IntToDoubleFunction interest;
    private final IntToDoubleFunction inflation;
    private final Outlook outlook;
    private final boolean couple;
    private volatile double @Nullable [][] factors;

    private Entrant(
            Basis basis,
            IntToDoubleFunction interest,
            IntToDoubleFunction inflation,
            Outlook outlook,
            Life life,
            boolean couple) {
        this.basis = basis;
        this.life = life;
        this.interest = interest;
        this.inflation = inflation;
        this.outlook = outlook;
        this.couple = couple;
    }

    /** An entrant, with the rate of each year as {@link #interest} gives it. Throws as {@link Outlook#of} does. */
    public static Entrant of(Basis basis, Life life, IntToDoubleFunction interest) {
        return new Entrant(basis, interest, t -> 0, Outlook.of(basis, life), life, false);
    }

    /** This entrant, expecting the rate of each year as {@link #inflation} gives it. */
    public Entrant withInflation(IntToDoubleFunction rates) {
        return new Entrant(basis, interest, rates, outlook, life, couple);
    }

    /** This entrant as a couple, whose basis has the states of two lives, with the {@link Outlook#share} of each living one. */
    public Entrant asCouple(double... shares) {
        return new Entrant(basis, interest, inflation, outlook.paying(shares.clone()), life, true);
    }

    /** Whether the entrant is a couple: one member with more states, whose ages are those of the first life. */
    public boolean isCouple() {
        return couple;
    }

    /** The rise in prices that the pool expects in the entrant's year t, from 1. */
    public double inflation(int t) {
        return inflation.applyAsDouble(t);
    }

    /** The pool's health model. */
    public Basis basis() {
        return basis;
    }

    /** The person at joining. */
    public Life life() {
        return life;
    }

    /** The pool's yearly effective valuation rate in the entrant's year t, from 1, which runs from t − 1 to t. */
    public double interest(int t) {
        return interest.applyAsDouble(t);
    }

    /** The person's future at the best estimate. */
    public Outlook outlook() {
        return outlook;
    }

    /**
     * The value, to a survivor who joined as this entrant, of 1 paid at once and then yearly for life: at the pool's
     * interest and the best estimate, in the state that they have reached. It is 1 at the closing age, so paying the
     * balance divided by it spends the account.
     */
    public double annuityDue(Account survivor) {
        double[][] known = factors;
        if (known == null) {
            known = outlook.annuityDue(interest);
            factors = known;
        }
        return known[survivor.yearsInPool()][outlook.stage(survivor.state(), survivor.yearsInState())];
    }
}
