package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** A member's year on {@link CareBasis}, worked by hand. */
class SurvivorTest {
    private static final Offset<Double> EXACT = within(1e-12);
    private static final Entrant WELL = Entrant.of(new CareBasis(), Life.of(60, Sex.MALE, 0), t -> 0);
    private static final Schedule THIRTY = survivor -> 30;

    private static double[] losses(Loss loss) {
        return IntStream.range(0, loss.states()).mapToDouble(loss::amount).toArray();
    }

    @Test
    void aSurvivorGrowsSharesAndIsPaidAtMostTheirBalance() {
        Survivor joined = Survivor.joining(WELL, THIRTY, 100);
        Survivor.Year year = joined.year(110);
        Survivor ill = year.survive(1, year.expectedBalance(1));
        Survivor spent = ill.year(91).survive(1, 20);

        assertThat(losses(year.loss())).containsExactly(0, 0, 110);
        assertThat(year.balance(2, 5)).isEqualTo(5);
        assertThat(year.secondRound()).isEmpty();
        assertThat(ill.balance()).isCloseTo(91, EXACT);
        assertThat(List.of(ill.age(), ill.yearsInPool(), ill.state(), ill.yearsInState()))
                .containsExactly(61, 1, 1, 0);
        assertThat(new double[] {spent.asked(), spent.lastPayment(), spent.balance(), spent.yearsInState()})
                .containsExactly(30, 20, 0, 1);
        assertThat(joined.balance()).isEqualTo(100);
    }

    @Test
    void theEstateKeepsItsBenefitsUpToTheGrownBalanceAndPaymentsReduceTheRefund() {
        Survivor member = Survivor.joining(WELL, THIRTY, 100).withBenefits(50, 10, 0.1);
        Survivor later = member.year(200).survive(0, 200);

        assertThat(member.year(200).loss().amount(2)).isCloseTo(120, EXACT);
        assertThat(member.year(60).loss().amount(2)).isZero();
        assertThat(List.of(later.refund(), later.deathBenefit())).containsExactly(20.0, 10.0);
        assertThat(later.year(170).survive(0, 170).refund()).isZero();
        Survivor less = later.withdrawing(0.5);
        assertThat(new double[] {less.balance(), less.stake(), less.refund(), less.deathBenefit()})
                .containsExactly(85, 50, 10, 10);
    }

    @Test
    void healthFactorsMoveMoneyAmongSurvivorsFairly() {
        Survivor.Year year =
                Survivor.joining(WELL, THIRTY, 100).year(100, new double[] {0.6, 0.2, 0.2}, new double[] {1, 5});
        assertThat(losses(year.loss())).containsExactly(new double[] {50, -150, 100}, EXACT);
    }

    @Test
    void aCouplesBalanceAfterSharingFollowsThePlansValues() {
        Schedule joint = new Schedule() {
            @Override
            public double payment(Account survivor) {
                return 0;
            }

            @Override
            public boolean valueByEndState(Account atStart, double[] values) {
                values[0] = 10;
                values[1] = 1;
                return true;
            }
        };
        Entrant couple = WELL.asCouple(1, 0.5);

        // Survivors have 100 on average, and the mean value among them is 8.
        assertThat(losses(Survivor.joining(couple, joint, 90).year(90).loss()))
                .containsExactly(new double[] {-25, 87.5, 90}, EXACT);
        assertThatThrownBy(() -> Survivor.joining(couple, THIRTY, 90).year(90))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot take a couple");
    }

    @Test
    void aCouplesFactorsPayEachStatesShare() {
        Entrant couple = WELL.withInflation(t -> 0.01 * t).asCouple(1, 0.5);
        Survivor late = Survivor.joining(couple, THIRTY, 100).resumed(2, 0, 2, 80, 30);

        assertThat(List.of(WELL.isCouple(), couple.isCouple())).containsExactly(false, true);
        assertThat(List.of(WELL.inflation(2), couple.inflation(2))).containsExactly(0.0, 0.02);
        assertThat(couple.annuityDue(late)).isCloseTo(1.8, EXACT);
        assertThat(late.annuityDue(0.25)).isCloseTo(1.64, EXACT);
        assertThatIllegalArgumentException().isThrownBy(() -> WELL.asCouple(1));
    }

    @Test
    void aRevisedBasisRepricesThatYearsPaymentAndHoldsOn() {
        Basis immortal = new Basis() {
            @Override
            public List<String> states() {
                return WELL.basis().states();
            }

            @Override
            public int closingAge() {
                return 63;
            }

            @Override
            public void bestEstimate(Life life, double[] row) {
                row[life.state()] = 1;
            }
        };
        YearRates unrevised = immortal::bestEstimate;
        Survivor.Year year = Survivor.joining(WELL, survivor -> survivor.balance() / survivor.annuityDue(0), 90)
                .year(90);
        Survivor revised = year.revisedTo(immortal).survive(0, 90);

        assertThat(unrevised.revisedBasis()).isEmpty();
        assertThat(year.survive(0, 90).lastPayment()).isCloseTo(90 / (1 + 0.7 * 1.9 + 0.2 * 1.5), EXACT);
        assertThat(revised.lastPayment()).isEqualTo(30);
        assertThat(revised.year(60).survive(0, 60).lastPayment()).isEqualTo(30);
    }

    @Test
    void factorsAtListedRatesHoldTheLastOneOnAndStayRightWhenManyAreAsked() {
        for (int percent = 0; percent < 60; percent++) {
            double rate = percent % 20 / 100.0;
            assertThat(WELL.outlook().annuityDue(1, 2, List.of(9.0, rate)))
                    .isCloseTo(1 + 0.75 / (1 + rate) * (1 + 0.75 / (1 + rate)), EXACT);
        }
    }

    @Test
    void aSecondRoundIsPerUnitOfStakeAndMemoryPassesToLaterYearsAlone() {
        Schedule counting = new Schedule() {
            @Override
            public double payment(Account survivor) {
                survivor.remember(0, survivor.recall(0) + 1);
                return survivor.recall(0);
            }

            @Override
            public int slots() {
                return 1;
            }

            @Override
            public boolean secondRound(Life atStart, int yearsInPool, double[] lossByEndState) {
                lossByEndState[1] = -0.5;
                return true;
            }
        };
        Survivor joined = Survivor.joining(WELL, counting, 100);
        Survivor.Year year = joined.year(200);

        assertThat(losses(year.secondRound().orElseThrow())).containsExactly(0, -50, 0);
        assertThat(year.expectedBalance(1)).isCloseTo(200 + 50 + 20 - 10, EXACT);
        assertThat(year.survive(0, 9).year(9).survive(0, 9).lastPayment()).isEqualTo(2);
        assertThat(year.survive(0, 9).lastPayment()).isEqualTo(1);
        assertThat(joined.resumed(1, 0, 1, 50, 1, 7).year(50).survive(0, 50).lastPayment())
                .isEqualTo(8);
        assertThatThrownBy(() -> joined.recall(1)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
