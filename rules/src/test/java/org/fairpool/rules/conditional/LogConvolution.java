package org.fairpool.rules.conditional;

import java.util.Arrays;
import java.util.List;

/** The oracle: plain member-by-member convolution in logarithms, with no tilt, transform or truncation. */
final class LogConvolution {
    private LogConvolution() {}

    /** P(one of a kind died | the total), for each kind. */
    static double[] chances(List<Kind> kinds, int total) {
        int size = kinds.stream().mapToInt(Kind::count).sum();
        Kind[] members = new Kind[size];
        int[] first = new int[kinds.size()];
        for (int kind = 0, next = 0;
                kind < first.length;
                next += kinds.get(kind++).count()) {
            first[kind] = next;
            Arrays.fill(members, next, next + kinds.get(kind).count(), kinds.get(kind));
        }
        double[][] before = new double[size + 1][];
        double[][] after = new double[size + 1][];
        before[0] = new double[total + 1];
        Arrays.fill(before[0], 1, total + 1, Double.NEGATIVE_INFINITY);
        after[size] = before[0];
        for (int i = 0; i < size; i++) {
            before[i + 1] = with(before[i], members[i]);
            after[size - i - 1] = with(after[size - i], members[size - i - 1]);
        }
        double[] chances = new double[first.length];
        for (int kind = 0; kind < first.length; kind++) {
            int i = first[kind];
            int rest = total - members[i].units();
            for (int lost = 0; lost <= rest; lost++) {
                chances[kind] += Math.exp(
                        before[i][lost] + members[i].logOdds() + after[i + 1][rest - lost] - before[size][total]);
            }
        }
        return chances;
    }

    private static double[] with(double[] logs, Kind member) {
        double[] next = logs.clone();
        for (int lost = member.units(); lost < logs.length; lost++) {
            double dies = logs[lost - member.units()] + member.logOdds();
            double larger = Math.max(dies, logs[lost]);
            if (larger > Double.NEGATIVE_INFINITY) {
                next[lost] = larger + Math.log1p(Math.exp(Math.min(dies, logs[lost]) - larger));
            }
        }
        return next;
    }
}
