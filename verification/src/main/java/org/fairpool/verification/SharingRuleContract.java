package org.fairpool.verification;

import java.util.stream.Stream;
import org.fairpool.api.SharingRule;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The checks of {@code fairpool verify}, for a rule's own JUnit test to inherit:
 *
 * <pre>
 * class MyRuleTest implements SharingRuleContract {
 *     public SharingRule rule() {
 *         return new MyRule();
 *     }
 * }
 * </pre>
 */
public interface SharingRuleContract extends PluginContract {
    /** The rule, as ServiceLoader would make it. */
    SharingRule rule();

    /** One test for each invariant. One that fails but is not claimed is skipped, with its counterexample. */
    @TestFactory
    default Stream<DynamicTest> invariants() {
        return ContractTests.of(verifier().verify(rule()));
    }
}
