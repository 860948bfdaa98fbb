package org.fairpool.engine.plugin;

import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;

/** Fairpool shows a model no stay longer than its memory, so an effect of a longer one would be lost without a word. */
final class UndeclaredMemory {
    private static final int[] YEARS = {2025, 2050};
    private static final double NEGLIGIBLE = 1e-3;

    private UndeclaredMemory() {}

    /** Tries one old age in each state. Verification tries them all. */
    static void warn(String id, Basis basis, Inputs inputs) {
        for (int year : YEARS) {
            try {
                int age = (basis.firstAge() + 3 * basis.closingAge()) / 4;
                for (int state = 0; state < basis.states().size() - 1; state++) {
                    if (matters(basis, Life.of(age, Sex.MALE, state).inYear(year))) {
                        inputs.warn("the rates of the model " + Names.quote(id) + " depend on more years in "
                                + Names.quote(basis.states().get(state)) + " than its memory() of "
                                + basis.memory(state) + ", and these figures ignore that; raise memory()");
                    }
                }
                return;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                // The model need not answer for this life. If it is at fault, the run will say so in the right place.
            }
        }
    }

    private static boolean matters(Basis basis, Life life) {
        int memory = basis.memory(life.state());
        double[] capped = new double[basis.states().size()];
        double[] longer = new double[capped.length];
        basis.bestEstimate(life.inState(life.state(), memory), capped);
        basis.bestEstimate(life.inState(life.state(), memory + 5), longer);
        return IntStream.range(0, capped.length)
                .anyMatch(end -> Math.abs(longer[end] - capped[end]) > NEGLIGIBLE * capped[end] + 1e-12);
    }
}
