package org.fairpool.rules;

import java.util.stream.Stream;
import org.fairpool.verification.SharingRuleContract;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

/** The built-in rules face the same contract as a stranger's. */
class SharingRuleContractsTest {
    @TestFactory
    Stream<DynamicContainer> everyRuleKeepsItsClaims() {
        return ReferenceRegisterTest.rules().map(rule -> {
            SharingRuleContract contract = rule::getPayload;
            return DynamicContainer.dynamicContainer(rule.getName(), contract.invariants());
        });
    }
}
