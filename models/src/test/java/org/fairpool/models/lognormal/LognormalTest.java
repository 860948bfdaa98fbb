package org.fairpool.models.lognormal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.DeathRate;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.Table;
import org.fairpool.api.YearRates;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Test;

class LognormalTest implements HealthModelContract {
    private final Basis published = model().basis(Arguments.none());

    @Override
    public HealthModel model() {
        return new Lognormal();
    }

    private static Life man(int age) {
        return Life.of(age, Sex.MALE, 0);
    }

    private static double q(Basis basis, Life life) {
        double[] row = new double[2];
        basis.bestEstimate(life, row);
        return row[1];
    }

    private static Supplier<YearRates> years(Basis basis) {
        return basis.path(SimulatedPath.of(0, OptionalInt.empty(), new Random(1)));
    }

    private static double covariance(Basis basis, Life one, Life other) {
        return years(basis).get().deathCovariance().orElseThrow().applyAsDouble(one, other);
    }

    private static double correlation(Basis basis, Life one, Life other) {
        return covariance(basis, one, other) / Math.sqrt(covariance(basis, one, one) * covariance(basis, other, other));
    }

    /** Rates for the years from 2001. */
    private static List<DeathRate> series(int age, double... rates) {
        List<DeathRate> series = new ArrayList<>();
        for (double rate : rates) {
            series.add(DeathRate.of(age, rate).inYear(2001 + series.size()));
        }
        return series;
    }

    private static Arguments history(List<List<DeathRate>> series) {
        return Arguments.none()
                .with(
                        Lognormal.HISTORY,
                        LifeTable.of(
                                "past", series.stream().flatMap(List::stream).toList()));
    }

    @Test
    void interpolatesThePrintedAgesAndCarriesOnTheLastDecade() {
        assertThat(q(published, man(80))).isEqualTo(0.04159);
        assertThat(q(published, Life.of(65, Sex.FEMALE, 0))).isCloseTo(Math.sqrt(0.00638 * 0.01370), within(1e-15));
        assertThat(q(published, man(105))).isCloseTo(0.38578 * Math.sqrt(0.38578 / 0.14561), within(1e-14));
        assertThat(covariance(published, man(75), man(75))).isCloseTo(0.00076 * 0.00307, withinPercentage(1e-9));
        assertThat(correlation(published, man(65), man(100)))
                .isCloseTo((-0.51903 - 0.43913) / Math.sqrt(2 + 2 * 0.88435), within(1e-3));
        assertThat(correlation(published, man(80), man(100))).isCloseTo(-0.67331, within(1e-12));
        assertThat(correlation(published, man(100), man(109))).isCloseTo(1, within(1e-12));
        assertThat(List.of(published.firstAge(), published.closingAge())).containsExactly(60, 110);
        assertThatThrownBy(() -> q(published, man(59))).hasMessageContaining("60 to 110");
    }

    @Test
    void drawsHaveTheStatedMeansAndCovariancesAndNoMemory() {
        int draws = 40_000;
        double[][] rates = new double[2][draws];
        double[] row = new double[2];
        Supplier<YearRates> years = years(published);
        for (int draw = 0; draw < draws; draw++) {
            YearRates year = years.get();
            for (int i = 0; i < 2; i++) {
                year.actual(man(80 + 20 * i), row);
                rates[i][draw] = row[1];
            }
        }
        double[] yearBefore = new double[draws];
        System.arraycopy(rates[0], 0, yearBefore, 1, draws - 1);
        yearBefore[0] = rates[0][draws - 1];
        // Four standard errors each.
        assertThat(StatUtils.mean(rates[0])).isCloseTo(0.04159, within(4 * 0.00307 / 200));
        assertThat(StatUtils.variance(rates[0])).isCloseTo(0.00307 * 0.00307, withinPercentage(2.9));
        assertThat(new Covariance().covariance(rates[0], rates[1]))
                .isCloseTo(-0.67331 * 0.00307 * 0.00277, withinPercentage(3.6));
        assertThat(new Covariance().covariance(rates[0], yearBefore)).isCloseTo(0, within(0.02 * 0.00307 * 0.00307));
    }

    @Test
    void estimatesSampleMomentsFromTheChosenYears() {
        Arguments past = history(List.of(
                series(70, 0.5, 0.0199, 0.0200, 0.0201, 0.9),
                series(72, 0.5, 0.0302, 0.0298, 0.0300, 0.9),
                series(73, 0.5, 0.04, 0.04, 0.04, 0.9),
                series(74, 1, 1, 1, 1, 1),
                series(75, 1, 1)));
        Basis basis = model().basis(past.with(Lognormal.WINDOW, 3).with(Lognormal.LAST_YEAR, 2004));

        assertThat(q(basis, man(70))).isCloseTo(0.02, within(1e-15));
        assertThat(q(basis, man(71))).isCloseTo(Math.sqrt(0.02 * 0.03), within(1e-15));
        assertThat(covariance(basis, man(72), man(72))).isCloseTo(4e-8, withinPercentage(1e-8));
        assertThat(correlation(basis, man(70), man(72))).isCloseTo(-0.5, within(1e-4));
        assertThat(covariance(basis, man(73), man(73))).isZero();
        assertThat(basis.closingAge()).isEqualTo(74);
        assertThat(String.join(" ", basis.notes())).contains("2002 to 2004", "[75]", "interpolated", "aged 74");
    }

    @Test
    void keepsTheSexesApartButCorrelated() {
        List<DeathRate> men = new ArrayList<>(series(70, 0.02, 0.021));
        men.addAll(series(71, 1, 1));
        Basis basis = model().basis(history(List.of(
                men.stream().map(rate -> rate.forSex(Sex.MALE)).toList(),
                List.of(
                        DeathRate.of(70, 0.011).inYear(2001).forSex(Sex.FEMALE),
                        DeathRate.of(70, 0.010).inYear(2002).forSex(Sex.FEMALE)),
                series(71, 1, 1).stream().map(rate -> rate.forSex(Sex.FEMALE)).toList())));
        Life woman = Life.of(70, Sex.FEMALE, 0);

        assertThat(q(basis, man(70))).isCloseTo(0.0205, within(1e-15));
        assertThat(q(basis, woman)).isCloseTo(0.0105, within(1e-15));
        assertThat(correlation(basis, man(70), woman)).isCloseTo(-1, within(0.01));
    }

    @Test
    void aWildHistoryNearOneKeepsItsMeanAndSaysWhatItLoses() {
        Basis basis = model().basis(history(List.of(series(105, 0.3, 1, 0.8), series(106, 1, 1, 1))));
        double[] row = new double[2];
        double sum = 0;
        Supplier<YearRates> years = years(basis);
        for (int draw = 0; draw < 10_000; draw++) {
            years.get().actual(man(105), row);
            sum += row[1];
        }
        assertThat(sum / 10_000).isCloseTo(0.7, within(0.002));
        assertThat(basis.notes()).anyMatch(note -> note.contains("vary less") && note.contains("[105]"));
    }

    @Test
    void refusesWhatIsNoHistory() {
        Arguments twoYears = history(List.of(series(70, 0.01, 0.02), series(71, 0.02, 0.03)));
        for (Arguments arguments : List.of(
                Arguments.none().with(Lognormal.HISTORY, LifeTable.of("one year", 70, 0.01, 0.02)),
                Arguments.none().with(Lognormal.WINDOW, 5),
                history(List.of(series(70, 0.01, 0.02))),
                twoYears.with(Lognormal.LAST_YEAR, 2001),
                twoYears.with(Lognormal.LAST_YEAR, 1990))) {
            assertThatThrownBy(() -> model().basis(arguments))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("history");
        }
    }

    private static Arguments own(String correlations) {
        return Arguments.none()
                .with(Lognormal.MOMENTS, Table.of("own", "age,mean,sd\n80,0.05,0.01\n70,0.02,0.002\n81,0.06,0.01"))
                .with(Lognormal.CORRELATIONS, Table.of("pairs", "age,70,80,81\n" + correlations.replace(' ', '\n')));
    }

    @Test
    void theUsersOwnMomentsAreThoseOfTheRates() {
        Basis basis = model().basis(own("70,1,-0.4,0 80,-0.4,1,0.5 81,0,0.5,1"));
        assertThat(q(basis, man(80))).isCloseTo(0.05, within(1e-15));
        assertThat(covariance(basis, man(70), man(70))).isCloseTo(4e-6, withinPercentage(1e-9));
        assertThat(covariance(basis, man(70), man(80))).isCloseTo(-0.4 * 0.002 * 0.01, withinPercentage(1e-9));
        Basis together = model().basis(own("").with(Lognormal.CORRELATION, 1.0));
        assertThat(correlation(together, man(70), man(80))).isCloseTo(1, within(0.01));
    }

    @Test
    void impossibleCorrelationsAreRefused() {
        assertThatThrownBy(() -> model().basis(own("70,1,-0.9,0.9 80,-0.9,1,0.9 81,0.9,0.9,1")))
                .hasMessageContainingAll("pairs", "positive semi-definite");
        assertThatThrownBy(() -> model().basis(own("70,1,0.1,0 80,0.2,1,0 81,0,0,1")))
                .hasMessageContainingAll("pairs, line 3", "both ways round");
    }

    @Test
    void aRollingWindowEndsInEachYearAndStopsWithTheHistory() {
        Basis basis = model().basis(history(List.of(series(70, 0.05, 0.04, 0.03, 0.01), series(71, 1, 1, 1, 1)))
                .with(Lognormal.WINDOW, 2)
                .with(Lognormal.ROLLING, true));
        assertThat(q(basis, man(70).inYear(2002))).isCloseTo(0.045, within(1e-15));
        assertThat(q(basis, man(70).inYear(2040))).isCloseTo(0.02, within(1e-15));
        Supplier<YearRates> path = basis.path(SimulatedPath.of(0, OptionalInt.of(2003), new Random(1)));
        for (double variance : new double[] {5e-5, 2e-4, 2e-4}) {
            assertThat(path.get().deathCovariance().orElseThrow().applyAsDouble(man(70), man(70)))
                    .isCloseTo(variance, withinPercentage(1e-9));
        }
        assertThatThrownBy(() -> q(basis, man(70).inYear(2001))).hasMessageContaining("start in 2002 or later");
    }
}
