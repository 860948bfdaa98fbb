package org.fairpool.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairpool.api.Account;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Plugin;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One year of a pool in which nobody dies, for what the random scenarios do not reach. */
class MoneyPathTest {
    private static PoolResult year(String rule, String plan, String member, Plugin plugin) {
        String yaml =
                "{years: 1, paths: 1, interest: 0, model: flat, rule: %s, plan: %s, members: [{%s, follows: {}}]}";
        return Race.of(StandIns.scenario(yaml.formatted(rule, plan, member), plugin))
                .run()
                .first();
    }

    @Test
    void aRuleSeesTheUsersOwnColumns(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("members.csv"), "id,age,balance,salary\na,60,1,30\nb,60,1,50\n");
        List<Object> seen = new ArrayList<>();
        SharingRule rule = StandIns.linear("curious", pool -> {
            seen.addAll(List.of(pool.knows("age"), pool.knows("salary"), pool.knows("height")));
            seen.addAll(List.of(pool.fact("salary", 0), pool.fact("salary", 1), pool.states()));
            return member -> 1;
        });
        year("curious", "share", "file: '" + file + "'", rule);
        assertThat(seen).startsWith(true, true, false, 30.0, 50.0, 2);
    }

    @Test
    void aLeakInTheSecondRoundIsReported() {
        record Leaking(String id) implements DecumulationPlan, Schedule {
            @Override
            public Schedule schedule(Arguments arguments, Entrant entrant) {
                return this;
            }

            @Override
            public Optional<SharingRule> secondRule(Arguments arguments) {
                return Optional.of(StandIns.rule("keeps", pool -> (outcome, credits) -> credits[0] = 0));
            }

            @Override
            public boolean secondRound(Life atStart, int yearsInPool, double[] losses) {
                losses[0] = 0.05;
                return true;
            }

            @Override
            public double payment(Account survivor) {
                return 0;
            }
        }
        PoolResult result = year("own", "leaking", "id: a, age: 60, balance: 200", new Leaking("leaking"));
        assertThat(result.maxImbalance()).isCloseTo(0.05, within(1e-15));
        assertThat(result.group("a").moneysWorth().mean()).isCloseTo(0.95, within(1e-15));
    }

    @Test
    void aPaymentIsNegativeOnlyBeyondTheRoundingOfItsBalance() {
        Plugin plan = StandIns.plan("tiny", (arguments, entrant) -> survivor -> -1e-4);
        assertThat(year("own", "tiny", "id: a, age: 60, balance: 1e12", plan).negativePayments())
                .isZero();
        assertThat(year("own", "tiny", "id: a, age: 60, balance: 1", plan).negativePayments())
                .isOne();
    }
}
