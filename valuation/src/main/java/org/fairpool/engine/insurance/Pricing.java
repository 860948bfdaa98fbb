package org.fairpool.engine.insurance;

import java.util.List;
import java.util.OptionalDouble;
import org.fairpool.api.BadInputException;

/**
 * A contract beside the traditional product, which has the same benefits, one living state, no discounts and no
 * loading: Zhang (2016), chapter 4. Immutable.
 */
public final class Pricing {
    /** Relative differences below this are rounding, and count as none. */
    private static final double ROUNDING = 1e-12;

    private final Valuation product;
    private final Valuation traditional;

    private Pricing(Contract contract) {
        this.product = Valuation.of(contract);
        this.traditional = Valuation.of(contract.traditional());
    }

    /**
     * Values a contract and its traditional product.
     *
     * @throws BadInputException if the model has no rates for a year of the term
     */
    public static Pricing of(Contract contract) {
        return new Pricing(contract);
    }

    /** The contract's own value. */
    public Valuation product() {
        return product;
    }

    /** The traditional product's value. Its one state is {@code alive}. */
    public Valuation traditional() {
        return traditional;
    }

    /** By how much one policy's benefits cost less, at issue, than the traditional product's. It may be negative. */
    public double saving() {
        double before = traditional.benefit().mean();
        double saving = before - product.benefit().mean();
        return Math.abs(saving) <= ROUNDING * before ? 0 : saving;
    }

    /**
     * The shared-value margin η: the saving as a share of the traditional benefits' cost. Unlike the paper's (4.3) it
     * keeps its sign, so it is negative where the contract costs more. Empty if those benefits cost nothing.
     */
    public OptionalDouble margin() {
        double before = traditional.benefit().mean();
        return before > 0 ? OptionalDouble.of(saving() / before) : OptionalDouble.empty();
    }

    /**
     * Whether the model and the starting mix meet the paper's Assumptions 3.2.2, 3.2.4 and 3.2.5. Under the last two, its
     * Theorem 4.1.3 has a margin of 0 or more. Empty unless the model has a standard table, several living states and no
     * memory.
     */
    public List<Assumption> assumptions() {
        return Assumptions.of(product.contract());
    }

    /** The insurer's portion ψ/η of the margin, the rest being the members'. Empty unless the margin is positive. */
    public OptionalDouble insurerShare() {
        double margin = margin().orElse(0);
        return margin > 0 ? OptionalDouble.of(product.contract().loading() / margin) : OptionalDouble.empty();
    }

    /** The value at issue of the loading on one policy: the part of the saving that the insurer keeps. */
    public double insurerGain() {
        return product.contract().loading() * product.benefit().mean();
    }

    /** The part of one policy's saving that its holder keeps, in the value of their premiums. */
    public double memberGain() {
        return saving() - insurerGain();
    }

    /** The share of survivors whose premium due at a time is below the traditional one; empty if none is due. */
    public OptionalDouble payingLess(int year) {
        return product.shareBelow(year, traditional.premium() * (1 - ROUNDING));
    }
}
