package org.fairpool.verification;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;

/**
 * A member of one of the kit's pools. Amounts are in currency at the end of the year.
 *
 * @param balance the grown balance
 * @param lossOnDeath the balance less any death benefit
 * @param q the mean chance of dying in the year
 * @param swings the death rate is q plus or minus each of these. The signs are fair coin tosses, one for each place in
 *     the list, common to the pool. Empty when the rate is known.
 * @param survivals the living end states, in order
 * @param facts what {@link Exposure#fact} gives
 */
public record Person(
        double balance,
        double lossOnDeath,
        double q,
        List<Double> swings,
        List<Survival> survivals,
        Map<String, Double> facts) {

    private static final int MOST_STATES = 100;

    /**
     * One way to end the year alive.
     *
     * @param share the chance of it, given survival
     * @param loss what the member then releases
     */
    public record Survival(double share, double loss) {}

    /** Copies the collections. */
    public Person {
        swings = List.copyOf(swings);
        survivals = List.copyOf(survivals);
        facts = Collections.unmodifiableMap(new TreeMap<>(facts));
    }

    /** A man of 65, new to the pool, who loses his balance on death and nothing otherwise. */
    static Person of(double balance, double q) {
        return of(balance, q, 65, 0, 0, 0);
    }

    static Person of(double balance, double q, int age, int sex, int state, int yearsInPool) {
        return new Person(
                balance, balance, q, List.of(), List.of(new Survival(1, 0)), builtIn(age, sex, state, yearsInPool));
    }

    private static Map<String, Double> builtIn(int age, int sex, int state, int yearsInPool) {
        return Map.of("age", 1.0 * age, "sex", 1.0 * sex, "state", 1.0 * state, "yearsInPool", 1.0 * yearsInPool);
    }

    Person aged(int age, int sex, int state, int yearsInPool) {
        return knowing(builtIn(age, sex, state, yearsInPool));
    }

    Person knowing(Map<String, Double> more) {
        Map<String, Double> all = new HashMap<>(facts);
        all.putAll(more);
        return new Person(balance, lossOnDeath, q, swings, survivals, all);
    }

    Person withBenefit(double deathBenefit) {
        return new Person(balance, balance - deathBenefit, q, swings, survivals, facts);
    }

    Person swinging(Double... by) {
        return new Person(balance, lossOnDeath, q, List.of(by), survivals, facts);
    }

    /** With health factors, rescaled so that a survivor's loss is 0 on average. */
    Person withHealth(double[] shares, double... factors) {
        double mean = IntStream.range(0, shares.length)
                .mapToDouble(state -> shares[state] * factors[state])
                .sum();
        List<Survival> states = IntStream.range(0, shares.length)
                .mapToObj(state -> new Survival(shares[state], balance - balance * factors[state] / mean))
                .toList();
        return new Person(balance, lossOnDeath, q, swings, states, facts);
    }

    /** With a survivor losing this share of what they would otherwise keep. */
    Person releasing(double share) {
        List<Survival> states = survivals.stream()
                .map(state -> new Survival(state.share(), state.loss() + share * (balance - state.loss())))
                .toList();
        return new Person(balance, lossOnDeath, q, swings, states, facts);
    }

    Person scaled(double factor) {
        List<Survival> states = survivals.stream()
                .map(state -> new Survival(state.share(), state.loss() * factor))
                .toList();
        return new Person(balance * factor, lossOnDeath * factor, q, swings, states, facts);
    }

    /** The death rate in a scenario, whose bits are the signs of the swings. */
    double rate(int scenario) {
        double rate = q;
        for (int factor = 0; factor < swings.size(); factor++) {
            rate += (scenario >> factor & 1) == 0 ? -swings.get(factor) : swings.get(factor);
        }
        return rate;
    }

    /** The number of living states that a model needs, to hold both the member's start and their ends. */
    int livingStates() {
        return Math.max(survivals.size(), Math.min(fact("state"), MOST_STATES) + 1);
    }

    /** The number of end states that have a chance. */
    int fates() {
        int living = q == 1
                ? 0
                : (int) survivals.stream().filter(state -> state.share() > 0).count();
        return living + (q > 0 ? 1 : 0);
    }

    int fact(String name) {
        return facts.getOrDefault(name, 0.0).intValue();
    }

    Person withRate(double rate) {
        return new Person(balance, lossOnDeath, rate, List.of(), survivals, facts);
    }

    Person deathOnly() {
        return new Person(balance, lossOnDeath, q, swings, List.of(new Survival(1, 0)), facts);
    }

    Person without(Set<String> names) {
        Map<String, Double> rest = new HashMap<>(facts);
        rest.keySet().removeAll(names);
        return new Person(balance, lossOnDeath, q, swings, survivals, rest);
    }

    /** The member of a pool with this many living states. */
    Member member(int living) {
        Member member = Member.of(balance, loss(living));
        for (Map.Entry<String, Double> fact : facts.entrySet()) {
            member = member.with(fact.getKey(), fact.getValue());
        }
        return member;
    }

    private Loss loss(int death) {
        double[] amounts = new double[death + 1];
        double[] chances = new double[death + 1];
        for (int state = 0; state < survivals.size(); state++) {
            amounts[state] = survivals.get(state).loss();
            chances[state] = (1 - q) * survivals.get(state).share();
        }
        amounts[death] = lossOnDeath;
        chances[death] = q;
        return Loss.byState(amounts, chances);
    }

    /** The names of the facts in which this member is not a man of 65 in the first state, new to the pool. */
    Set<String> unusualFacts() {
        Map<String, Double> usual = of(0, 0).facts();
        return facts.keySet().stream()
                .filter(name -> !Objects.equals(facts.get(name), usual.get(name)))
                .collect(Collectors.toSet());
    }

    @Override
    public String toString() {
        return describe(unusualFacts());
    }

    /** The amounts and chances, and these facts. */
    String describe(Set<String> shown) {
        StringBuilder text = new StringBuilder("balance " + Wording.number(balance) + ", q " + Wording.number(q));
        for (int shock = 0; shock < swings.size(); shock++) {
            double swing = swings.get(shock);
            if (swing != 0) {
                text.append(swing < 0 ? " -/+ " : " +/- ").append(Wording.number(Math.abs(swing)));
                text.append(shock == 0 ? "" : " in shock " + (shock + 1));
            }
        }
        if (lossOnDeath != balance) {
            text.append(", death benefit " + Wording.number(balance - lossOnDeath));
        }
        if (survivals.size() > 1) {
            text.append(survivals.stream()
                    .map(state -> Wording.number(state.loss(), 6) + " (" + Wording.percent(state.share()) + ")")
                    .collect(Collectors.joining(" or ", ", a survivor loses ", "")));
        }
        facts.forEach((name, value) -> {
            if (shown.contains(name)) {
                String sex = value == 0 ? "male" : "female";
                text.append(", " + (name.equals("sex") ? sex : name + " " + Wording.number(value)));
            }
        });
        return text.toString();
    }
}
