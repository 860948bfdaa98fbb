package org.fairpool.api;

import java.util.function.IntToDoubleFunction;

/** A kind of person at the moment of joining, with the pool's terms. Time t counts years from then. Immutable. */
public final class Entrant {
    private final Basis basis;
    private final Life life;
    private final IntToDoubleFunction interest;
    private final Outlook outlook;

    private Entrant(Basis basis, Life life, IntToDoubleFunction interest) {
        this.basis = basis;
        this.life = life;
        this.interest = interest;
        this.outlook = Outlook.of(basis, life);
    }

    /** An entrant, with the rate of each year as {@link #interest} gives it. Throws as {@link Outlook#of} does. */
    public static Entrant of(Basis basis, Life life, IntToDoubleFunction interest) {
        return new Entrant(basis, life, interest);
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
}
