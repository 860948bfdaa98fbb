package org.fairpool.rules.formula;

import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Exposure;

/** A part of a formula. */
@FunctionalInterface
interface Term {
    /** A number written out. */
    record Constant(double value) implements Term {
        @Override
        public IntToDoubleFunction in(Scope scope) {
            return member -> value;
        }
    }

    /**
     * What a formula's names refer to.
     *
     * @param mostQ the greatest value of {@code q}
     */
    record Scope(Exposure pool, double mostQ) {}

    /** Each member's value. Sums over the pool are worked out here, once. */
    IntToDoubleFunction in(Scope scope);
}
