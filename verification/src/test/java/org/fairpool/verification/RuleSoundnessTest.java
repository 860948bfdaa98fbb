package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.SharingRule;
import org.junit.jupiter.api.Test;

/** Each way of keeping state, against the one check that is there to find it. */
class RuleSoundnessTest {
    private static final Pool TWO = Pool.of(Person.of(1000, 0.1), Person.of(2000, 0.5));

    private static String repeatable(SharingRule rule) {
        return OneCheck.fault(OneCheck.trial(rule, TWO, RuleSoundness::repeatable));
    }

    private static String thrownBy(SharingRule rule, Consumer<Trial> check) {
        return OneCheck.trial(rule, TWO, trial -> {
            try {
                check.accept(trial);
                return "holds";
            } catch (SoundnessFault e) {
                return e.getMessage();
            }
        });
    }

    @Test
    void aPureRulePassesEveryCheck() {
        assertThat(repeatable(OneCheck.OWN_LOSS)).isEqualTo("holds");
        assertThat(thrownBy(OneCheck.OWN_LOSS, RuleSoundness::recycled)).isEqualTo("holds");
        assertThat(thrownBy(OneCheck.OWN_LOSS, RuleSoundness::concurrent)).isEqualTo("holds");
    }

    @Test
    void theLastPoolKeptInAFieldShowsAfterAnotherIsPrepared() {
        AtomicReference<Exposure> last = new AtomicReference<>();
        SharingRule rule = Stubs.rule(pool -> {
            last.set(pool);
            return (outcome, credits) -> Arrays.fill(credits, 0, 2, last.get().expectedLoss(0));
        });
        assertThat(repeatable(rule)).startsWith("the credit of member 1 changes when asked again");
        assertThat(last.get().balance(0)).isNotEqualTo(1000).isPositive();
        assertThat(last.get().lossOnDeath(0)).isEqualTo(last.get().balance(0));
    }

    @Test
    void theArrayOfCreditsMayBeLongerAndHoldOldValues() {
        assertThat(repeatable(Stubs.rule(pool -> (outcome, credits) -> credits[0] = 1)))
                .startsWith("the credit of member 2 changes when the array of credits is longer");
        assertThat(repeatable(Stubs.rule(pool -> (outcome, credits) -> Arrays.fill(credits, 1))))
                .isEqualTo("share() writes credits past the pool's size()");
        assertThat(repeatable(Stubs.rule(pool -> (outcome, credits) -> Arrays.setAll(credits, outcome::loss))))
                .startsWith("share() threw")
                .endsWith("holds old values");
        assertThat(repeatable(Stubs.rule(pool -> (outcome, credits) -> Arrays.fill(credits, 0))))
                .isEqualTo("holds");
    }

    @Test
    void aCacheKeyedByTheExposureObjectShowsWhenThatIsReused() {
        Map<Exposure, Double> cache = new ConcurrentHashMap<>();
        SharingRule rule =
                OneCheck.crediting((pool, outcome, member) -> cache.computeIfAbsent(pool, Exposure::expectedTotal));
        assertThat(thrownBy(rule, RuleSoundness::recycled)).contains("reuses an Exposure object");
    }

    @Test
    void anotherInstanceMustAgree() {
        assertThat(thrownBy(OneCheck.OWN_LOSS, trial -> {
                    ConfiguredRule other =
                            new ConfiguredRule(trial.configured().caller(), OneCheck.EQUAL_PARTS, Arguments.none());
                    RuleSoundness.agrees(trial, other, "later");
                }))
                .isEqualTo("the credit of member 1 changes later, so the rule keeps state between calls: due 1000, got"
                        + " 500");
    }

    @Test
    void scratchSpaceShowsWhenAnotherThreadInterrupts() {
        double[] scratch = new double[1];
        SharingRule rule = Stubs.rule(pool -> (outcome, credits) -> {
            scratch[0] = outcome.total();
            credits[0] = outcome.loss(0);
            credits[1] = scratch[0] - credits[0];
        });
        assertThat(thrownBy(rule, RuleSoundness::concurrent)).startsWith("credits change when threads call it at once");
    }

    @Test
    void anAnswerThatDependsOnTheThreadLosesARace() {
        assertThatThrownBy(() -> OneCheck.get(caller -> {
                    Thread owner = Thread.currentThread();
                    Supplier<double[]> job =
                            () -> new double[] {Thread.currentThread().equals(owner) ? 0 : 1};
                    ConcurrentCalls.race(caller, "sums", List.of(() -> new double[0], job));
                    return true;
                }))
                .hasMessageStartingWith("sums change when threads call it at once");
    }

    @Test
    void aViewIsEqualOnlyToItselfAndPassesOnWhatIsThrown() {
        Exposure pool = TWO.exposure();
        Exposure view = ConcurrentCalls.view(Exposure.class, () -> pool);
        assertThat(view.equals(view)).isTrue();
        assertThat(view.equals(pool)).isFalse();
        assertThatThrownBy(() -> view.fact("salary", 0)).isInstanceOf(BadInputException.class);
    }

    @Test
    void anImpossibleOutcomeIsTriedUnlessTheRuleObjects() {
        Stubs.Rule rule = OneCheck.crediting((pool, outcome, member) -> outcome.died(member) ? Double.NaN : 0);
        Function<SharingRule, Optional<String>> tried = one -> OneCheck.get(caller -> RuleSoundness.impossible(
                new ConfiguredRule(caller, one, Arguments.none()), Pool.of(Person.of(1000, 0))));
        assertThat(tried.apply(rule)).contains("the credit of member 1 is NaN");
        assertThat(tried.apply(rule.only(pool -> false))).isEmpty();
    }

    @Test
    void aCreditThatIsNoNumberIsShownWithItsOutcome() {
        SharingRule rule = OneCheck.crediting((pool, outcome, member) -> outcome.died(1) ? Double.NaN : 0);
        assertThatThrownBy(() -> OneCheck.trial(rule, TWO, Trial::outcomes))
                .isInstanceOfSatisfying(
                        SoundnessFault.class,
                        e -> assertThat(e.counterexample().endStates()).containsExactly(0, 1));
        assertThatThrownBy(() -> OneCheck.trial(Stubs.rule(pool -> null), TWO, Trial::outcomes))
                .hasMessage("prepare() returned null")
                .isInstanceOfSatisfying(
                        SoundnessFault.class,
                        e -> assertThat(e.counterexample().pool()).contains(TWO));
    }
}
