package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.simulation.records.Incidents;

/** What a reader of one contender's figures should be warned of. */
final class Cautions {
    /** An imbalance above this share of the pool's money is a leak; verification allows the same. */
    private static final double LEAK = 1e-9;

    private Cautions() {}

    static List<String> of(Entry entry, Incidents incidents, int paths) {
        List<String> warnings = new ArrayList<>();
        Incidents.Imbalance imbalance = incidents.largestImbalance();
        long years = (long) paths * entry.roster().years();
        if (imbalance.share() > LEAK) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s is not self-sustaining: on path %d, in year %d, credits missed the losses by %.3g of the"
                            + " pool's money. Nothing was corrected; 'fairpool verify' shows the smallest such pool."
                            + " A rule that holds money back must say so: keeps_reserve in Python or R, keepsReserve() in Java.",
                    entry.label(),
                    imbalance.path() + 1,
                    imbalance.year(),
                    imbalance.share()));
        }
        if (incidents.negativePayments() + incidents.negativeEstates() > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Under %s, %,d payments and %,d estates were negative, in %,d member-years: those members would"
                            + " owe the pool money. Nothing was floored, since that would break fairness.",
                    entry.label(),
                    incidents.negativePayments(),
                    incidents.negativeEstates(),
                    incidents.memberYears()));
        }
        if (incidents.negativeReserves() > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Under %s, the reserve was below 0 after %,d of the %,d years on all paths: %s.",
                    entry.label(),
                    incidents.negativeReserves(),
                    years,
                    claims(reserveRules(entry), Invariant.SOLVENT)
                            ? "the rule claims to be solvent, and is not"
                            : "someone outside the pool would have to lend that money"));
        }
        if (incidents.fallbackYears() > 0) {
            warnings.add(
                    String.format(
                            Locale.ROOT,
                            "%s fell back on another rule in %,d of the %,d years with members, on all paths, and its figures include those.%s",
                            entry.label(),
                            incidents.fallbackYears(),
                            incidents.sharedYears(),
                            entry.scenario().fallbackRule().isEmpty()
                                    ? ""
                                    : " The 'fallbackRule' serves only pools that a rule declines; a rule may also have a stand-in of its own."));
        }
        if (entry.scenario().reserve() > 0 && !usedReserve(entry, incidents)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s keeps no reserve, so it runs without the opening reserve of %,.0f. A rule that keeps one has"
                            + " that much more to hand out.",
                    entry.label(),
                    entry.scenario().reserve()));
        }
        if (incidents.repricedInVain()) {
            warnings.add(
                    "A plan reprices, but the model that prices the pool never revises its best estimate, so the annuity factors stay as they were.");
        }
        return List.copyOf(warnings);
    }

    /** The reserve of a fallback rule that never served has reached nobody. */
    static boolean usedReserve(Entry entry, Incidents incidents) {
        return entry.scenario().rule().keepsReserve() || incidents.reserveServed();
    }

    static boolean brokeItsClaim(Entry entry, Incidents incidents) {
        // What goes into a reserve is no imbalance, unless its rule claims that nothing does.
        Stream<SharingRule> balancing = entry.rules().filter(rule -> !rule.keepsReserve());
        return (incidents.largestImbalance().share() > LEAK && claims(balancing, Invariant.SELF_SUSTAINING))
                || (incidents.negativeReserves() > 0 && claims(reserveRules(entry), Invariant.SOLVENT));
    }

    private static Stream<SharingRule> reserveRules(Entry entry) {
        return entry.rules().filter(SharingRule::keepsReserve);
    }

    private static boolean claims(Stream<SharingRule> rules, Invariant invariant) {
        return rules.allMatch(rule -> rule.claims().contains(invariant));
    }
}
