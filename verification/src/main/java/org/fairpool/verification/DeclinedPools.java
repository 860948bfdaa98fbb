package org.fairpool.verification;

import java.util.Optional;

/** Counts the pools that a rule declines though a real scheme could be one, since its verdicts say nothing of those. */
final class DeclinedPools {
    private static final int FEWEST_MEMBERS = 3;

    private int ordinary;
    private int declined;
    private int largestDeclined;
    private int largestJudged;
    private String first = "";

    private static boolean ordinary(Pool pool) {
        return pool.size() >= FEWEST_MEMBERS
                && pool.year().reserve() >= 0
                && pool.members().stream().allMatch(DeclinedPools::ordinary);
    }

    private static boolean ordinary(Person person) {
        return person.q() >= 1e-3
                && person.q() <= 0.5
                && person.lossOnDeath() >= 100
                && person.balance() <= 1e7
                && person.fact("age") >= 50
                && person.fact("age") <= 105;
    }

    void judged(Pool pool) {
        ordinary += ordinary(pool) ? 1 : 0;
        largestJudged = Math.max(largestJudged, pool.size());
    }

    void declined(ConfiguredRule rule, Pool pool, String reason) {
        if (!ordinary(pool)) {
            return;
        }
        ordinary++;
        largestDeclined = Math.max(largestDeclined, pool.size());
        if (declined++ == 0) {
            String arguments = rule.arguments().toString();
            first = "one of " + pool.size() + " members" + (arguments.isEmpty() ? "" : " with " + arguments) + ": "
                    + reason;
        }
    }

    Optional<String> warning() {
        if (declined == 0) {
            return Optional.empty();
        }
        String reach = largestJudged < largestDeclined
                ? "no pool of over " + Wording.count(largestJudged, "member") + " was judged, and "
                : "";
        return Optional.of(reach + "no verdict covers the " + declined + " of " + ordinary
                + " ordinary pools that it declined, such as " + first);
    }
}
