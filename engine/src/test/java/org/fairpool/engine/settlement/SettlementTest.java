package org.fairpool.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.engine.settlement.StandIns.giving;
import static org.fairpool.engine.settlement.StandIns.register;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.plugin.PluginException;
import org.junit.jupiter.api.Test;

class SettlementTest {
    private static final Register FOUR = register("id,balance,q,died|a,1,0.1,yes|b,5,0.1,no|c,5,0.1,no|d,5,0.1,no");

    private static List<String> credits(Settlement year) {
        return IntStream.range(0, year.register().size())
                .mapToObj(member -> year.credit(member).toPlainString())
                .toList();
    }

    @Test
    void theLargestRemaindersRoundUpAndTiesGoToEarlierRows() {
        assertThat(credits(Settlement.of(FOUR, giving(0.104, 0.207, 0.303, 0.386), 2)))
                .containsExactly("0.10", "0.21", "0.30", "0.39");
        assertThat(credits(Settlement.of(FOUR, giving(0, 1 / 3.0, 1 / 3.0, 1 / 3.0), 2)))
                .containsExactly("0.00", "0.34", "0.33", "0.33");
        assertThat(credits(Settlement.of(FOUR, giving(-1.6, -0.2, 1.1, 1.7), 0)))
                .containsExactly("-2", "0", "1", "2");
    }

    @Test
    void creditsSumExactlyAtAnyPrecision() {
        Random random = new Random(3);
        SharingRule rule = StandIns.linear(pool -> pool::variance);
        for (int trial = 0; trial < 130; trial++) {
            StringBuilder text = new StringBuilder("id,balance,q,died");
            for (int member = 0; member <= trial % 40; member++) {
                text.append(String.format(
                        Locale.ROOT,
                        "|m%d,%.2f,%.3f,%b",
                        member,
                        1e6 * random.nextDouble(),
                        random.nextInt(5) / 8.0,
                        random.nextInt(4) == 0));
            }
            Register register = register(text.toString());
            double[] exact = new double[register.size()];
            rule.prepare(register.exposure()).share(register.outcome(), exact);

            Settlement year = Settlement.of(register, rule, trial % 13);

            BigDecimal sum = BigDecimal.ZERO;
            for (int member = 0; member < exact.length; member++) {
                sum = sum.add(year.credit(member));
                assertThat(year.credit(member).doubleValue())
                        .isCloseTo(exact[member], within(exact[member] == 0 ? 0 : Math.pow(10, -(trial % 13)) + 1e-8));
            }
            assertThat(sum).isEqualTo(year.total());
        }
    }

    @Test
    void anEstateKeepsItsBenefitAndBalancesKeepTheirDecimals() {
        Register register = register("id,balance,q,death_benefit,died|a,100.305,0.1,40.1,yes|b,0.001,0.1,,no");
        Settlement year = Settlement.of(register, giving(10, 50.205), 2);

        assertThat(List.of(year.loss(0), year.total(), year.balance(0), year.balance(1)))
                .map(BigDecimal::toPlainString)
                .containsExactly("60.205", "60.20", "50.10", "50.201");
        assertThat(year.warnings()).singleElement().asString().contains("60.205", "60.20,");
    }

    @Test
    void warnsOfDebtsImpossibleFatesAndSpreadRounding() {
        assertThat(Settlement.of(FOUR, giving(-1, -1, 0, 3), 2).warnings())
                .satisfiesExactly(
                        credit -> assertThat(credit).contains("negative credit to 2 members"),
                        balance -> assertThat(balance).contains("owed to the pool, for member 'a'"));
        assertThat(Settlement.of(register("id,balance,q,died|a,1,1,no"), giving(0), 2)
                        .warnings())
                .singleElement()
                .asString()
                .contains("no chance");
        assertThat(Settlement.of(FOUR, giving(1 + 1e-9, 0, 0, 0), 12).warnings())
                .singleElement()
                .asString()
                .contains("miss the total by 1.00e-09");
    }

    @Test
    void aReserveHidesNoLeakOfARuleThatClaimsToSustainItself() {
        SharingRule leaking = new SharingRule() {
            @Override
            public String id() {
                return "leaking";
            }

            @Override
            public Set<Invariant> claims() {
                return Set.of(Invariant.SELF_SUSTAINING);
            }

            @Override
            public boolean keepsReserve() {
                return true;
            }

            @Override
            public Allocation prepare(Exposure pool) {
                return giving(0.99, 0, 0, 0).prepare(pool);
            }
        };

        assertThatThrownBy(() -> Settlement.of(FOUR, leaking, 2)).hasMessageContaining("leaks 0.01");
    }

    @Test
    void aFaultyRuleIsReportedAndNotCorrected() {
        assertThatThrownBy(() -> Settlement.of(FOUR, giving(0.99, 0, 0, 0), 2))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("stand-in", "leaks 0.01", "0.99", "1.00");
        assertThatThrownBy(() -> Settlement.of(FOUR, giving(1, 0, 0), 2)).hasMessageContainingAll("'d'", "NaN");
        assertThatThrownBy(() -> Settlement.of(FOUR, giving(1, 0, 0, 0, 0), 2))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("it threw");
        assertThatThrownBy(() -> Settlement.of(FOUR, StandIns.linear(pool -> pool::age), 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("r.csv", "'linear'", "'age'");
    }
}
