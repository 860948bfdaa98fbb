package org.fairpool.models.simulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.models.simulated.SimulatedRates.FILE;
import static org.fairpool.models.simulated.SimulatedRates.KNOWN;
import static org.fairpool.models.simulated.SimulatedRates.MEASURE;

import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.Table;
import org.fairpool.api.YearRates;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedRatesTest implements HealthModelContract {
    private static final String FLATTENED = "age,2020.1,2021.1,2020.2,2021.2/60,0.1,0.2,0.3,0.6/61,1,1,1,1";
    private static final Life MAN = Life.of(60, Sex.MALE, 0).inYear(2020);

    @Override
    public HealthModel model() {
        return new SimulatedRates();
    }

    private static Arguments on(String lines) {
        return Arguments.none().with(FILE, Table.of("paths.csv", lines.replace('/', '\n')));
    }

    private static double q(BiConsumer<Life, double[]> rates, Life life) {
        double[] row = new double[2];
        rates.accept(life, row);
        return row[1];
    }

    private static Supplier<YearRates> path(Basis basis, int number) {
        return basis.path(SimulatedPath.of(number, OptionalInt.of(2020), new Random(1)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FLATTENED,
                "path,age,X2020,X2021/a,60,0.1,0.2/a,61,1,1/b,60,0.3,0.6/b,61,1,1",
                "year,age,sim1,sim2/2020,60,0.1,0.3/2020,61,1,1/2021,60,0.2,0.6/2021,61,1,1",
                "Var1,Var2,Var3,value/60,2020,1,0.1/61,2020,1,1/60,2021,1,0.2/61,2021,1,1"
                        + "/60,2020,2,0.3/61,2020,2,1/60,2021,2,0.6/61,2021,2,1"
            })
    void eachPathFollowsItsOwnRatesInEveryLayout(String lines) {
        Basis basis = model().basis(on(lines).with(MEASURE, "q"));
        Supplier<YearRates> second = path(basis, 1);
        assertThat(q(second.get()::expected, MAN)).isEqualTo(0.3);
        assertThat(q(second.get()::actual, MAN.inYear(2021))).isEqualTo(0.6);
        assertThat(q(second.get()::actual, MAN.inYear(2022))).isEqualTo(0.6);
        assertThat(q(path(basis, 2).get()::actual, MAN)).isEqualTo(0.1);
        assertThat(q(basis::bestEstimate, MAN.inYear(2021))).isEqualTo(0.4);
        assertThat(basis.closingAge()).isEqualTo(61);
    }

    @Test
    void figuresAreCentralRatesUnlessSaidOtherwise() {
        assertThat(q(path(model().basis(on(FLATTENED)), 0).get()::actual, MAN))
                .isCloseTo(1 - Math.exp(-0.1), within(1e-15));
        assertThat(q(model().basis(on("year,age,q/2020,60,0.1/2020,61,1"))::bestEstimate, MAN))
                .isEqualTo(0.1);
        assertThat(q(model().basis(on("age,2020/60,-2/61,-1").with(MEASURE, "log-m"))::bestEstimate, MAN))
                .isCloseTo(1 - Math.exp(-Math.exp(-2)), within(1e-15));
    }

    @Test
    void rulesMaySeeOnlyTheMeanAndCovariance() {
        YearRates rates = path(model().basis(on(FLATTENED).with(MEASURE, "q").with(KNOWN, false)), 0)
                .get();
        assertThat(q(rates::expected, MAN)).isEqualTo(0.2);
        assertThat(q(rates::actual, MAN)).isEqualTo(0.1);
        assertThat(rates.deathCovariance().orElseThrow().applyAsDouble(MAN, MAN))
                .isCloseTo(0.01, within(1e-15));
    }

    @Test
    void eachSexHasItsOwnRates() {
        Basis basis = model().basis(on("sex,age,2020/female,60,0.1/female,61,1/male,60,0.2/male,61,1")
                .with(MEASURE, "q"));
        assertThat(q(basis::bestEstimate, MAN)).isEqualTo(0.2);
        assertThat(q(basis::bestEstimate, Life.of(60, Sex.FEMALE, 0).inYear(2020)))
                .isEqualTo(0.1);
        assertThatThrownBy(() -> q(basis::bestEstimate, MAN.inYear(2019))).hasMessageContaining("begin in 2020");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    path,year,age,m/1,2020,60,0.1/1,2020,61,0.1/2,2020,60,0.1 | path 2 has no rate for age 61 in 2020
                    year,age,m/2020,60,0.1/2020,60,0.2                        | already have a rate
                    year,age,m/2020,60,-4.5                                   | log-m
                    year,age,m/2020,60,6.4                                    | per mille
                    age,rate/60,0.1                                           | no calendar years
                    """)
    void refusesWhatIsNoSetOfPaths(String lines, String cause) {
        assertThatThrownBy(() -> model().basis(on(lines))).hasMessageContaining(cause);
    }
}
