package org.fairpool.engine.lifecycle;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;

/** Small retirees on made-up models. */
final class Retirees {
    static final double Q = 0.05;
    static final double[][] CARE = {{0.8, 0.12, 0.08}, {0.1, 0.65, 0.25}};

    private static final List<String> THREE = List.of("well", "ill", "dead");
    private static final Catalog MODELS = Catalog.of(
            new Model("flat", List.of("alive", "dead"), 0, (life, row) -> fill(row, 1 - Q, Q)),
            new Model("care", THREE, 0, (life, row) -> fill(row, CARE[life.state()])),
            new Model("rootless", THREE, 0, (life, row) -> {
                boolean well = life.state() == 0;
                fill(row, well ? 0.8 : 0, well ? 0.2 : 0.7, well ? 0 : 0.3);
            }),
            new Model("select", THREE, 2, (life, row) -> {
                double q = life.state() == 0 ? 0.03 : 0.4 - 0.1 * life.yearsInState();
                double onset = life.state() == 0 ? 0.1 : 1 - q;
                fill(row, 1 - q - onset, onset, q);
            }),
            new Model("dated", List.of("alive", "dead"), 0, (life, row) -> {
                double q = life.year() < 2031 ? 0 : 1;
                fill(row, 1 - q, q);
            }),
            new Model("levels", List.of("well", "ill 1", "ill 2", "dead"), 0, (life, row) -> {
                double[] chances = CARE[Math.min(1, life.state())];
                fill(row, chances[0], chances[1] / 2, chances[1] / 2, chances[2]);
            }));

    private record Model(String id, List<String> states, int illMemory, BiConsumer<Life, double[]> rates)
            implements HealthModel, Basis {
        @Override
        public Basis basis(Arguments arguments) {
            return this;
        }

        @Override
        public int closingAge() {
            return 100;
        }

        @Override
        public int memory(int state) {
            return state == 0 ? 0 : illMemory;
        }

        @Override
        public String status(int state) {
            return states.get(state).split(" ")[0];
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            rates.accept(life, row);
        }
    }

    private Retirees() {}

    private static void fill(double[] row, double... chances) {
        IntStream.range(0, row.length).forEach(state -> row[state] = chances[state]);
    }

    /** Ten years from 80 with 100 and nothing else, changed by some settings. */
    static Retiree saver(String... settings) {
        Node node = Node.parse("retiree.yaml", """
                model: flat
                age: 80
                untilAge: 90
                stepsPerYear: 4
                wealth: 100
                riskFree: 0.02
                discount: 0.97
                riskAversion: 3
                grid: 60
                """);
        for (String setting : settings) {
            for (String each : setting.split(";")) {
                node = node.set("--set", each.strip());
            }
        }
        return RetireeFile.read(node, MODELS, new Inputs()).retiree();
    }

    /** The same with a pension, dear care and a floor. */
    static Retiree patient(String... settings) {
        return saver(
                "model=care; pension=15; careCost={ill: 45}; inflation=0.02; consumptionFloor=5",
                String.join(";", settings));
    }
}
