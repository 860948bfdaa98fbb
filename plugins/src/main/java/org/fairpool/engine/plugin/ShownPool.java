package org.fairpool.engine.plugin;

import java.util.function.IntToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.jspecify.annotations.Nullable;

/** A pool as a rule in Python or R sees it. Each one is new to an interpreter, since an Exposure may be reused. */
final class ShownPool {
    private static final int LARGEST = 50_000_000;

    final Exposure exposure;
    /** The length of its arrays. */
    final int size;

    private final boolean counted;

    /** The whole pool, or one member of each count for a rule that takes counts itself. */
    ShownPool(Exposure exposure, boolean counted) {
        this.exposure = exposure;
        this.counted = counted;
        this.size = counted ? exposure.distinct() : exposure.size();
        if (size > LARGEST) {
            throw new BadInputException("a pool of " + size + " members is too large to show to an interpreter one by"
                    + " one; have the rule set takes_counts, and weigh its sums by the pool's count");
        }
    }

    /** The name by which an Exposure knows a column that is not an amount. */
    private static String fact(String column) {
        return switch (column) {
            case "female" -> "sex";
            case "years_in_pool" -> "yearsInPool";
            default -> column;
        };
    }

    /**
     * Why a column cannot be had, in the pool's own words, if it cannot.
     *
     * @param tested whether the rule only tests for it, in which case verification also tries the rule without it
     */
    @SuppressWarnings("ReturnValueIgnored") // A member's value is asked for only to see whether the pool refuses.
    @Nullable
    BadInputException refusal(String column, boolean tested) {
        if (size == 0 || amount(column) != null || (tested && exposure.knows(fact(column)))) {
            return null;
        }
        try {
            exposure.fact(fact(column), 0);
            return exposure.knows(fact(column)) ? null : BadInputException.unknownFact(fact(column));
        } catch (BadInputException unknown) {
            return unknown;
        }
    }

    /** Each member's value, which throws as {@link Exposure#fact} does. */
    IntToDoubleFunction column(String column) {
        IntToDoubleFunction amount = amount(column);
        String fact = fact(column);
        return amount != null ? amount : member -> exposure.fact(fact, member);
    }

    private @Nullable IntToDoubleFunction amount(String column) {
        return switch (column) {
            case "balance" -> exposure::balance;
            case "loss_on_death" -> exposure::lossOnDeath;
            case "q" -> exposure::deathProbability;
            case "expected_loss" -> exposure::expectedLoss;
            case "variance" -> exposure::variance;
            case "covariance_with_total" -> exposure::covarianceWithTotal;
            case "count" -> counted ? exposure::count : member -> 1;
            default -> null;
        };
    }
}
