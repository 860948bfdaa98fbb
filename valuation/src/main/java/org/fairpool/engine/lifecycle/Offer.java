package org.fairpool.engine.lifecycle;

import java.util.Locale;

/** A product that a retiree can buy, once, at the start. Each pays at the start of every step, from the first. */
public enum Offer {
    /** A level income for life, from an insurer. */
    ANNUITY,
    /** A share of every care cost. */
    CARE_INSURANCE,
    /** A fair share in a pooled annuity so large that its income is level: an annuity with no loading. */
    POOL;

    /** The name in files and results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
