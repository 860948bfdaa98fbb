package org.fairpool.verification;

import java.util.List;
import java.util.ServiceLoader;
import org.fairpool.api.Plugin;

/** What the three contracts share. A test implements one of them, not this. */
public interface PluginContract {
    /**
     * The plugin that the project's service file names, which is the one that its jar gives Fairpool.
     *
     * @throws IllegalStateException unless the service files on the class path name exactly one of this type
     */
    static <T extends Plugin> T shipped(Class<T> type) {
        List<ServiceLoader.Provider<T>> named =
                ServiceLoader.load(type).stream().toList();
        if (named.size() != 1) {
            throw new IllegalStateException("META-INF/services/" + type.getName() + " must name one class, and names "
                    + named.stream().map(one -> one.type().getName()).toList()
                    + "; to ship several, give each a test, or run 'fairpool verify' on the jar");
        }
        return named.get(0).get();
    }

    /**
     * The verifier that judges the plugin. Its seed is the system property {@code fairpool.seed}, or 1. Override this to
     * fix arguments, or to require or add an invariant, as in {@code SharingRuleContract.super.verifier().fixing(arguments)}.
     */
    default Verifier verifier() {
        return Verifier.seeded(ContractTests.seed(System.getProperty("fairpool.seed")));
    }
}
