package org.fairpool.engine.projection;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;

/**
 * One person's future health at a model's best estimate, exactly. Immutable.
 *
 * <pre>{@code
 * HealthProjection man = HealthProjection.of(basis, Life.of(60, Sex.MALE, 0).inYear(2022));
 * double factor = man.annuityDue(0.03).get("H");
 * }</pre>
 *
 * <p>States go by their {@link Basis#status status}, and are numbered as in {@link #states()}. A figure <em>from</em> a
 * state is for the person as given, if it is theirs, and otherwise for the same person on entering its first sub-level.
 */
public final class HealthProjection {
    private final Basis basis;
    private final Life life;
    private final Outlook outlook;
    private final List<String> states;
    /** For each of the model's states, its place in {@link #states}. */
    private final int[] shownAs;

    private HealthProjection(Basis basis, Life life, Outlook outlook, List<String> names) {
        this.basis = basis;
        this.life = life;
        this.outlook = outlook;
        this.states = names.stream().distinct().toList();
        this.shownAs = names.stream().mapToInt(states::indexOf).toArray();
    }

    /** The projection of a life. Throws as {@link Outlook#of} does. */
    public static HealthProjection of(Basis basis, Life life) {
        List<String> statuses = IntStream.range(0, basis.states().size())
                .mapToObj(basis::status)
                .toList();
        return new HealthProjection(basis, life, Outlook.of(basis, life), statuses);
    }

    /** The same with each sub-level as a state of its own. */
    public HealthProjection bySubLevel() {
        return new HealthProjection(basis, life, outlook, basis.states());
    }

    /** The names of the states, death last. */
    public List<String> states() {
        return states;
    }

    /** The person's own state. */
    public int state() {
        return shownAs[life.state()];
    }

    /** The one-year transition probabilities, by state now and state a year on. */
    public double[][] matrix() {
        double[][] matrix = new double[states.size()][states.size()];
        for (int from = 0; from < death(); from++) {
            for (int end = 0; end < shownAs.length; end++) {
                matrix[from][shownAs[end]] += outlook.probability(0, stage(from), end);
            }
        }
        matrix[death()][death()] = 1;
        return matrix;
    }

    /** From each living state, the value of 1 paid now and then yearly for life, at a yearly effective rate. */
    public Map<String, Double> annuityDue(double interest) {
        double[] factors = outlook.annuityDue(t -> interest)[0];
        return byLivingState(from -> factors[stage(from)]);
    }

    /**
     * From a living state, the chance of each state by years from now and state. It ends in the year after the closing
     * age, when everyone is dead.
     */
    public double[][] chances(int from) {
        double[][] alive = outlook.occupancy(stage(from));
        double[][] chances = new double[alive.length + 1][states.size()];
        for (int t = 0; t < alive.length; t++) {
            chances[t + 1][death()] = chances[t][death()];
            for (int stage = 0; stage < outlook.stages(); stage++) {
                if (alive[t][stage] > 0) {
                    chances[t][shownAs[outlook.state(stage)]] += alive[t][stage];
                    chances[t + 1][death()] += alive[t][stage] * outlook.probability(t, stage, outlook.death());
                }
            }
            chances[t + 1][death()] = Math.min(1, chances[t + 1][death()]);
        }
        chances[alive.length][death()] = 1;
        return chances;
    }

    /**
     * From a living state, the years to be spent in each living state. Moves and deaths fall in the middle of their
     * year, so these sum to the complete expectation of life.
     */
    public Map<String, Double> lifeExpectancy(int from) {
        double[][] chances = chances(from);
        return byLivingState(state -> IntStream.range(1, chances.length)
                .mapToDouble(t -> (chances[t - 1][state] + chances[t][state]) / 2)
                .sum());
    }

    private int death() {
        return states.size() - 1;
    }

    private int stage(int from) {
        if (from == state()) {
            return outlook.stage(life.state(), life.yearsInState());
        }
        int firstLevel = IntStream.range(0, outlook.death())
                .filter(level -> shownAs[level] == from)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(from + " is not the number of a living state"));
        return outlook.stage(firstLevel, 0);
    }

    private Map<String, Double> byLivingState(IntToDoubleFunction value) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int state = 0; state < death(); state++) {
            values.put(states.get(state), value.applyAsDouble(state));
        }
        return Collections.unmodifiableMap(values);
    }
}
