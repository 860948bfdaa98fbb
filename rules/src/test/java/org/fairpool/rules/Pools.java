package org.fairpool.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Table;

/** Short ways to make a pool and share one of its years. */
public final class Pools {
    private Pools() {}

    /** A pool in which only death releases money. */
    public static Exposure pool(double[] amounts, double[] q) {
        return Exposure.of(IntStream.range(0, amounts.length)
                .mapToObj(member -> Member.of(amounts[member], q[member]))
                .toList());
    }

    /** A member who releases {@code gain} if well, draws three times that if ill, and so averages 0 as a survivor. */
    public static Member withHealthFactors(double amount, double q, double gain) {
        return Member.of(amount, Loss.byState(new double[] {gain, -3 * gain, amount}, new double[] {
            0.75 * (1 - q), 0.25 * (1 - q), q
        }));
    }

    /** A table by its path in the project. */
    public static Table read(String file) throws IOException {
        return Table.of(file, Files.readString(Path.of(System.getProperty("fairpool.root"), file)));
    }

    public static double[] of(double... values) {
        return values;
    }

    /** The credits when these members die. */
    public static double[] credits(SharingRule rule, Exposure pool, int... dead) {
        return credits(rule, pool, Outcome.ofDeaths(pool, dead));
    }

    public static double[] credits(SharingRule rule, Exposure pool, Outcome outcome) {
        double[] credits = new double[pool.distinct()];
        Arrays.fill(credits, Double.NaN);
        rule.prepare(pool).share(outcome, credits);
        return credits;
    }
}
