package org.fairpool.rules.survivors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.Exposure;

/** The members who may lose money by dying, grouped by that amount and its chance. */
final class RiskGroups {
    private record Risk(double amount, double q) {}

    private final int[] groupOf;
    private final double[] amounts;
    private final double[] q;
    private final int[] counts;

    RiskGroups(Exposure pool) {
        this.groupOf = new int[pool.distinct()];
        List<Risk> risks = new ArrayList<>();
        Map<Risk, Integer> numbers = new HashMap<>();
        int group = -1;
        for (int member = 0; member < groupOf.length; member++) {
            double amount = pool.lossOnDeath(member);
            double chance = pool.deathProbability(member);
            if (amount * chance == 0 || pool.expectedLoss(member) == 0) {
                group = -1;
            } else if (group < 0
                    || risks.get(group).amount() != amount
                    || risks.get(group).q() != chance) {
                Risk risk = new Risk(amount, chance);
                group = numbers.computeIfAbsent(risk, unseen -> risks.size());
                if (group == risks.size()) {
                    risks.add(risk);
                }
            }
            groupOf[member] = group;
        }
        double largest = risks.stream().mapToDouble(Risk::amount).max().orElse(1);
        this.amounts = new double[risks.size()];
        this.q = new double[risks.size()];
        this.counts = new int[risks.size()];
        Arrays.setAll(amounts, each -> risks.get(each).amount() / largest);
        Arrays.setAll(q, each -> risks.get(each).q());
        for (int member = 0; member < groupOf.length; member++) {
            if (groupOf[member] >= 0) {
                counts[groupOf[member]] += pool.count(member);
            }
        }
    }

    int size() {
        return counts.length;
    }

    /** One member's loss on death, as a part of the pool's largest. */
    double amount(int group) {
        return amounts[group];
    }

    double q(int group) {
        return q[group];
    }

    int count(int group) {
        return counts[group];
    }

    /** Each distinct member's group's value, and 0 for one who is in no group. */
    double[] byMember(double[] byGroup) {
        double[] values = new double[groupOf.length];
        Arrays.setAll(values, member -> groupOf[member] < 0 ? 0 : byGroup[groupOf[member]]);
        return values;
    }
}
