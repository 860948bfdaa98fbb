package org.fairpool.rules.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The interest at which an income is priced, and the rise that it is meant to have, by year since joining. Immutable. */
final class PricingRates {
    private final double[] interest;
    private final double[] rise;

    /** By time, the real rates of the later years, without those at the end that repeat the one before. */
    private final List<List<Double>> realAfter = new ArrayList<>();

    private final int lastWithoutInterest;

    /** Takes the rates of each year t from 1, which runs from time t − 1 to t. */
    PricingRates(int years, IntToDoubleFunction interest, IntToDoubleFunction rise) {
        this.interest = IntStream.rangeClosed(1, years).mapToDouble(interest).toArray();
        this.rise = IntStream.rangeClosed(1, years).mapToDouble(rise).toArray();
        int changing = years;
        while (changing > 1 && real(changing) == real(changing - 1)) {
            changing--;
        }
        List<Double> real =
                IntStream.rangeClosed(1, changing).mapToObj(this::real).toList();
        for (int t = 0; t < changing; t++) {
            realAfter.add(List.copyOf(real.subList(t, changing)));
        }
        if (years == 0) {
            realAfter.add(List.of(0.0));
        }
        this.lastWithoutInterest = IntStream.rangeClosed(1, years)
                .filter(t -> interest(t) <= 0)
                .max()
                .orElse(0);
    }

    double interest(int t) {
        return interest[t - 1];
    }

    double rise(int t) {
        return rise[t - 1];
    }

    /** The rate at which a rising income is worth as much as a level one. */
    double real(int t) {
        return (interest(t) - rise(t)) / (1 + rise(t));
    }

    /** The real rates of the years after a time, of which the last holds on. */
    List<Double> realAfter(int t) {
        return realAfter.get(Math.min(t, realAfter.size() - 1));
    }

    /** The last year whose interest is not above 0; or 0, if there is none. */
    int lastWithoutInterest() {
        return lastWithoutInterest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PricingRates rates
                && Arrays.equals(interest, rates.interest)
                && Arrays.equals(rise, rates.rise);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(interest) + Arrays.hashCode(rise);
    }
}
