package org.fairpool.models.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.models.lifetable.LifeTableModel.CLOSING_AGE;
import static org.fairpool.models.lifetable.LifeTableModel.FILE;
import static org.fairpool.models.lifetable.LifeTableModel.IMPROVEMENT;
import static org.fairpool.models.lifetable.LifeTableModel.SELECT;
import static org.fairpool.models.lifetable.LifeTableModel.SELECT_AGE;
import static org.fairpool.models.lifetable.LifeTableModel.SEX;
import static org.fairpool.models.lifetable.LifeTableModel.YEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.DeathRate;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Improvement;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Outlook;
import org.fairpool.api.Sex;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Test;

class LifeTableModelTest implements HealthModelContract {
    private static final LifeTable ULTIMATE = LifeTable.of("Made up 2020", 60, 0.1, 0.2, 0.3, 0.4);

    @Override
    public HealthModel model() {
        return new LifeTableModel();
    }

    private static Arguments on(LifeTable table) {
        return Arguments.none().with(FILE, table);
    }

    private static Life man(int age) {
        return Life.of(age, Sex.MALE, 0);
    }

    /** The death rates that a life meets, year by year. */
    private double[] met(Arguments arguments, Life life) {
        Outlook outlook = Outlook.of(model().basis(arguments), life);
        return IntStream.rangeClosed(0, outlook.years())
                .mapToDouble(t -> outlook.probability(t, outlook.stage(0, t), 1))
                .toArray();
    }

    @Test
    void closesAtTheLastAgeAndSaysSo() {
        assertThat(met(on(ULTIMATE), man(60))).containsExactly(0.1, 0.2, 0.3, 1);
        assertThat(String.join(" ", model().basis(on(ULTIMATE)).notes()))
                .contains("Made up 2020", "closed at age 63", "0.4");
        assertThat(met(on(ULTIMATE).with(CLOSING_AGE, 61), man(60))).containsExactly(0.1, 1);
    }

    @Test
    void nobodyPassesTheFirstCertainDeath() {
        Basis basis = model().basis(on(LifeTable.of("t", 106, 0.5, 1, 1, 1)));
        assertThat(basis.closingAge()).isEqualTo(107);
        assertThat(Outlook.of(basis, man(106)).annuityDue(t -> 0)[0][0]).isEqualTo(1.5);
    }

    @Test
    void aMissingRateIsNamedWhenNeededAndEndsTheTableWhenLast() {
        Arguments gaps = on(LifeTable.of("t", 60, 0.1, Double.NaN, 0.3, Double.NaN, Double.NaN));
        assertThatThrownBy(() -> met(gaps, man(60))).hasMessageContaining("age 61 is missing");
        assertThat(met(gaps, man(62))).containsExactly(0.3, 1);
    }

    @Test
    void selectRatesRunOnIntoUltimateOnes() {
        List<DeathRate> rates = new ArrayList<>(ULTIMATE.rates());
        rates.add(DeathRate.of(59, 0.01).selectedAt(59));
        rates.add(DeathRate.of(60, 0.02).selectedAt(59));
        rates.add(DeathRate.of(60, 0.03).selectedAt(60));
        rates.add(DeathRate.of(61, 0.04).selectedAt(60));
        Arguments select = on(LifeTable.of("t", rates));
        assertThat(met(select, man(59))).containsExactly(0.01, 0.02, 0.2, 0.3, 1);
        assertThat(met(select, man(60))).containsExactly(0.03, 0.04, 0.3, 1);
        assertThat(met(select, man(61))).containsExactly(0.2, 0.3, 1);
        assertThat(met(select.with(SELECT, false), man(60))).containsExactly(0.1, 0.2, 0.3, 1);
        assertThat(met(select.with(SELECT_AGE, 59), man(60))).containsExactly(0.02, 0.2, 0.3, 1);
        rates.add(DeathRate.of(62, 0.05).selectedAt(62));
        assertThatThrownBy(() -> model().basis(on(LifeTable.of("t", rates)))).hasMessageContaining("only at some ages");
        assertThatThrownBy(() -> model().basis(on(ULTIMATE).with(SELECT_AGE, 60)))
                .hasMessageContaining("no select part");
    }

    @Test
    void improvementRunsFromTheTablesYear() {
        Arguments halving = on(ULTIMATE).with(IMPROVEMENT, Improvement.of(0.5));
        assertThat(met(halving, man(60).inYear(2021)))
                .containsExactly(new double[] {0.05, 0.05, 0.0375, 1}, within(1e-15));
        assertThat(met(halving.with(YEAR, 2021), man(61).inYear(2021))).containsExactly(0.2, 0.15, 1);
        assertThatThrownBy(() -> model().basis(halving.with(FILE, LifeTable.of("1997-04", 60, 0.1, 1))))
                .hasMessageContaining("give it as 'year'");
    }

    @Test
    void eachSexAndYearHasItsOwnRatesUnlessOneIsChosen() {
        List<DeathRate> rates = new ArrayList<>();
        for (DeathRate rate : ULTIMATE.rates()) {
            rates.add(rate.forSex(Sex.MALE).inYear(2020));
            rates.add(DeathRate.of(rate.age(), rate.q() / 2).forSex(Sex.MALE).inYear(2021));
            rates.add(DeathRate.of(rate.age(), rate.q() / 4).forSex(Sex.FEMALE).inYear(2020));
            rates.add(DeathRate.of(rate.age(), rate.q() / 8).forSex(Sex.FEMALE).inYear(2021));
        }
        Arguments all = on(LifeTable.of("t", rates));
        Life woman = Life.of(60, Sex.FEMALE, 0);
        assertThat(met(all, man(60).inYear(2020))).containsExactly(0.1, 0.1, 0.15, 1);
        assertThat(met(all.with(IMPROVEMENT, Improvement.of(0.5)), man(60).inYear(2020)))
                .containsExactly(0.1, 0.1, 0.075, 1);
        assertThat(met(all.with(YEAR, 2020), woman)).containsExactly(0.025, 0.05, 0.075, 1);
        assertThat(met(all.with(YEAR, 2020).with(SEX, "male"), woman)).containsExactly(0.1, 0.2, 0.3, 1);
        assertThatThrownBy(() -> met(all, woman)).hasMessageContainingAll("2020, 2021", "'year'", "`start`");
    }
}
