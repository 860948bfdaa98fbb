package org.fairpool.verification;

import java.util.stream.Stream;
import org.fairpool.api.DecumulationPlan;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The checks of {@code fairpool verify}, for a plan's own JUnit test to inherit. */
public interface DecumulationPlanContract extends PluginContract {
    /** The plan, as ServiceLoader would make it. */
    DecumulationPlan plan();

    /** One test for each invariant. One that fails but is not claimed is skipped, with its counterexample. */
    @TestFactory
    default Stream<DynamicTest> invariants() {
        return ContractTests.of(verifier().verify(plan()));
    }
}
