package org.fairpool.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.pool.Scenario;
import org.junit.jupiter.api.Test;

/** Two members of 100 who never die, over three years at 10%. */
class ReserveTest {
    /** Pays each member 20 a year from its reserve, and objects in one year. */
    private record Paying(String id, Set<Invariant> claims, int objectsIn) implements SharingRule {
        @Override
        public boolean keepsReserve() {
            return true;
        }

        @Override
        public Optional<String> objection(Exposure pool) {
            return pool.year() == objectsIn ? Optional.of("it is tired") : Optional.empty();
        }

        @Override
        public Allocation prepare(Exposure pool) {
            return (outcome, credits) -> Arrays.fill(credits, 0, pool.size(), 20);
        }
    }

    private static PoolResult run(String keys, int objectsIn, Invariant... claims) {
        String yaml =
                "{years: 3, paths: 2, interest: 0.1, model: flat, plan: share, %s, members: [{id: a, age: 60, balance: 100, count: 2, follows: {}}]}";
        return Race.of(StandIns.scenario(yaml.formatted(keys), new Paying("paying", Set.of(claims), objectsIn)))
                .run()
                .first();
    }

    @Test
    void theReserveEarnsTheReturnAndPaysWhatIsHandedOut() {
        PoolResult result = run("rule: paying, reserve: 100", 0, Invariant.SOLVENT);
        assertThat(result.reserve().stream().mapToDouble(ReserveYear::mean).toArray())
                .containsExactly(new double[] {70, 37, 0.7}, within(1e-12));
        assertThat(result.pool().moneysWorth().mean() * 200 + 0.7 / 1.331).isCloseTo(300, within(1e-10));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.brokeItsClaim()).isFalse();
    }

    @Test
    void aNegativeReserveIsCountedAndBreaksOnlyAClaimToBeSolvent() {
        PoolResult result = run("rule: paying, reserve: 50", 0);
        assertThat(result.negativeReserves()).isEqualTo(4);
        assertThat(result.warnings()).singleElement().asString().contains("below 0 after 4 of the 6 years");
        assertThat(result.brokeItsClaim()).isFalse();
        assertThat(run("rule: paying, reserve: 50", 0, Invariant.SOLVENT).brokeItsClaim())
                .isTrue();
    }

    @Test
    void aReserveHidesNoLeakFromARuleThatClaimsToBalance() {
        assertThat(run("rule: paying, reserve: 100", 0, Invariant.SELF_SUSTAINING)
                        .brokeItsClaim())
                .isTrue();
    }

    @Test
    void theFallbackRuleSharesTheYearsToWhichTheRuleObjects() {
        PoolResult result = run("rule: paying, reserve: 100, fallbackRule: own", 2);
        assertThat(result.reserve().stream().mapToDouble(ReserveYear::mean).toArray())
                .containsExactly(new double[] {70, 77, 44.7}, within(1e-12));
        assertThat(result.fallbackYears()).isEqualTo(2);
        assertThatThrownBy(() -> run("rule: paying", 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("in year 2", "it is tired", "fallbackRule");
    }

    @Test
    void aRaceSaysWhoRunsWithoutTheOpeningReserve() {
        Paying paying = new Paying("paying", Set.of(), 0);
        Scenario plain = StandIns.scenario(
                "{years: 1, paths: 2, interest: 0, model: flat, plan: share, rule: own, reserve: 100,"
                        + " members: [{id: a, age: 60, balance: 100}]}",
                paying);
        assertThat(Race.between(plain, List.of(paying, plain.rule())).run().warnings())
                .singleElement()
                .asString()
                .startsWith("own keeps no reserve, so it runs without the opening reserve of 100.");
    }

    @Test
    void whatCannotWorkIsRefusedByName() {
        assertThatThrownBy(() -> run("rule: own, reserve: 5", 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("reserve", "no rule here keeps");
        assertThatThrownBy(() -> run("rule: by-mean, fallbackRule: paying, method: counts", 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'paying' does not take counts", "method: members");
    }
}
