package org.fairpool.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A health model with its parameters fixed: one-year transition probabilities. Immutable, and called from many
 * threads. Plugins implement this interface.
 *
 * <p>Fairpool asks once per risk class and year, never per member, and only about living states and ages from
 * {@link #firstAge()} to one below {@link #closingAge()}. Death absorbs, and everyone of the closing age dies within
 * the year.
 */
public interface Basis {
    /** The names of the states, death last. The first is where members start unless they say otherwise. */
    List<String> states();

    /** The greatest age that anyone reaches. */
    int closingAge();

    /**
     * Fills in the chance of each end state, a year on, as best estimated today. Annuity factors and plans use this.
     *
     * @param row one entry for each of {@link #states()}, all 0 on entry; they must sum to 1
     */
    void bestEstimate(Life life, double[] row);

    /** The youngest age that has rates. */
    default int firstAge() {
        return 0;
    }

    /**
     * For how many whole years the time spent in a living state matters. Longer stays share a risk class, so
     * verification fails rates that go on changing after it: cap {@link Life#yearsInState()} in such a formula.
     */
    default int memory(int state) {
        return 0;
    }

    /**
     * One simulated future. Each call of the supplier draws all the randomness of the next year, from the path's
     * generator alone. One thread uses it, so it may keep state. By default the best estimate comes true. For a
     * trend with one shock a year, see {@link YearRates#ofNormalShock}.
     */
    default Supplier<YearRates> path(SimulatedPath path) {
        return () -> this::bestEstimate;
    }

    /** The name under which users give and see a state. Several states share one when they are its sub-levels. */
    default String status(int state) {
        return states().get(state);
    }

    /** The table by which an insurer that ignores the states would price, where the model has one. */
    default Optional<LifeTable> standardTable() {
        return Optional.empty();
    }

    /** What every result should say of this basis: its source, how it was closed, or that it is made up. */
    default List<String> notes() {
        return List.of();
    }
}
