package org.fairpool.rules.conditional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/** One pool laid on the grid: each loss on death is some whole units and a remainder. */
final class ConditionalAllocation implements Allocation {
    /** How many chances are remembered, for callers that ask about many outcomes. */
    private static final int MOST_REMEMBERED = 1 << 20;

    private final Exposure pool;
    private final double unit;
    private final Allocation ifImpossible;
    private final Alike[] alike;
    private final double[] remainders;
    private final List<Kind> kinds = new ArrayList<>();
    private final Map<Long, Optional<double[]>> chancesByTotal = new ConcurrentHashMap<>();
    private final long certainUnits;
    private final double expectedRemainder;

    ConditionalAllocation(Exposure pool, double unit, Allocation ifImpossible) {
        this.pool = pool;
        this.unit = unit;
        this.ifImpossible = ifImpossible;
        this.alike = new Alike[pool.distinct()];
        this.remainders = new double[pool.distinct()];
        Map<Risk, Alike> byRisk = new HashMap<>();
        double expected = 0;
        for (int member = 0; member < alike.length; member++) {
            double exact = pool.lossOnDeath(member) / unit;
            boolean whole = Units.isWhole(exact);
            int units = (int) (whole ? Math.rint(exact) : exact);
            double q = pool.deathProbability(member);
            remainders[member] = whole ? 0 : exact - units;
            expected += pool.count(member) * remainders[member] * q;
            alike[member] = member > 0 && alike[member - 1].units == units && alike[member - 1].q == q
                    ? alike[member - 1]
                    : byRisk.computeIfAbsent(new Risk(units, q), Alike::new);
            alike[member].count += pool.count(member);
        }
        this.expectedRemainder = expected;
        this.certainUnits = listKinds(new ArrayList<>(byRisk.values()));
    }

    /** Lists the kinds by size, in an order that does not depend on the members'; returns the units sure to be lost. */
    private long listKinds(List<Alike> groups) {
        groups.sort(Comparator.<Alike>comparingInt(group -> group.units).thenComparingDouble(group -> group.q));
        long certain = 0;
        for (Alike group : groups) {
            if (group.q == 1) {
                certain += (long) group.units * group.count;
            } else if (group.q > 0 && group.units > 0) {
                group.kind = kinds.size();
                kinds.add(new Kind(group.units, StrictMath.log(group.q / (1 - group.q)), group.count));
            }
        }
        return certain;
    }

    @Override
    public void share(Outcome outcome, double[] credits) {
        long released = 0;
        double remainder = 0;
        for (int member = 0; member < alike.length; member++) {
            if (outcome.died(member)) {
                released += (long) pool.count(member) * alike[member].units;
                remainder += pool.count(member) * remainders[member];
            }
        }
        Optional<double[]> found = chances(released - certainUnits);
        if (found.isEmpty() || (remainder > 0 && expectedRemainder == 0)) {
            ifImpossible.share(outcome, credits);
            return;
        }
        double[] chances = found.get();

        for (int member = 0; member < alike.length; member++) {
            Alike group = alike[member];
            double weight = group.units * (group.kind < 0 ? group.q : chances[group.kind]);
            if (released == 0 && remainder == 0) {
                weight = pool.lossOnDeath(member) / unit * group.q;
            } else if (remainder > 0) {
                weight += remainders[member] * group.q / expectedRemainder * remainder;
            }
            credits[member] = weight;
        }
        // The weights are the death credits in units, so scaling them to the total shares survivors' losses too.
        double sum = IntStream.range(0, alike.length)
                .mapToDouble(member -> pool.count(member) * credits[member])
                .sum();
        double total = outcome.total();
        for (int member = 0; member < alike.length; member++) {
            credits[member] = credits[member] / sum * total;
        }
    }

    private Optional<double[]> chances(long total) {
        Optional<double[]> chances = chancesByTotal.get(total);
        if (chances == null) {
            chances = DeathChances.given(kinds, total);
            if ((long) chancesByTotal.size() * kinds.size() < MOST_REMEMBERED) {
                chancesByTotal.put(total, chances);
            }
        }
        return chances;
    }

    private record Risk(int units, double q) {}

    /** Members with the same risk. Written only while the allocation is built. */
    private static final class Alike {
        final int units;
        final double q;
        int count;
        int kind = -1;

        Alike(Risk risk) {
            this.units = risk.units();
            this.q = risk.q();
        }
    }
}
