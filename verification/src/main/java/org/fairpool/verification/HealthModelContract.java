package org.fairpool.verification;

import java.util.stream.Stream;
import org.fairpool.api.HealthModel;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The checks of {@code fairpool verify}, for a health model's own JUnit test to inherit. */
public interface HealthModelContract extends PluginContract {
    /** The model, as ServiceLoader would make it. */
    HealthModel model();

    /** One test for each invariant. */
    @TestFactory
    default Stream<DynamicTest> invariants() {
        return ContractTests.of(verifier().verify(model()));
    }
}
