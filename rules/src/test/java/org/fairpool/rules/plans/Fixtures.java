package org.fairpool.rules.plans;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairpool.api.Account;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;
import org.fairpool.api.Plugin;
import org.fairpool.api.Sex;

/** Made-up models that close at 63, so that a plan's figures can be worked out by hand. */
final class Fixtures {
    /** Death rates of 0.1, 0.2 and 0.5 at 60, 61 and 62. */
    static final Basis ALIVE = new Model(List.of("alive", "dead"), List.of(0), life -> {
        double q = new double[] {0.1, 0.2, 0.5}[life.age() - 60];
        return new double[] {1 - q, q};
    });

    /** No recovery, and a death rate of 0.6 in the first year of dependency and 0.4 after it. */
    static final Basis CARE = new Model(List.of("active", "dependent", "dead"), List.of(0, 1), life -> {
        double q = life.yearsInState() == 0 ? 0.6 : 0.4;
        return life.state() == 0 ? new double[] {0.7, 0.2, 0.1} : new double[] {0, 1 - q, q};
    });

    /** As {@link #CARE}, but active lives are select: their death rate is 0.1, 0.2 and then 0.3. */
    static final Basis SELECT = new Model(CARE.states(), List.of(2, 1), life -> {
        double q = 0.1 * (1 + life.yearsInState());
        return life.state() == 0 ? new double[] {0.8 - q, 0.2, q} : new double[] {0, 0.4 + q, 0.6 - q};
    });

    /** Two sub-levels of health, and recovery from care. */
    static final Basis RECOVERY = new Model(
            List.of("well.1", "well.2", "ill", "dead"),
            List.of(0, 0, 0),
            life -> new double[][] {{0.6, 0.2, 0.1, 0.1}, {0.1, 0.4, 0.3, 0.2}, {0, 0.2, 0.4, 0.4}}[life.state()]);

    private Fixtures() {}

    record Model(List<String> states, List<Integer> memories, Function<Life, double[]> rows) implements Basis {
        @Override
        public int closingAge() {
            return 63;
        }

        @Override
        public int memory(int state) {
            return memories.get(state);
        }

        @Override
        public String status(int state) {
            return states.get(state).replaceFirst("\\.\\d", "");
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            System.arraycopy(rows.apply(life), 0, row, 0, row.length);
        }
    }

    record Survivor(int yearsInPool, int state, int yearsInState, double balance, double stake) implements Account {
        @Override
        public int age() {
            return 60 + yearsInPool;
        }

        @Override
        public double lastPayment() {
            return 0;
        }

        @Override
        public double recall(int slot) {
            throw new IndexOutOfBoundsException(slot);
        }

        @Override
        public void remember(int slot, double value) {
            throw new IndexOutOfBoundsException(slot);
        }
    }

    static Entrant entrant(Basis basis, int age, int state, double interest) {
        return Entrant.of(basis, Life.of(age, Sex.MALE, state), t -> interest);
    }

    /** One argument, given to whichever of the plugin's parameters of that name has its form. */
    @SuppressWarnings("unchecked")
    static Arguments with(Arguments arguments, Plugin plugin, String name, Object value) {
        Parameter.Kind kind = value instanceof Boolean
                ? Parameter.Kind.FLAG
                : value instanceof Double
                        ? Parameter.Kind.NUMBER
                        : value instanceof String
                                ? Parameter.Kind.CHOICE
                                : value instanceof List
                                        ? Parameter.Kind.NUMBERS
                                        : value instanceof Map ? Parameter.Kind.BY_STATE : Parameter.Kind.RULE;
        Parameter<?> parameter = plugin.parameters().stream()
                .filter(declared -> declared.name().equals(name) && declared.kind() == kind)
                .findFirst()
                .orElseThrow();
        return arguments.with(
                (Parameter<Object>) parameter, value instanceof Map ? ByState.of((Map<String, Double>) value) : value);
    }

    static Arguments given(Plugin plugin, String name, Object value) {
        return with(Arguments.none(), plugin, name, value);
    }
}
