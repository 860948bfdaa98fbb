package org.fairpool.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.Account;
import org.fairpool.api.Allocation;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Life;
import org.fairpool.api.Plugin;
import org.fairpool.api.Schedule;
import org.fairpool.api.YearRates;
import org.fairpool.engine.plugin.PluginException;
import org.junit.jupiter.api.Test;

class FaultyPluginsTest {
    private static final YearRates HALF = (life, row) -> {
        row[0] = 0.5;
        row[1] = 0.5;
    };

    /** Runs a pool whose plugin of one kind is the one called bad. */
    private static PoolResult run(String kind, Plugin bad) {
        String yaml = """
                years: 4
                paths: 3
                interest: 0
                model: flat
                rule: own
                plan: share
                members:
                  - {id: a, age: 60, balance: 100, follows: {}}
                  - {id: b, age: 60, balance: 300, follows: {}}
                """;
        return Race.of(StandIns.scenario(yaml.replaceFirst(kind + ": \\w+", kind + ": bad"), bad))
                .run()
                .first();
    }

    private static void failsWith(String kind, Plugin bad, String... words) {
        assertThatThrownBy(() -> run(kind, bad))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("'bad'")
                .hasMessageContainingAll(words);
    }

    @Test
    void aRuleThatThrowsOrLeavesACreditUnsetIsNamedWithThePathAndYear() {
        failsWith(
                "rule",
                StandIns.linear("bad", pool -> member -> 1 / (62 - pool.age(member))),
                "on path 1, in year 3",
                "by zero");
        failsWith(
                "rule",
                StandIns.rule("bad", pool -> (outcome, credits) -> credits[0] = 0),
                "year 1",
                "'b' a credit of NaN");
        failsWith("rule", StandIns.linear("bad", pool -> member -> pool.balance(member + 1)), "out of bounds");
    }

    @Test
    void aRuleThatDeclinesOrNeedsAnUnknownFactIsBadInput() {
        Plugin declining = new StandIns.Rule("bad", pool -> null, Set.of(), Optional.of("members differ"));
        assertThatThrownBy(() -> run("rule", declining))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("the rule 'bad', on path 1, in year 1: it declines this pool: members differ");
        assertThatThrownBy(() -> run("rule", StandIns.linear("bad", pool -> member -> pool.fact("income", member))))
                .hasMessageContainingAll("the rule 'bad'", "'income', which is not known");
    }

    @Test
    void aLeakIsReportedAndNotCorrected() {
        Allocation generous = (outcome, credits) -> {
            credits[0] = 2;
            credits[1] = 0;
        };
        PoolResult leaking = run("rule", StandIns.rule("bad", pool -> generous));
        double moneyInYearFour = ((402 * 0.8 + 2) * 0.8 + 2) * 0.8;

        assertThat(leaking.maxImbalance()).isCloseTo(2 / moneyInYearFour, within(1e-15));
        assertThat(leaking.group("a").moneysWorth().mean()).isCloseTo(1.08, within(1e-14));
        assertThat(leaking.warnings()).singleElement().asString().contains("not self-sustaining", "path 1, in year 4");
        assertThat(leaking.brokeItsClaim()).isTrue();
        assertThat(run("rule", new StandIns.Rule("bad", pool -> generous, Set.of(), Optional.empty()))
                        .brokeItsClaim())
                .isFalse();
    }

    @Test
    void negativePaymentsAreCountedAndWarnedOf() {
        PoolResult result = run("plan", StandIns.plan("bad", (arguments, entrant) -> survivor -> -1));
        assertThat(result.negativePayments()).isEqualTo(24);
        assertThat(result.warnings()).singleElement().asString().contains("24 payments and 0 estates");
    }

    @Test
    void aPlanThatReturnsNonsenseIsNamed() {
        failsWith(
                "plan",
                StandIns.plan("bad", (arguments, entrant) -> survivor -> Math.sqrt(61 - survivor.age())),
                "path 1, in year 2",
                "'a' a payment of NaN");
        failsWith(
                "plan",
                StandIns.plan("bad", (arguments, entrant) -> survivor -> survivor.recall(0)),
                "year 1",
                "out of bounds");
        failsWith("plan", StandIns.plan("bad", (arguments, entrant) -> null), "for the group 'a'", "returned null");
    }

    @Test
    void aSecondRoundNeedsARuleAndFiniteLosses() {
        failsWith("plan", StandIns.plan("bad", (arguments, entrant) -> secondRoundOf(1)), "names no rule");
        failsWith("plan", StandIns.plan("bad", (arguments, entrant) -> secondRoundOf(Double.NaN)), "loss of NaN");
    }

    private static Schedule secondRoundOf(double loss) {
        return new Schedule() {
            @Override
            public double payment(Account survivor) {
                return 0;
            }

            @Override
            public boolean secondRound(Life atStart, int yearsInPool, double[] losses) {
                losses[0] = loss;
                return true;
            }
        };
    }

    @Test
    void aModelWhoseRowIsNoDistributionIsNamed() {
        YearRates negative = (life, row) -> {
            row[0] = life.age() == 61 ? 1.5 : 1;
            row[1] = 1 - row[0];
        };
        failsWith(
                "model",
                StandIns.model("bad", List.of(), arguments -> StandIns.flat(HALF, negative)),
                "path 1, in year 2",
                "[1.5, -0.5]");
        failsWith(
                "model",
                StandIns.model("bad", List.of(), arguments -> StandIns.flat((life, row) -> row[0] = 0.9)),
                "group 'a'",
                "sum to 1");
    }

    @Test
    void aModelThatNeedsTheCalendarYearAsksForAStart() {
        assertThatThrownBy(() -> run(
                        "model",
                        StandIns.model(
                                "bad", List.of(), arguments -> StandIns.flat((life, row) -> row[0] = life.year()))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("pool.yaml, line 4, model", "`start`");
    }
}
