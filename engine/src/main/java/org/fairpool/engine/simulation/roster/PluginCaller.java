package org.fairpool.engine.simulation.roster;

import java.util.function.Supplier;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Population;

/**
 * Calls a plugin, so that a failure names it. The code that makes the call knows the plugin; the loop far above it
 * knows the path and year, and {@link Failure#explain explains}.
 *
 * @param id the plugin's id
 * @param name the plugin as a message names it, with the place where the user chose it
 */
public record PluginCaller(String id, String name) {
    /** A failure that has its plugin and awaits its occasion. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient PluginCaller caller;
        private final Throwable thrown;

        private Failure(PluginCaller caller, Throwable thrown) {
            super(thrown);
            this.caller = caller;
            this.thrown = thrown;
        }

        /** The exception for the user, given an occasion such as {@code on path 3, in year 7}. */
        public RuntimeException explain(String occasion) {
            if (thrown instanceof BadInputException refusal) {
                return BadInputException.of(refusal.faults().stream()
                        .map(fault -> caller.name + ", " + occasion + ": " + fault)
                        .toList());
            }
            return thrown instanceof InvalidAnswer
                    ? new PluginException(caller.id, occasion, "it " + thrown.getMessage())
                    : new PluginException(caller.id, occasion, thrown);
        }
    }

    /** The model by which the pool expects and prices. */
    @SuppressWarnings("ReferenceEquality") // A pool without a pricing model has the basis itself.
    public static PluginCaller pricing(Population population) {
        return population.pricing() == population.basis()
                ? model(population)
                : new PluginCaller("pricing", "the model of 'pricing'");
    }

    /** The model by which members live and die. */
    public static PluginCaller model(Population population) {
        return new PluginCaller(population.model(), population.place() + " '" + population.model() + "'");
    }

    /** A plan. */
    public static PluginCaller plan(Plan plan) {
        return new PluginCaller(
                plan.plugin().id(), plan.place() + " '" + plan.plugin().id() + "'");
    }

    /** A rule. */
    public static PluginCaller rule(String id) {
        return new PluginCaller(id, "the rule '" + id + "'");
    }

    /** The result of some work, whose plugins' failures are explained with an occasion. */
    public static <T> T during(Supplier<String> occasion, Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure blamed) {
            throw blamed.explain(occasion.get());
        }
    }

    /** Makes a call whose answer must not be null. */
    public <T> T call(Supplier<T> call) {
        T result;
        try {
            result = call.get();
        } catch (Throwable thrown) {
            throw blame(thrown);
        }
        if (result == null) {
            throw blame(new InvalidAnswer("returned null"));
        }
        return result;
    }

    /** Makes a call. */
    public void run(Runnable call) {
        try {
            call.run();
        } catch (Throwable thrown) {
            throw blame(thrown);
        }
    }

    /** Blames this plugin, unless one that it called is to blame. Running out of memory may be nobody's fault. */
    public Failure blame(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError exhausted) {
            throw exhausted;
        }
        return thrown instanceof Failure earlier ? earlier : new Failure(this, thrown);
    }
}
