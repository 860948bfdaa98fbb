package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fairpool.api.Basis;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/**
 * A plugin whose verdict is known.
 *
 * @param invariant the one that it must fail, {@link #WARNING} if it must pass with one, or empty if it must pass
 * @param words what the finding must say
 */
record Specimen(String name, String invariant, String words, Function<Verifier, Report> judge) {
    static final String WARNING = "warning";

    static Specimen rule(String name, Invariant invariant, String words, Supplier<SharingRule> rule) {
        return new Specimen(name, invariant.id(), words, verifier -> verifier.verify(rule.get()));
    }

    static Specimen correctRule(String name, Supplier<SharingRule> rule) {
        return new Specimen(name, "", "", verifier -> verifier.verify(rule.get()));
    }

    static Specimen model(String name, String invariant, String words, Supplier<Basis> basis) {
        return new Specimen(name, invariant, words, verifier -> verifier.verify(Stubs.model(basis)));
    }

    static Specimen plan(String name, String invariant, String words, Supplier<DecumulationPlan> plan) {
        return new Specimen(name, invariant, words, verifier -> verifier.verify(plan.get()));
    }

    static Stream<Specimen> faulty() {
        return Stream.of(
                        FaultyRules.all(),
                        UnsoundRules.all(),
                        HonestMistakes.all(),
                        ReserveRules.faulty(),
                        RevisingModels.faulty(),
                        SpecimenModels.faulty(),
                        SpecimenPlans.faulty())
                .flatMap(List::stream);
    }

    static Stream<Specimen> correct() {
        return Stream.of(
                        CorrectRules.all(),
                        ReserveRules.correct(),
                        RevisingModels.correct(),
                        SpecimenModels.correct(),
                        SpecimenPlans.correct())
                .flatMap(List::stream);
    }

    void check(long seed) {
        Report report = judge.apply(Verifier.seeded(seed));
        String place = name + " under seed " + seed;
        if (invariant.isEmpty()) {
            assertThat(report.findings())
                    .as(place)
                    .filteredOn(Finding::claimed)
                    .allSatisfy(finding -> assertThat(finding.verdict())
                            .as(finding.invariant() + ": " + finding.explanation())
                            .isEqualTo(Verdict.HOLDS));
            assertThat(report.passed()).isTrue();
            return;
        }
        if (invariant.equals(WARNING)) {
            assertThat(report.warnings()).as(place).anyMatch(warning -> warning.contains(words));
            assertThat(report.passed()).as(place).isTrue();
            return;
        }
        Finding finding = report.finding(invariant);
        assertThat(finding.broken()).as(place + ": " + finding.explanation()).isTrue();
        assertThat(finding.explanation()).as(place).contains(words);
        assertThat(report.passed()).isFalse();
        if (!invariant.equals("sound")) {
            assertThat(report.finding("sound").verdict())
                    .as(place + ": " + report.finding("sound").explanation())
                    .isEqualTo(Verdict.HOLDS);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
