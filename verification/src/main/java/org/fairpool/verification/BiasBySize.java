package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/**
 * How a rule's unfairness changes with the size of the standard pool of {@link Bias}. For a symmetric rule only the
 * number of deaths in each half matters, so the expectation is an exact sum over two binomial distributions.
 */
final class BiasBySize {
    private static final int[] HALVES = {1, 4, 16, 64};
    private static final double NEGLIGIBLE = 1e-16;
    private static final double NONE = 1e-9;
    private static final double SLOWEST_FADING = 0.2;

    private BiasBySize() {}

    /** With random rates, both halves' rates are half as high or half as high again, together. */
    static List<Bias> measure(ConfiguredRule configured, UnaryOperator<Pool> facts, boolean randomRates) {
        Person young = Person.of(1000, 0.1);
        Person old = Person.of(3000, 0.3);
        List<Bias> biases = new ArrayList<>();
        for (int half : HALVES) {
            List<Person> members =
                    new ArrayList<>(Collections.nCopies(half, randomRates ? young.swinging(0.05) : young));
            members.addAll(Collections.nCopies(half, randomRates ? old.swinging(0.15) : old));
            Pool pool = facts.apply(new Pool(members));
            Exposure exposure = pool.exposure();
            if (configured.objection(exposure).isEmpty()) {
                biases.add(new Bias(2 * half, bias(configured, pool, exposure, half)));
            }
        }
        return biases;
    }

    private static double bias(ConfiguredRule configured, Pool pool, Exposure exposure, int half) {
        double[][] chances = new double[half + 1][half + 1];
        for (int scenario = 0; scenario < pool.scenarios(); scenario++) {
            double[] young = binomial(half, pool.members().get(0).rate(scenario));
            double[] old = binomial(half, pool.members().get(half).rate(scenario));
            for (int i = 0; i <= half; i++) {
                for (int j = 0; j <= half; j++) {
                    chances[i][j] += young[i] * old[j] / pool.scenarios();
                }
            }
        }
        Allocation allocation = configured.prepare(exposure);
        double[] means = new double[2];
        for (int i = 0; i <= half; i++) {
            for (int j = 0; j <= half; j++) {
                if (chances[i][j] > NEGLIGIBLE) {
                    int[] endStates = new int[2 * half];
                    Arrays.fill(endStates, 0, i, exposure.states() - 1);
                    Arrays.fill(endStates, half, half + j, exposure.states() - 1);
                    double[] credits = configured.credits(allocation, pool, Outcome.of(exposure, endStates));
                    for (int member = 0; member < credits.length; member++) {
                        means[member / half] += chances[i][j] * credits[member] / half;
                    }
                }
            }
        }
        double share = Math.max(
                Math.abs(means[0] / exposure.expectedLoss(0) - 1),
                Math.abs(means[1] / exposure.expectedLoss(half) - 1));
        return share < NONE ? 0 : share;
    }

    private static double[] binomial(int trials, double q) {
        double[] chances = new double[trials + 1];
        chances[0] = StrictMath.pow(1 - q, trials);
        for (int k = 1; k <= trials; k++) {
            chances[k] = chances[k - 1] * (trials - k + 1) / k * q / (1 - q);
        }
        return chances;
    }

    static String describe(List<Bias> biases) {
        if (biases.stream().allMatch(bias -> bias.share() == 0)) {
            return "The standard pools of two groups miss this fault, so whether it fades in a large pool is unknown";
        }
        String sizes = biases.stream()
                .map(bias -> Wording.percent(bias.share()) + " with " + bias.members())
                .collect(Collectors.joining(", ", "In a standard pool the bias is ", " members"));
        if (biases.size() < 2) {
            return sizes;
        }
        Bias last = biases.get(biases.size() - 1);
        Bias before = biases.get(biases.size() - 2);
        if (last.share() == 0) {
            return sizes + ": it vanishes";
        }
        double power =
                StrictMath.log(before.share() / last.share()) / StrictMath.log(1.0 * last.members() / before.members());
        return sizes
                + (power < SLOWEST_FADING
                        ? ": it does not fade"
                        : ", falling by then as 1/n^" + Wording.number(power, 2));
    }
}
