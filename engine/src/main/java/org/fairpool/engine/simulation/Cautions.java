package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairpool.api.Invariant;

/** What a reader of one contender's figures should be warned of. */
final class Cautions {
    /** An imbalance above this share of the pool's money is a leak; verification allows the same. */
    private static final double LEAK = 1e-9;

    private Cautions() {}

    static List<String> of(Lane lane, Figures total) {
        List<String> warnings = new ArrayList<>();
        if (total.maxImbalance > LEAK) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s is not self-sustaining: on path %d, in year %d, credits missed the losses by %.3g of the"
                            + " pool's money. Nothing was corrected; 'fairpool verify' shows the smallest such pool.",
                    lane.label,
                    total.imbalancePath + 1,
                    total.imbalanceYear,
                    total.maxImbalance));
        }
        if (total.negativePayments + total.negativeEstates > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Under %s, %,d payments and %,d estates were negative, in %,d member-years: those members would"
                            + " owe the pool money. Nothing was floored, since that would break fairness.",
                    lane.label,
                    total.negativePayments,
                    total.negativeEstates,
                    total.memberYears));
        }
        return List.copyOf(warnings);
    }

    static boolean brokeItsClaim(Lane lane, Figures total) {
        return total.maxImbalance > LEAK
                && Stream.concat(Stream.of(lane.scenario.rule()), lane.contracts.secondRules.stream())
                        .allMatch(rule -> rule.claims().contains(Invariant.SELF_SUSTAINING));
    }
}
