package org.fairpool.engine.insurance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Outlook;

/**
 * Tests Zhang's (2016) Assumptions 3.2.2, 3.2.4 and 3.2.5 at one age. Q holds the states' death rates, q is the standard
 * rate, Ω the starting mix, and P a survivor's moves.
 */
final class Assumptions {
    /** Rates that differ by less than this share of the largest are equal. Chances are given to about as many digits. */
    private static final double ROUNDING = 1e-7;

    private final List<String> states;
    private final int age;
    private final double standard;
    private final double[] mix;
    private final double[] rates;
    /** PQ: from each state, the mean rate after one move. */
    private final double[] moved;

    private final double tolerance;

    private Assumptions(Contract contract, LifeTable table, int t) {
        Outlook outlook = contract.outlook();
        int living = outlook.death();
        this.states = contract.basis().states();
        this.age = contract.age() + t;
        this.standard = table.q(contract.life().after(t));
        this.mix = contract.startShares();
        this.rates = new double[living];
        Arrays.setAll(rates, state -> outlook.probability(t, outlook.stage(state, 0), living));
        this.moved = new double[living];
        Arrays.setAll(
                moved,
                state -> IntStream.range(0, living)
                                .mapToDouble(end -> outlook.probability(t, outlook.stage(state, 0), end) * rates[end])
                                .sum()
                        / (1 - rates[state]));
        this.tolerance = ROUNDING * Arrays.stream(rates).max().orElseThrow();
    }

    /** Empty where they have no meaning: without a standard table or a second living state, or with a memory. */
    static List<Assumption> of(Contract contract) {
        Basis basis = contract.basis();
        int living = contract.outlook().death();
        Optional<LifeTable> table = basis.standardTable();
        if (table.isEmpty() || living < 2 || IntStream.range(0, living).anyMatch(state -> basis.memory(state) > 0)) {
            return List.of();
        }
        List<Assumptions> ages = new ArrayList<>();
        for (int t = 0; t < contract.outlook().years(); t++) {
            Assumptions at = new Assumptions(contract, table.get(), t);
            // Where death is certain there are no survivors' moves to judge.
            if (Arrays.stream(at.rates).allMatch(rate -> rate < 1)) {
                ages.add(at);
            }
        }
        if (ages.isEmpty()) {
            return List.of();
        }
        return List.of(
                judge(
                        "3.2.2",
                        ages,
                        Assumptions::startsWorse,
                        "The starting mix dies no faster than the standard table."),
                judge(
                        "3.2.4",
                        ages,
                        Assumptions::reorders,
                        "A year's moves keep any two mixes in order of death rate."),
                judge(
                        "3.2.5",
                        ages,
                        Assumptions::failsToImprove,
                        "The starting mix has the standard death rate, and a year's moves do not raise it."));
    }

    private static Assumption judge(
            String id, List<Assumptions> ages, Function<Assumptions, Optional<String>> breach, String otherwise) {
        return ages.stream()
                .flatMap(at -> breach.apply(at).map(words -> "At " + at.age + ", " + words + ".").stream())
                .findFirst()
                .map(evidence -> new Assumption(id, false, evidence))
                .orElse(new Assumption(id, true, otherwise));
    }

    /** ΩᵀQ ≤ q. */
    private Optional<String> startsWorse() {
        return ofMix(rates) > standard + tolerance ? Optional.of(againstStandard()) : Optional.empty();
    }

    /** ΩᵀQ = q and ΩᵀPQ ≤ ΩᵀQ. */
    private Optional<String> failsToImprove() {
        boolean rises = ofMix(moved) > ofMix(rates) + tolerance;
        String after = "a year's moves " + (rises ? "raise" : "do not raise") + " its death rate ("
                + shown(ofMix(moved)) + " after them)";
        return rises || Math.abs(ofMix(rates) - standard) > tolerance
                ? Optional.of(againstStandard() + ", and " + after)
                : Optional.empty();
    }

    /**
     * Two mixes with one death rate must have one rate after the moves too. So the order of all mixes is kept just when
     * PQ = a + bQ with b ≥ 0: the line through the fittest and the least fit state.
     */
    private Optional<String> reorders() {
        List<Integer> byRate = IntStream.range(0, rates.length)
                .boxed()
                .sorted(Comparator.comparingDouble(state -> rates[state]))
                .toList();
        int best = byRate.get(0);
        int worst = byRate.get(rates.length - 1);
        if (rates[worst] - rates[best] <= tolerance) {
            return Optional.empty();
        }
        if (moved[best] > moved[worst] + tolerance) {
            return Optional.of(states.get(best) + " has a lower death rate than " + states.get(worst)
                    + ", but after a year's moves they have " + shown(moved[best]) + " and " + shown(moved[worst]));
        }
        for (int state : byRate) {
            double share = (rates[state] - rates[best]) / (rates[worst] - rates[best]);
            double onLine = share * moved[worst] + (1 - share) * moved[best];
            if (Math.abs(moved[state] - onLine) > tolerance) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "%s has the death rate of a mix of %.1f%% %s and the rest %s, but after a year's moves they"
                                + " have %s and %s",
                        states.get(state),
                        100 * share,
                        states.get(worst),
                        states.get(best),
                        shown(moved[state]),
                        shown(onLine)));
            }
        }
        return Optional.empty();
    }

    private String againstStandard() {
        return "the starting mix has a death rate of " + shown(ofMix(rates)) + " against the standard "
                + shown(standard);
    }

    private double ofMix(double[] byState) {
        return IntStream.range(0, mix.length)
                .mapToDouble(state -> mix[state] * byState[state])
                .sum();
    }

    private static String shown(double rate) {
        return String.format(Locale.ROOT, "%.8g", rate);
    }
}
