package org.fairpool.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.engine.settlement.StandIns.register;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterTest {
    private static final String THREE = "id,balance,q,class|a,100,0.1,x|b,200,0.2,y|c,300,0.3,z";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "id,balance,q|a,1,0.1|a,2,0.1; line 3; twice, first at r.csv, line 2",
                "id,balance,q|,1,0.1; line 2; blank",
                "id,balance,q,death_benefit|a,1,0.1,1|b,1,0.1,1.5; line 3; above the balance",
                "id,balance,q|a,-1,0.1; line 2; negative",
                "id,balance,q|a,1e300,0.1; line 2; too large",
                "id,balance,q|a,1,1.1; line 2; not a probability",
                "id,balance|a,1; r.csv; no column 'q'",
                "id,balance,q; r.csv; no members"
            })
    void refusesABadRegister(String text, String place, String cause) {
        assertThatThrownBy(() -> register(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x,1e-4,1e-5,0|y,2e-5,1e-4,0|z,0,0,1e-4; c.csv, line 3; not symmetric",
                "x,1e-4,2e-4,0|y,2e-4,1e-4,0|z,0,0,1e-4; c.csv, line 3; not positive semi-definite",
                "x,1e-4,0,0|y,0,-1e-4,0|z,0,0,1e-4; c.csv, line 3; not positive semi-definite",
                "x,0,1e-9,0|y,1e-9,1e-4,0|z,0,0,1e-4; c.csv, line 3; not positive semi-definite",
                "x,1e-4,-6e-5,-6e-5|y,-6e-5,1e-4,-6e-5|z,-6e-5,-6e-5,1e-4; c.csv, line 4; not positive semi-definite",
                "x,0.091,0,0|y,0,0,0|z,0,0,0; r.csv, line 2; at most 0.09,",
                "x,0.05,-0.03,0|y,-0.03,0.05,0|z,0,0,0; r.csv, line 3; at least -0.02,",
                "x,0.09,0,0.08|y,0,0,0|z,0.08,0,0.1; r.csv, line 4; at most 0.07,"
            })
    void refusesABadCovariance(String rows, String place, String cause) {
        assertThatThrownBy(() -> register(THREE, "class,x,y,z|" + rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @ParameterizedTest
    @CsvSource({"death_benefit,10%", "Death benefit (%),10"})
    void aDeathBenefitInPerCentIsNotTakenForAnAmount(String header, String cell) {
        assertThatThrownBy(() -> Register.of(saved("id,balance,q," + header + "\na,100,0.1," + cell)))
                .hasMessageContaining("amounts of money");
    }

    @Test
    void readsAnAccountantsDashesAndNamedFates() {
        // The first two ids have the same hash code.
        Register register = Register.of(
                saved("id,balance,q,death_benefit,died\nAa,9,0.1,$ -,Dead\nBB,8,0.1,-,alive\nc,7,0.1,$2,no"));
        assertThat(List.of(0, 1, 2))
                .map(member -> register.lossOnDeath(member).intValueExact())
                .containsExactly(9, 8, 5);
        assertThat(List.of(0, 1, 2)).map(register.outcome()::died).containsExactly(true, false, false);
    }

    @Test
    void refusesACovarianceThatIsShortOfAClass() {
        assertThatThrownBy(() -> register(THREE, "class,x,y|x,0,0|y,0,0"))
                .hasMessageContainingAll("r.csv, line 4", "c.csv has no class 'z'");
        assertThatThrownBy(() -> register("id,balance,q|a,1,0.1", "class,x|x,0"))
                .hasMessageContaining("no column 'class'");
    }

    @Test
    void acceptsASingularCovarianceRoundedToFourDigits() {
        // The outer product of 0.011111, 0.023456 and 0.034567; rounding takes a correlation past 1.
        Register register = register(
                THREE,
                "class,x,y,z|x,1.235e-4,2.606e-4,3.841e-4|y,2.606e-4,5.502e-4,8.108e-4|z,3.841e-4,8.108e-4,1.195e-3");
        assertThat(register.exposure().deathRateCovariance(0, 2)).isEqualTo(3.841e-4);
    }

    @Test
    void showsRulesWhatTheApisOwnExposureWould() {
        Exposure read = register(
                        "id,balance,q,class,death_benefit|a,100,0.1,70.0,30|b,200,0.2,60,0|c,300,0.3,70,300",
                        "70,60|4e-4,-1e-4|-1e-4,1e-4")
                .exposure();
        Exposure built = Exposure.of(
                List.of(
                        Member.of(100, Loss.onDeath(70, 0.1)).inClass(1),
                        Member.of(200, 0.2),
                        Member.of(300, Loss.onDeath(0, 0.3)).inClass(1)),
                new double[][] {{1e-4, -1e-4}, {-1e-4, 4e-4}});
        for (int member = 0; member < 3; member++) {
            assertThat(figures(read, member)).containsExactly(figures(built, member), within(1e-10));
        }
    }

    private static double[] figures(Exposure pool, int member) {
        return new double[] {
            pool.balance(member),
            pool.lossOnDeath(member),
            pool.expectedLoss(member),
            pool.expectedTotal(),
            pool.variance(member),
            pool.covarianceWithTotal(member),
            pool.loss(member, 0),
            pool.probability(member, 0),
            pool.deathRateCovariance(member, 1),
            pool.deathRateCovarianceTimes(other -> other).applyAsDouble(member)
        };
    }

    @Test
    void furtherColumnsReachRulesAsFacts() {
        Exposure pool = register("id,balance,q,Age,sex,years_in_pool,smoker,town|a,1,0.1,70.9,female,3,0.5,Ayr")
                .exposure();
        assertThat(List.of(pool.age(0), pool.sex(0), pool.yearsInPool(0), pool.fact("smoker", 0)))
                .containsExactly(70, Sex.FEMALE, 3, 0.5);
        assertThat(List.of("smoker", "town", "state")).map(pool::knows).containsExactly(true, false, false);
        assertThatThrownBy(() -> pool.fact("town", 0)).hasMessageContainingAll("line 2", "Ayr");
    }

    @Test
    void warnsOfColumnsThatLookAsIfTheyCounted() {
        assertThat(register("id,balance,q,death_benfit,count|a,1,0.1,1,5").warnings())
                .hasSize(2);
        assertThat(register(THREE).warnings()).isEmpty();
    }

    @TempDir
    Path folder;

    private Table saved(String text) {
        try {
            return Tables.read(Files.writeString(folder.resolve("register.csv"), text), ReadOptions.NONE, new Inputs());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
