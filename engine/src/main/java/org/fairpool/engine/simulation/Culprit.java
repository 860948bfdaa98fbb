package org.fairpool.engine.simulation;

import java.util.function.Supplier;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Population;

/**
 * Whom to name when a call into a plugin fails. The code that makes the call knows the plugin; the loop far above it
 * knows the path and year, and {@link Blamed#explain explains}.
 *
 * @param name the plugin as a message names it, with the place where the user chose it
 */
record Culprit(String id, String name) {
    /** A failure that has its plugin and awaits its occasion. */
    static final class Blamed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Culprit culprit;
        private final Throwable thrown;

        private Blamed(Culprit culprit, Throwable thrown) {
            super(thrown);
            this.culprit = culprit;
            this.thrown = thrown;
        }

        /** The exception for the user, given an occasion such as {@code on path 3, in year 7}. */
        RuntimeException explain(String occasion) {
            if (thrown instanceof BadInputException refusal) {
                return BadInputException.of(refusal.faults().stream()
                        .map(fault -> culprit.name + ", " + occasion + ": " + fault)
                        .toList());
            }
            return thrown instanceof Nonsense
                    ? new PluginException(culprit.id, occasion, "it " + thrown.getMessage())
                    : new PluginException(culprit.id, occasion, thrown);
        }
    }

    static Culprit model(Population population) {
        return new Culprit(population.model(), population.place() + " '" + population.model() + "'");
    }

    static Culprit plan(Plan plan) {
        return new Culprit(
                plan.plugin().id(), plan.place() + " '" + plan.plugin().id() + "'");
    }

    static Culprit rule(String id) {
        return new Culprit(id, "the rule '" + id + "'");
    }

    /** The result of some work, whose plugins' failures are explained with an occasion. */
    static <T> T during(Supplier<String> occasion, Supplier<T> work) {
        try {
            return work.get();
        } catch (Blamed blamed) {
            throw blamed.explain(occasion.get());
        }
    }

    <T> T call(Supplier<T> call) {
        T result;
        try {
            result = call.get();
        } catch (Throwable thrown) {
            throw blame(thrown);
        }
        if (result == null) {
            throw blame(new Nonsense("returned null"));
        }
        return result;
    }

    void run(Runnable call) {
        try {
            call.run();
        } catch (Throwable thrown) {
            throw blame(thrown);
        }
    }

    /** Blames this plugin, unless one that it called is to blame. Running out of memory may be nobody's fault. */
    Blamed blame(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError exhausted) {
            throw exhausted;
        }
        return thrown instanceof Blamed earlier ? earlier : new Blamed(this, thrown);
    }
}
