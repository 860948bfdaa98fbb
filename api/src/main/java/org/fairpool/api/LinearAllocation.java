package org.fairpool.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of a {@link LinearRule}. A simulation shares each year once, so the first call keeps its weights in
 * the credits' own array and allocates nothing. Verification shares many outcomes, so later calls keep a copy.
 */
final class LinearAllocation implements Allocation {
    private static final double CANCELLED = 1e-6;
    /** Weights are summed this many at a time. In one long sum, equal members' rounding errors would pile up. */
    private static final int STRETCH = 1024;

    private final Exposure exposure;
    private final IntToDoubleFunction weight;
    private volatile boolean used;
    private volatile @Nullable Weights kept;

    LinearAllocation(Exposure exposure, IntToDoubleFunction weight) {
        this.exposure = exposure;
        this.weight = weight;
    }

    @Override
    public void share(Outcome outcome, double[] credits) {
        Exposure pool = exposure;
        int size = pool.distinct();
        Weights weights = kept;
        if (weights == null && used) {
            weights = weigh(new double[size]);
            kept = weights;
        } else if (weights == null) {
            used = true;
            weights = weigh(credits);
        }
        if (weights.cancel) {
            for (int member = 0; member < size; member++) {
                credits[member] = outcome.loss(member);
            }
            return;
        }
        double[] values = weights.values;
        double surprise = outcome.total() - pool.expectedTotal();
        double perWeight = surprise / weights.sum;
        // Weights near the smallest double make the quotient overflow, though each member's share is ordinary.
        boolean tiny = Double.isInfinite(perWeight);
        for (int member = 0; member < size; member++) {
            double share = tiny ? values[member] / weights.sum * surprise : values[member] * perWeight;
            credits[member] = pool.expectedLoss(member) + share;
        }
    }

    Optional<double[]> slopes() {
        Weights weights = weigh(new double[exposure.distinct()]);
        return weights.cancel
                ? Optional.empty()
                : Optional.of(
                        Arrays.stream(weights.values).map(w -> w / weights.sum).toArray());
    }

    private Weights weigh(double[] values) {
        int size = exposure.distinct();
        IntToDoubleFunction function = weight;
        boolean counted = size < exposure.size();
        double sum = 0;
        double absolute = 0;
        for (int from = 0; from < size; from += STRETCH) {
            double part = 0;
            for (int member = from, to = Math.min(size, from + STRETCH); member < to; member++) {
                double value = function.applyAsDouble(member);
                values[member] = value;
                double all = counted ? exposure.count(member) * value : value;
                part += all;
                absolute += Math.abs(all);
            }
            sum += part;
        }
        if (!Double.isFinite(absolute)) {
            throw notFinite(values, size);
        }
        return new Weights(values, sum, sum <= CANCELLED * absolute);
    }

    private static ArithmeticException notFinite(double[] values, int size) {
        for (int member = 0; member < size; member++) {
            if (!Double.isFinite(values[member])) {
                return new ArithmeticException("the weight of the member at index " + member + " is " + values[member]);
            }
        }
        return new ArithmeticException("the weights are too large to add up");
    }

    private static final class Weights {
        final double[] values;
        final double sum;
        final boolean cancel;

        Weights(double[] values, double sum, boolean cancel) {
            this.values = values;
            this.sum = sum;
            this.cancel = cancel;
        }
    }
}
