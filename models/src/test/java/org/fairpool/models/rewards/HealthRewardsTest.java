package org.fairpool.models.rewards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.models.rewards.HealthRewards.ATTRIBUTABLE;
import static org.fairpool.models.rewards.HealthRewards.ATTRIBUTABLE_AT_ALL_AGES;
import static org.fairpool.models.rewards.HealthRewards.REMOVED;
import static org.fairpool.models.rewards.HealthRewards.STATES;
import static org.fairpool.models.rewards.HealthRewards.TABLE;
import static org.fairpool.models.rewards.HealthRewards.TRANSITIONS;

import java.util.List;
import java.util.Map;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.DeathRate;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthRewardsTest implements HealthModelContract {
    private static final Arguments TWO_LEVELS = Arguments.none()
            .with(STATES, List.of("Blue", "Gold"))
            .with(TRANSITIONS, List.of(List.of(0.7, 0.3), List.of(0.1, 0.9)));

    @Override
    public HealthModel model() {
        return new HealthRewards();
    }

    /** Zhang's Tables B.1 and 5.1, at the edges of the bands. */
    @ParameterizedTest
    @CsvSource({
        "15, 0.00032, 0.0067",
        "29, 0.00082, 0.0067",
        "30, 0.00083, 0.0321",
        "45, 0.00148, 0.0554",
        "69, 0.02013, 0.0731",
        "70, 0.02225, 0.0655",
        "119, 0.45, 0.0567"
    })
    void deathComesBeforeTheMove(int age, double standard, double delta) {
        double q = standard * (1 + 0.6 * delta);

        assertThat(row(Arguments.none(), Life.of(age, Sex.MALE, 0)))
                .containsExactly(
                        new double[] {0.3 * (1 - q), 0.4 * (1 - q), 0.15 * (1 - q), 0.1 * (1 - q), 0.05 * (1 - q), q},
                        within(1e-15));
    }

    @Test
    void theStationaryDistributionIsTheEndOfTableC1() {
        StatusChain chain =
                new StatusChain(Arguments.none().get(STATES), Arguments.none().get(TRANSITIONS));

        assertThat(chain.stationary().orElseThrow().values().stream()
                        .mapToDouble(share -> share)
                        .toArray())
                .containsExactly(new double[] {0.1049, 0.1693, 0.2222, 0.3083, 0.1953}, within(5e-5));
    }

    @Test
    void aPeriodicChainHasOneStationaryDistributionAndASplitChainMany() {
        List<String> levels = List.of("Blue", "Gold.1", "Gold.2");
        List<Double> first = List.of(1.0, 0.0, 0.0);
        List<Double> second = List.of(0.0, 1.0, 0.0);
        List<Double> third = List.of(0.0, 0.0, 1.0);

        assertThat(new StatusChain(levels, List.of(second, third, first))
                        .stationary()
                        .orElseThrow()
                        .get("Gold"))
                .isCloseTo(2.0 / 3, within(1e-15));
        assertThat(new StatusChain(levels, List.of(first, third, second)).stationary())
                .isEmpty();
    }

    @Test
    void subLevelsTakeTheirStatusesShareUnlessTheyHaveTheirOwn() {
        Arguments arguments = TWO_LEVELS
                .with(STATES, List.of("Gold.1", "Gold.2"))
                .with(REMOVED, Map.of("Gold", 0.5, "Gold.2", 1.0))
                .with(ATTRIBUTABLE_AT_ALL_AGES, 0.2);

        assertThat(new HealthRewards().basis(arguments).status(1)).isEqualTo("Gold");
        assertThat(row(arguments, Life.of(110, Sex.MALE, 0))[2]).isCloseTo(0.45 * 0.9, within(1e-15));
        assertThat(row(arguments, Life.of(110, Sex.MALE, 1))[2]).isCloseTo(0.45 * 0.8, within(1e-15));
    }

    @Test
    void eachSexHasItsOwnRatesAndLastAge() {
        Arguments arguments = TWO_LEVELS.with(
                TABLE,
                LifeTable.of(
                        "made up",
                        List.of(
                                DeathRate.of(99, 0.4).forSex(Sex.MALE),
                                DeathRate.of(100, 1).forSex(Sex.MALE),
                                DeathRate.of(99, 0.2).forSex(Sex.FEMALE),
                                DeathRate.of(100, 0.3).forSex(Sex.FEMALE),
                                DeathRate.of(101, 0.99).forSex(Sex.FEMALE))));

        assertThat(new HealthRewards().basis(arguments).closingAge()).isEqualTo(101);
        assertThat(row(arguments, Life.of(100, Sex.MALE, 1))).containsExactly(0, 0, 1);
        assertThat(row(arguments, Life.of(100, Sex.FEMALE, 1))[2]).isCloseTo(0.3 * (1 - 0.75 * 0.0567), within(1e-15));
    }

    @Test
    void faultsNameTheEntryAndItsValue() {
        refused(
                TWO_LEVELS.with(TRANSITIONS, List.of(List.of(0.7, 0.3), List.of(0.1, 0.8))),
                "for Gold",
                "sums to 0.9;");
        refused(TWO_LEVELS.with(TRANSITIONS, List.of(List.of(1.0), List.of(1.0))), "for Blue", "has 1 numbers");
        refused(Arguments.none().with(STATES, List.of("A", "B")), "'transitions' has 5 rows");
        refused(TWO_LEVELS.with(STATES, List.of("Blue", "Blue")), "'Blue' twice");
        refused(TWO_LEVELS.with(STATES, List.of("Blue", "Dead")), "only living states");
        refused(TWO_LEVELS.with(STATES, List.of("Blue", "Green")), "no share for Green");
        refused(TWO_LEVELS.with(REMOVED, Map.of("Blue", 0.0, "Gold", 1.0, "Golf", 1.0)), "'Golf'");
        refused(TWO_LEVELS.with(REMOVED, Map.of("Blue", -30.0, "Gold", 1.0)), "-30 for Blue", "age 99", "1.0529308");
        refused(TWO_LEVELS.with(REMOVED, Map.of("Blue", 0.0, "Gold", 75.0)), "75 for Gold", "age 30");
        refused(TWO_LEVELS.with(ATTRIBUTABLE, Map.of("15-29", 0.1)), "'15-29'");
    }

    private static double[] row(Arguments arguments, Life life) {
        Basis basis = new HealthRewards().basis(arguments);
        double[] row = new double[basis.states().size()];
        basis.bestEstimate(life, row);
        return row;
    }

    private static void refused(Arguments arguments, String... words) {
        assertThatThrownBy(() -> new HealthRewards().basis(arguments))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }
}
