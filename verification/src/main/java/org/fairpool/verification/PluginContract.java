package org.fairpool.verification;

/** What the three contracts share. A test implements one of them, not this. */
public interface PluginContract {
    /**
     * The verifier that judges the plugin. Its seed is the system property {@code fairpool.seed}, or 1. Override this to
     * fix arguments, or to require or add an invariant, as in {@code SharingRuleContract.super.verifier().fixing(arguments)}.
     */
    default Verifier verifier() {
        return Verifier.seeded(ContractTests.seed(System.getProperty("fairpool.seed")));
    }
}
