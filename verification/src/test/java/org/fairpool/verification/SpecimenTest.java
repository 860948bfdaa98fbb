package org.fairpool.verification;

import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpecimenTest {
    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("org.fairpool.verification.Specimen#faulty")
    void aFaultyPluginIsCaughtOnTheRightInvariant(Specimen specimen) {
        specimen.check(1);
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("org.fairpool.verification.Specimen#correct")
    void aCorrectPluginPasses(Specimen specimen) {
        specimen.check(1);
    }
}
