package org.fairpool.engine.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fairpool.api.BadInputException;

/**
 * Collects the faults of an input so that the user hears of them all at once. A fault met twice is listed once. Not
 * thread-safe.
 *
 * <pre>
 * Faults faults = new Faults();
 * Node file = SHAPE.check(node, faults);
 * Optional&lt;Basis&gt; basis = faults.attempt(() -&gt; catalog.model(file.get("model"), inputs).plugin());
 * faults.throwIfAny();
 * </pre>
 */
public final class Faults {
    private final Set<String> listed = new LinkedHashSet<>();
    private boolean more;

    /** Adds a fault in a value. */
    public void add(Node node, String cause) {
        add(node.fault(cause));
    }

    /** Adds each fault of a refusal. */
    public void add(BadInputException refusal) {
        for (String fault : refusal.faults()) {
            if (listed.size() < Limits.FAULTS) {
                listed.add(fault);
            } else if (!listed.contains(fault)) {
                more = true;
            }
        }
    }

    /** The result of a step, or nothing if it refuses its input, whose faults are then added. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException refusal) {
            add(refusal);
            return Optional.empty();
        }
    }

    /** As {@link #attempt(Supplier)}, where a fault that names no place is placed at a value. */
    public <T> Optional<T> attempt(Node node, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException refusal) {
            add(refusal.at(node.place()));
            return Optional.empty();
        }
    }

    /** Runs a step, and adds its faults if it refuses its input. */
    public void check(Runnable step) {
        try {
            step.run();
        } catch (BadInputException refusal) {
            add(refusal);
        }
    }

    /** Whether there is no fault so far. */
    public boolean isEmpty() {
        return listed.isEmpty();
    }

    /** Whether there are more faults than will be listed, so that looking further is of no use. */
    public boolean isFull() {
        return more;
    }

    void stopIfFull() {
        if (more) {
            throwIfAny();
        }
    }

    /** The faults so far, a line each. */
    public List<String> list() {
        List<String> lines = new ArrayList<>(listed);
        if (more) {
            lines.add("There are more faults than these " + Limits.FAULTS + ".");
        }
        return List.copyOf(lines);
    }

    /** Throws one {@link BadInputException} that holds every fault, if there is any. */
    public void throwIfAny() {
        if (!isEmpty()) {
            throw BadInputException.of(list());
        }
    }
}
