package org.fairpool.rules.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairpool.rules.plans.Fixtures.given;
import static org.fairpool.rules.plans.Fixtures.with;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Survivor;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.pool.Spouse;
import org.fairpool.rules.Pools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows members of an endless pool that credits survivors alone, where {@code annuity} promises a level income. */
class LevelIncomeTest {
    private static final Annuity PLAN = new Annuity();
    private static final Life MAN = Life.of(65, Sex.MALE, 0);
    private static final Basis TABLE = new Gompertz(0);
    private static final int MEMBER_ALONE = 1;
    private static final int SPOUSE_ALONE = 2;

    /** The made-up table of {@code reference/quotes.csv}, for people who are as if some years younger. */
    private record Gompertz(int younger) implements Basis {
        @Override
        public List<String> states() {
            return List.of("alive", "dead");
        }

        @Override
        public int closingAge() {
            return 115;
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            double mode = younger + (life.sex() == Sex.MALE ? 88.72 : 91.5);
            double dispersion = life.sex() == Sex.MALE ? 10 : 9;
            row[0] = Math.exp(-Math.exp((life.age() - mode) / dispersion) * Math.expm1(1 / dispersion));
            row[1] = 1 - row[0];
        }
    }

    private static Entrant couple(double share, IntToDoubleFunction interest) {
        return CoupleBasis.entrant(TABLE, MAN, new Spouse(62, Sex.FEMALE, 0, share), interest);
    }

    private static Survivor joining(Entrant entrant, Arguments arguments, double refund, double benefit) {
        return Survivor.joining(entrant, PLAN.schedule(arguments, entrant), 1).withBenefits(refund, benefit, 0);
    }

    private static Survivor survive(Survivor.Year year, int state) {
        int death = year.loss().states() - 1;
        return year.survive(
                state, year.balance(state, year.loss().mean() / (1 - year.loss().probability(death))));
    }

    /** The member after each year to the age of 115, ending each in the state given for it. */
    private static List<Survivor> follow(Entrant entrant, Survivor joined, IntUnaryOperator state) {
        List<Survivor> years = new ArrayList<>(List.of(joined));
        for (int t = 1; t <= 50; t++) {
            Survivor last = years.get(t - 1);
            years.add(survive(last.year(last.balance() * (1 + entrant.interest(t))), state.applyAsInt(t)));
        }
        return years;
    }

    @ParameterizedTest
    @CsvSource({"0, false, 0", "1, true, 0", "2, false, 1"})
    void paysTheReferenceQuoteForLife(int row, boolean married, double refund) throws IOException {
        Entrant entrant = married ? couple(0.6, t -> 0.03) : Entrant.of(TABLE, MAN, t -> 0.03);
        double quote = Pools.read("reference/quotes.csv").column("value").number(row);

        List<Survivor> years = follow(entrant, joining(entrant, Arguments.none(), refund, 0), t -> 0);

        assertThat(years.subList(1, 51))
                .allSatisfy(year -> assertThat(year.lastPayment()).isCloseTo(quote, withinPercentage(1e-7)));
    }

    /** Only the true price keeps an income level and leaves nothing at the end. */
    @ParameterizedTest
    @CsvSource({
        "0.6, 0, 0, false",
        "0.6, 1, 0, false",
        "0.3, 1, 0.2, true",
        "1, 1, 0, true",
        "0.6, 0, 0.5, false",
        "0.5, 3, 0, false",
        "0.5, 0, 2, true",
        "0, 1, 0, false"
    })
    void aCouplesIncomeKeepsItsLevelWhoeverDiesWhenever(double share, double refund, double benefit, boolean indexed) {
        Entrant entrant = couple(share, t -> t < 4 ? 0.01 * t : 0.045).withInflation(t -> t < 7 ? 0.05 : 0.02);
        for (boolean reprice : List.of(false, true)) {
            Arguments arguments = with(given(PLAN, "indexed", indexed), PLAN, "reprice", reprice);
            Survivor joined = joining(entrant, arguments, refund, benefit);
            double first = survive(joined.year(1.01), 0).lastPayment();
            for (int alone : List.of(MEMBER_ALONE, SPOUSE_ALONE)) {
                for (int firstDeath : List.of(1, 9, 30)) {
                    List<Survivor> years = follow(entrant, joined, t -> t < firstDeath ? 0 : alone);
                    double level = first;
                    for (int t = 1; t <= 50; t++) {
                        double part = t >= firstDeath && alone == SPOUSE_ALONE ? share : 1;
                        assertThat(years.get(t).lastPayment()).isCloseTo(level * part, within(1e-9));
                        level *= indexed ? 1 + entrant.inflation(t + 1) : 1;
                    }
                    if (alone == MEMBER_ALONE) {
                        assertThat(years.get(50).balance()).isCloseTo(0, within(1e-12));
                    }
                }
            }
        }
    }

    @Test
    void anEstateThatIsOwedEverythingLeavesAnAnnuityCertain() {
        Entrant entrant = Entrant.of(TABLE, MAN, t -> 0.03);
        assertThat(survive(joining(entrant, Arguments.none(), 0, 50).year(1.03), 0)
                        .lastPayment())
                .isCloseTo(0.03 / (1 - Math.pow(1.03, -50)), within(1e-13));
    }

    @Test
    void aBenefitIsPricedByTheStateReached() {
        // At 62, a well member must pay 1 now and 1 to the 0.9 who survive, and 10 to the estates of the rest.
        Entrant entrant = Fixtures.entrant(Fixtures.CARE, 60, 0, 0);
        Survivor joined = joining(entrant, Arguments.none(), 0, 10);
        assertThat(PLAN.schedule(Arguments.none(), entrant).payment(joined.resumed(2, 0, 2, 191, 0)))
                .isCloseTo(100, within(1e-10));
        assertThat(PLAN.schedule(Arguments.none(), entrant).payment(joined.resumed(2, 1, 0, 146, 0)))
                .isCloseTo(100, within(1e-10));
    }

    @Test
    void indexingLeavesTheRealIncomeAsItWas() {
        Entrant plain = Entrant.of(TABLE, MAN, t -> 0.03);
        Entrant inflated = Entrant.of(TABLE, MAN, t -> 1.03 * 1.1 - 1).withInflation(t -> 0.1);
        List<Survivor> real = follow(plain, joining(plain, Arguments.none(), 0, 0), t -> 0);
        List<Survivor> nominal = follow(inflated, joining(inflated, given(PLAN, "indexed", true), 0, 0), t -> 0);
        for (int t = 1; t <= 50; t++) {
            assertThat(nominal.get(t).lastPayment() / Math.pow(1.1, t))
                    .isCloseTo(real.get(t).lastPayment(), withinPercentage(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.03", "0, 0.05", "1, 0.03"})
    void repricingPaysWhatTheRevisedBasisWouldHaveFromTheStart(double refund, double lateInterest) {
        IntToDoubleFunction interest = t -> t < 5 ? 0.03 : lateInterest;
        Basis longer = new Gompertz(3);
        Entrant entrant = Entrant.of(TABLE, MAN, interest);
        Survivor knew = joining(Entrant.of(longer, MAN, interest), Arguments.none(), refund, 0);
        Survivor reprices = joining(entrant, given(PLAN, "reprice", true), refund, 0);
        Survivor fixed = joining(entrant, Arguments.none(), refund, 0);

        double repriced = reprices.year(1.03).revisedTo(longer).survive(0, 1.04).lastPayment();

        assertThat(repriced).isCloseTo(knew.year(1.03).survive(0, 1.04).lastPayment(), within(1e-13));
        assertThat(fixed.year(1.03).revisedTo(longer).survive(0, 1.04).lastPayment())
                .isEqualTo(fixed.year(1.03).survive(0, 1.04).lastPayment())
                .isGreaterThan(repriced);
    }

    @Test
    void aWidowWhoIsRepricedAtALevelRateGetsHerShare() {
        Entrant entrant = couple(0.6, t -> 0.03);
        Survivor joined = joining(entrant, given(PLAN, "reprice", true), 0, 0);

        List<Survivor> years = follow(entrant, joined, t -> t < 2 ? 0 : SPOUSE_ALONE);

        assertThat(years.get(2).lastPayment()).isCloseTo(0.6 * years.get(1).lastPayment(), within(1e-12));
    }

    /** Both have a real rate of exactly 25%, and so the same factors, but a refund is nominal. */
    @Test
    void entrantsWithOtherNominalRatesDoNotShareASchedule() {
        Survivor level = joining(Entrant.of(TABLE, MAN, t -> 0.25), given(PLAN, "indexed", true), 0, 1e30);
        Entrant inflated = Entrant.of(TABLE, MAN, t -> 1.5).withInflation(t -> 1);
        Survivor joined = joining(inflated, given(PLAN, "indexed", true), 1, 0);

        List<Survivor> years = follow(inflated, joined, t -> 0);

        assertThat(years.get(9).lastPayment()).isCloseTo(256 * years.get(1).lastPayment(), withinPercentage(1e-7));
        assertThat(survive(level.year(1.25), 0).lastPayment())
                .isCloseTo(0.25 / (1 - Math.pow(1.25, -50)), within(1e-12));
    }

    @Test
    void threadsDoNotDisturbEachOther() {
        Survivor joined = joining(couple(0.6, t -> 0.03), Arguments.none(), 1, 0);
        IntToDoubleFunction payment =
                each -> survive(joined.year(0.5 + each / 300.0), each % 3).lastPayment();
        assertThat(IntStream.range(0, 300).parallel().mapToDouble(payment).toArray())
                .containsExactly(IntStream.range(0, 300).mapToDouble(payment).toArray());
    }

    @Test
    void moneyBackNeedsAPositiveRate() {
        Survivor joined = joining(Entrant.of(TABLE, MAN, t -> 0), Arguments.none(), 1, 0);
        assertThatThrownBy(() -> survive(joined.year(1), 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'moneyBack'", "positive rate");
    }

    @Test
    void theOtherPlansRefuseACoupleByName() {
        for (DecumulationPlan plan : List.of(new Level(), new Smoothed(), new LifeCare())) {
            assertThatThrownBy(() -> plan.schedule(Arguments.none(), couple(0.6, t -> 0.03)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("'" + plan.id() + "' cannot take a couple");
        }
    }
}
