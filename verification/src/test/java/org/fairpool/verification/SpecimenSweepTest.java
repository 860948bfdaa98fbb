package org.fairpool.verification;

import java.util.stream.LongStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIfSystemProperty(named = "fairpool.sweep", matches = "true", disabledReason = "slow; -Dfairpool.sweep runs it")
class SpecimenSweepTest {
    @ParameterizedTest
    @MethodSource("org.fairpool.verification.Specimen#faulty")
    void aFaultyPluginIsCaughtUnderTwentySeeds(Specimen specimen) {
        LongStream.rangeClosed(1, 20).forEach(specimen::check);
    }

    @ParameterizedTest
    @MethodSource("org.fairpool.verification.Specimen#correct")
    void aCorrectPluginPassesUnderTwoHundredSeeds(Specimen specimen) {
        LongStream.rangeClosed(1, 200).forEach(specimen::check);
    }
}
