package org.fairpool.models.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.Table;
import org.fairpool.api.YearRates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrendTest {
    private static final String LEE_CARTER = """
            entry,at,value
            format,lee-carter,1
            drift,k,-0.1
            covariance,k*k,0.04
            a,70,-4
            a,71,-3.9
            a,72,-3.8
            b,70,0.5
            b,71,0.3
            b,72,0.2
            k,2018,0.3
            k,2019,0
            k,2020,-0.3
            """;

    private static final String CBD = """
            entry,at,value
            format,cbd,1
            age,first,60
            age,last,100
            age,mean,80
            drift,k1,-0.02
            drift,k2,0.001
            covariance,k1*k1,0.0009
            covariance,k1*k2,0.00003
            covariance,k2*k2,0.000004
            k1,2020,-3
            k2,2020,0.1
            """;

    private static Basis leeCarter(String text, Arguments more) {
        return new LeeCarter().basis(more.with(LeeCarter.FILE, Table.of("model.csv", text)));
    }

    private static Life man(int age, int year) {
        return Life.of(age, Sex.MALE, 0).inYear(year);
    }

    private static double q(BiConsumer<Life, double[]> rates, int age, int year) {
        double[] row = new double[2];
        rates.accept(man(age, year), row);
        return row[1];
    }

    private static double logM(BiConsumer<Life, double[]> rates, int age, int year) {
        return Math.log(-Math.log1p(-q(rates, age, year)));
    }

    private static Supplier<YearRates> path(Basis basis, int start, Random random) {
        return basis.path(SimulatedPath.of(0, OptionalInt.of(start), random));
    }

    @Test
    void theBestEstimateIsTheFitAndThenItsCentralProjection() {
        Basis basis = leeCarter(LEE_CARTER, Arguments.none());
        assertThat(logM(basis::bestEstimate, 70, 2018)).isCloseTo(-4 + 0.5 * 0.3, within(1e-12));
        assertThat(logM(basis::bestEstimate, 71, 2030)).isCloseTo(-3.9 + 0.3 * (-0.3 - 1), within(1e-12));
        assertThat(basis.closingAge()).isEqualTo(72);
        assertThatThrownBy(() -> q(basis::bestEstimate, 70, 2017)).hasMessageContaining("before the fitted years");
    }

    @Test
    void olderAgesFollowTheLineThroughTheLastRates() {
        Basis basis = leeCarter(LEE_CARTER, Arguments.none().with(Trend.EXTEND_TO, 90));
        // In 2020 the three ln m are -4.15, -3.99 and -3.86: a mean of -4 at 71, and a slope of 0.145.
        assertThat(logM(basis::bestEstimate, 81, 2020)).isCloseTo(-4 + 1.45, within(1e-12));
        assertThat(logM(basis::bestEstimate, 81, 2023)).isCloseTo(-4 + 1.45 - 0.1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"2019, 0", "2021, 1", "2029, 9"})
    void theFirstYearVariesAsTheYearsSinceTheFit(int start, int steps) {
        Basis basis = leeCarter(LEE_CARTER, Arguments.none());
        Random random = new Random(1);
        double[] drawn = new double[20_000];
        Arrays.setAll(drawn, unused -> logM(path(basis, start, random).get()::actual, 70, start));
        double variance = 0.25 * 0.04 * steps;
        assertThat(StatUtils.variance(drawn)).isCloseTo(variance, within(0.04 * variance + 1e-20));
        assertThat(StatUtils.mean(drawn))
                .isCloseTo(logM(basis::bestEstimate, 70, start), within(4 * Math.sqrt(variance / 20_000) + 1e-12));
    }

    @Test
    void theRevisedBasisProjectsTheIndexJustDrawn() {
        Supplier<YearRates> path = path(leeCarter(LEE_CARTER, Arguments.none()), 2021, new Random(2));
        path.get();
        YearRates second = path.get();
        double k = (logM(second::actual, 70, 2022) + 4) / 0.5;
        assertThat(logM(second.revisedBasis().orElseThrow()::bestEstimate, 71, 2026))
                .isCloseTo(-3.9 + 0.3 * (k - 0.4), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 60})
    void expectedRatesAndCovariancesEqualADoubleIntegral(int steps) {
        double weights = 0;
        double young = 0;
        double old = 0;
        double product = 0;
        for (int i = -40; i <= 40; i++) {
            for (int j = -40; j <= 40; j++) {
                double weight = Math.exp(-(i * i + j * j) / 50.0);
                double k1 = -3 - 0.02 * steps + Math.sqrt(steps) * 0.03 * i / 5;
                double k2 = 0.1 + 0.001 * steps + Math.sqrt(steps) * 0.001 * (i + Math.sqrt(3) * j) / 5;
                double at62 = 1 / (1 + Math.exp(-k1 + 18 * k2));
                double at97 = 1 / (1 + Math.exp(-k1 - 17 * k2));
                weights += weight;
                young += weight * at62;
                old += weight * at97;
                product += weight * at62 * at97;
            }
        }
        Basis basis = new CairnsBlakeDowd().basis(Arguments.none().with(CairnsBlakeDowd.FILE, Table.of("cbd", CBD)));
        int year = 2020 + steps;
        YearRates rates = path(basis, year, new Random(3)).get();
        assertThat(q(rates::expected, 97, year)).isCloseTo(old / weights, withinPercentage(1e-8));
        assertThat(rates.deathCovariance().orElseThrow().applyAsDouble(man(62, year), man(97, year)))
                .isCloseTo(product / weights - young / weights * old / weights, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format,lee-carter | format,cbd  | the file is for the model 'cbd'
            a,71              | a,73        | a is missing for the age 71
            k,2019            | k,2018      | k is given twice
            b,70              | b,73        | a and b must be given for the same ages
            k*k,0.04          | k*k,-0.04   | the covariance is impossible
            drift,k           | drift,x     | 0 rows start with drift,k
            """)
    void aBrokenFileIsRefused(String right, String wrong, String message) {
        assertThatThrownBy(() -> leeCarter(LEE_CARTER.replace(right, wrong), Arguments.none()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("model.csv", message);
    }
}
