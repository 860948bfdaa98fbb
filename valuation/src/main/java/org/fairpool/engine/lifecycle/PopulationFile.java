package org.fairpool.engine.lifecycle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;

/** Reads the {@code population} of a retiree's file: kinds of retiree, each the file's own with some keys replaced. */
final class PopulationFile {
    static final String KEY = "population";

    private static final double SUM_TOLERANCE = 1e-6;
    private static final Shape AMOUNT = Shape.number().range(0, 1e13);
    private static final List<String> REPLACED = List.of("state", "sex", "age", "wealth", "pension", "model");

    static final Shape SHAPE = Shape.nonEmptyList(Shape.object()
            .required("id", Shape.text(), "The kind's name")
            .required("share", Shape.probability(), "Its share of the population")
            .optional("state", Shape.text(), "Its health state at the start")
            .optional("sex", Shape.choice("male", "female"), "Its sex")
            .optional("age", Shape.integer().range(0, 150), "Its age at the start")
            .optional("wealth", AMOUNT, "Its wealth at the start")
            .optional("pension", Shape.either(AMOUNT, Shape.byName(AMOUNT)), "Its pension a year")
            .optional("model", Shape.plugin("model"), "Its own health model"));

    private PopulationFile() {}

    /** The kinds of a file whose shape has been checked; none if it has no population. */
    static List<RetireeFile.Kind> read(Node written, Function<Node, Retiree> reader) {
        if (written.find(KEY).isEmpty()) {
            return List.of();
        }
        Node population = written.get(KEY);
        Faults faults = new Faults();
        Set<String> ids = new HashSet<>();
        List<RetireeFile.Kind> kinds = new ArrayList<>();
        double sum = 0;
        for (Node entry : population.list()) {
            String id = entry.get("id").text();
            double share = entry.get("share").number();
            sum += share;
            if (!ids.add(id)) {
                faults.add(entry.get("id"), "this id is given twice; give each kind its own");
            }
            faults.attempt(() -> reader.apply(replaced(written.without(KEY), entry)))
                    .ifPresent(retiree -> kinds.add(new RetireeFile.Kind(id, share, retiree)));
        }
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            faults.add(population, String.format(Locale.ROOT, "the shares sum to %.6f; make them sum to 1", sum));
        }
        faults.throwIfAny();
        return List.copyOf(kinds);
    }

    private static Node replaced(Node file, Node entry) {
        Node own = file;
        for (Map.Entry<String, Node> key : entry.entries().entrySet()) {
            if (REPLACED.contains(key.getKey()) && !key.getValue().isNull()) {
                own = own.with(key.getKey(), key.getValue());
            }
        }
        return own;
    }
}
