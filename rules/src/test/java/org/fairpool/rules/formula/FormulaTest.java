package org.fairpool.rules.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.Sex;
import org.fairpool.api.SharingRule;
import org.fairpool.rules.Pools;
import org.fairpool.rules.survivors.AliveOnly;
import org.fairpool.verification.SharingRuleContract;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Exposure POOL = Exposure.of(
            Member.of(1000, Loss.onDeath(800, 0.25))
                    .with(Sex.FEMALE)
                    .with("age", 70)
                    .with("yearsInPool", 3)
                    .with("net income", 40),
            Member.of(3000, 0.5)
                    .with(Sex.MALE)
                    .with("age", 90)
                    .with("yearsInPool", 0)
                    .with("net income", 10));

    private static double first(String formula) {
        return Formula.parse(formula).in(new Term.Scope(POOL, 1)).applyAsDouble(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            balance - lossOnDeath - expectedLoss | 0
            variance + covarianceWithTotal       | 240000
            age + 10 * female + yearsInPool      | 83
            `net income` / sum(`net income`)     | 0.8
            8 / 4 / 2 - 3 - 1                    | -3
            -2^2                                 | -4
            2^3^2                                | 512
            2 ** -1 + q^0.5 + .5e1               | 6
            abs(-3) * sqrt(4) + log(exp(2))      | 8
            min(3, 1, 2) + max(q, 0.5)           | 1.5
            if(age >= 70, 1, 1 / 0)              | 1
            (q < q) + (q <= q) + (q > 0) + (q == 1) + (q != 1) | 3
            1 + 1 > 1                            | 1
            sum(balance / sum(balance))          | 1
            """)
    void givesWhatArithmeticDoes(String formula, double expected) {
        assertThat(first(formula)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sqrt(varience)        | character 6: there is no name or column 'varience'; did you mean 'variance'?
            loss_on_death         | did you mean 'lossOnDeath'?
            2 * sqtr(q)           | character 5: there is no function 'sqtr'
            srt(q)                | did you mean 'sqrt'?
            q +                   | character 4: it ends where a number
            ""                    | character 1: it ends
            max(q                 | has a comma in quotes
            2 q                   | character 3: there is 'q' where an operator is due
            age = 70              | compare with ==
            60 < age < 80         | cannot be chained
            max(q)                | takes two or more
            if(q, 1)              | takes a condition and two values
            1e999                 | too large
            System.exit(0)        | there is no function
            1 / (age - 70)        | gives Infinity for a member with age = 70.0
            if(log(-q) > 0, 1, 2) | gives NaN
            """)
    void aFaultHasItsPlaceAndCause(String formula, String fault) {
        assertThatThrownBy(() -> first(formula))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(fault);
    }

    @Test
    void lengthAndDepthAreLimited() {
        assertThat(first("1+".repeat(4999) + "10")).isEqualTo(5009);
        assertThatThrownBy(() -> first("1+".repeat(5000) + "1")).hasMessageContaining("10001 characters");
        assertThat(first("(".repeat(100) + "1" + ")".repeat(100))).isEqualTo(1);
        for (String opening : new String[] {"(", "-", "1^", "abs("}) {
            assertThatThrownBy(() -> first(opening.repeat(101) + "1")).hasMessageContaining("more than 100 deep");
        }
    }

    @Test
    void linearSharesTheSurpriseByTheWeight() {
        // 1700 is expected and 3000 comes, and the balances are as 1 to 3.
        assertThat(Pools.credits(new LinearFormula("balance"), POOL, 1))
                .containsExactly(new double[] {200 + 325, 1500 + 975}, within(1e-9));
    }

    @Test
    void theOddsOfDyingGiveAliveOnlyEvenWhenTheDoomedSurvive() {
        Exposure pool = Pools.pool(Pools.of(100, 200, 300, 0), Pools.of(0.1, 0.3, 1, 0.5));
        for (int[] dead : new int[][] {{}, {0}, {2}, {1, 2}, {0, 1, 2}, {0, 1, 2, 3}}) {
            assertThat(Pools.credits(new SurvivorsFormula(), pool, dead))
                    .containsExactly(Pools.credits(new AliveOnly(), pool, dead), within(1e-9));
        }
    }

    @Test
    void countsGiveWhatTheirMembersWould() {
        Exposure counts = Pools.pool(Pools.of(100, 400), Pools.of(0.1, 0.3)).counted(3, 2);
        Exposure members = Pools.pool(Pools.of(100, 400, 100, 100, 400), Pools.of(0.1, 0.3, 0.1, 0.1, 0.3));
        String weight = "balance + sum(balance) / sum(1)";
        for (SharingRule rule : new SharingRule[] {new LinearFormula(weight), new SurvivorsFormula(weight)}) {
            double[] credits = new double[2];
            rule.prepare(counts).share(Outcome.ofDeaths(counts, 1), credits);
            assertThat(Pools.credits(rule, members, 1, 4)).startsWith(credits, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"varience, true", "years_in_pool, true", "Age, true", "wage, false", "income, false"})
    void aSlipIsToldFromAColumn(String name, boolean slip) {
        assertThat(Vocabulary.isSlip(name, List.of("age", "variance", "yearsInPool")))
                .isEqualTo(slip);
    }

    @TestFactory
    Stream<DynamicContainer> bothKeepTheirClaims() {
        return Stream.of(new LinearFormula(), new SurvivorsFormula()).map(rule -> {
            SharingRuleContract contract = () -> rule;
            return DynamicContainer.dynamicContainer(rule.id(), contract.invariants());
        });
    }
}
