package org.fairpool.rules;

import java.util.stream.Stream;
import org.fairpool.api.SharingRule;
import org.fairpool.verification.SharingRuleContract;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

/** The built-in rules face the same contract as a stranger's. */
class SharingRuleContractsTest {
    @TestFactory
    Stream<DynamicContainer> everyRuleKeepsItsClaims() {
        record Contract(SharingRule rule) implements SharingRuleContract {}
        return ReferenceRegisterTest.rules()
                .map(rule -> DynamicContainer.dynamicContainer(
                        rule.getName(), new Contract(rule.getPayload()).invariants()));
    }
}
