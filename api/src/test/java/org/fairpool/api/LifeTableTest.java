package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class LifeTableTest {
    private static final Life MAN = Life.of(60, Sex.MALE, 0);
    private static final Life WOMAN = Life.of(60, Sex.FEMALE, 0);

    private final LifeTable dated = LifeTable.of(
            "made up",
            List.of(
                    DeathRate.of(60, 0.02).forSex(Sex.MALE).inYear(2000),
                    DeathRate.of(60, 0.01).forSex(Sex.MALE).inYear(2010),
                    DeathRate.of(60, 0.008).forSex(Sex.FEMALE).inYear(2000),
                    DeathRate.of(60, 0.004).forSex(Sex.FEMALE).inYear(2010)));

    @Test
    void aLifeHasTheRateOfItsSexInTheLatestYearSoFar() {
        assertThat(List.of(dated.q(MAN.inYear(2009)), dated.q(MAN.inYear(2010)), dated.q(WOMAN.inYear(2050))))
                .containsExactly(0.02, 0.01, 0.004);
        assertThatThrownBy(() -> dated.q(MAN.inYear(1999))).hasMessageContaining("not for 1999");
        assertThatThrownBy(() -> dated.q(MAN)).hasMessageContaining("choose one with 'year'");
    }

    @Test
    void oneSexAndYearApplyToEveryone() {
        assertThat(dated.forSex(Sex.FEMALE).forYear(2000).q(MAN)).isEqualTo(0.008);
        assertThatThrownBy(() -> dated.forYear(2005)).hasMessageContaining("it has 2000, 2010");
        assertThatThrownBy(() -> dated.forSex(Sex.FEMALE).forSex(Sex.MALE)).hasMessageContaining("no male rates");
    }

    @Test
    void selectRatesGiveWayToUltimateOnes() {
        LifeTable table = LifeTable.of(
                "made up",
                List.of(DeathRate.of(60, 0.01).selectedAt(60), DeathRate.of(60, 0.02), DeathRate.of(61, 0.03)));
        assertThat(table.selectPeriod()).isEqualTo(1);
        assertThat(List.of(table.q(MAN, 60), table.q(MAN.after(1), 60), table.q(MAN)))
                .containsExactly(0.01, 0.03, 0.02);
        assertThatThrownBy(() -> dated.q(MAN, 60)).hasMessageContaining("no select part");
    }

    @Test
    void aTableClosesAtCertainDeathOrWhereItsRatesEnd() {
        assertThat(LifeTable.of("certain", 60, 0.1, 1, 1).closingAge()).isEqualTo(61);
        assertThat(LifeTable.of("open", 60, 0.1, 0.2, 0.3).closingAge()).isEqualTo(62);
        assertThat(LifeTable.of("listed", 60, 0.1, 0.2, 0.3, Double.NaN).closingAge())
                .isEqualTo(63);
    }

    @Test
    void aMissingRateIsNeverGuessed() {
        LifeTable table = LifeTable.of("gap", 59, 0.1, Double.NaN, 0.3);
        assertThat(table.missing()).extracting(DeathRate::age).containsExactly(60);
        assertThatThrownBy(() -> table.q(MAN)).hasMessageContaining("age 60 is missing");
        assertThatThrownBy(() -> table.q(MAN.after(2))).hasMessageContaining("ages are 59 to 61");
    }

    @Test
    void contradictoryRatesAreRefused() {
        DeathRate rate = DeathRate.of(60, 0.1);
        assertThatThrownBy(() -> LifeTable.of("twice", List.of(rate, rate)))
                .hasMessageContaining("two rates for age 60");
        assertThatThrownBy(() -> LifeTable.of("mixed", List.of(rate, rate.forSex(Sex.MALE))))
                .hasMessageContaining("for all or for none");
        assertThatThrownBy(() -> DeathRate.of(60, 1.2)).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> rate.selectedAt(61)).hasMessageContaining("selected at 61");
    }

    @Test
    void improvementCompoundsForwardsAndBack() {
        assertThat(Improvement.of(0.1).factor(MAN.inYear(2022), 2020)).isCloseTo(0.81, within(1e-15));
        assertThat(Improvement.of(0.1).factor(MAN.inYear(2019), 2020)).isCloseTo(1 / 0.9, within(1e-15));
        assertThatThrownBy(() -> Improvement.of(1.5)).hasMessageContaining("0.015 for 1.5%");
    }
}
