package org.fairpool.engine.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairpool.engine.lifecycle.Retirees.CARE;
import static org.fairpool.engine.lifecycle.Retirees.Q;
import static org.fairpool.engine.lifecycle.Retirees.patient;
import static org.fairpool.engine.lifecycle.Retirees.saver;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimumTest {
    private static final String MARKET = "risky={mean: 0.03, volatility: 0.2}";
    private static final String BOTH = "offers=[annuity, care-insurance]";

    /** With only savings the value is K^γ·u(wealth), and K has a recursion; the share is Merton's. */
    @ParameterizedTest
    @CsvSource({"0.5, 0", "1, 0", "1, 8", "2.5, 8", "3, 0", "10, 2"})
    void aSaverHasMertonsPolicy(double gamma, double strength) {
        Optimum best = Optimum.of(
                saver(MARKET, "stepsPerYear=12", "riskAversion=" + gamma, "bequest.strength=" + strength), 1);
        double share = 0.01 / (gamma * 0.04);
        double step = 1.0 / 12;
        double survival = Math.pow(1 - Q, step);
        double growth = Math.pow(0.97, step) * Math.exp((1 - gamma) * (0.02 + share * 0.01 / 2) * step);
        double k = strength;
        for (int t = 0; t < 120; t++) {
            double later = survival * Math.pow(k, gamma) + (1 - survival) * Math.pow(strength, gamma);
            k = step + Math.pow(growth * later, 1 / gamma);
        }
        assertThat(best.start().riskyShare()).isCloseTo(share, within(5e-4));
        assertThat(best.start().consumption()).isCloseTo(100 / k, withinPercentage(0.01));
    }

    @Test
    void withNoHeirsAllIsAnnuitisedAndItsWorthIsYaaris() {
        Optimum best = Optimum.of(saver("offers=[annuity]", "discount=" + Math.exp(-0.02)), 2);
        double factor = factor(1);
        assertThat(best.prices().annuity()).isCloseTo(factor, within(1e-12));
        assertThat(best.purchase().annuityShare()).isEqualTo(1);
        assertThat(best.start().consumption()).isCloseTo(100 / factor, within(1e-9));
        assertThat(best.worth()).isCloseTo(100 * (Math.pow(factor(1 / 3.0) / factor, 1.5) - 1), within(1e-6));
    }

    private static double factor(double power) {
        return IntStream.range(0, 40)
                .mapToDouble(t -> Math.exp(-0.02 * t / 4) * Math.pow(1 - Q, power * t / 4) / 4)
                .sum();
    }

    /** Every saving on a lattice of 0.05 is tried, over five years with no interest, so nothing is interpolated. */
    @Test
    void agreesWithBruteForceWhereTheFloorBreaksConcavity() {
        int points = 2500;
        double unit = 0.05;
        int[] income = {300, -600};
        int floor = 100;
        double[] utility = IntStream.range(0, points + 301)
                .mapToDouble(c -> -0.5 / Math.pow(c * unit, 2))
                .toArray();
        double[][] value = new double[2][points];
        for (int t = 0; t < 5; t++) {
            double[][] now = new double[2][points];
            for (int state = 0; state < 2; state++) {
                for (int wealth = 0; wealth < points; wealth++) {
                    int cash = Math.max(floor, wealth + income[state]);
                    now[state][wealth] = Double.NEGATIVE_INFINITY;
                    for (int saved = 0; saved <= Math.min(cash - floor, points - 1); saved++) {
                        double later = CARE[state][0] * value[0][saved] + CARE[state][1] * value[1][saved];
                        now[state][wealth] = Math.max(now[state][wealth], utility[cash - saved] + 0.97 * later);
                    }
                }
            }
            value = now;
        }
        for (int state = 0; state < 2; state++) {
            for (int wealth : new int[] {5, 20, 40, 60, 80, 100}) {
                Retiree retiree = patient(
                        "untilAge=85; stepsPerYear=1; riskFree=0; inflation=0; grid=2000",
                        "wealth=" + wealth,
                        "state=" + (state == 0 ? "well" : "ill"));
                assertThat(Optimum.of(retiree, 1).value())
                        .as("state %d, wealth %d", state, wealth)
                        .isCloseTo(value[state][wealth * 20], withinPercentage(0.05));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"30", "60", "150"})
    void noPurchaseOnALatticeIsBetter(double wealth) {
        Retiree retiree = patient(BOTH, MARKET, "stepsPerYear=2; grid=40; wealth=" + wealth);
        Problem problem = new Problem(retiree);
        Shop shop = new Shop(problem, Offer.ANNUITY);
        Optimum best = Optimum.of(retiree, 2);
        assertThat(best.purchase().annuityShare() * wealth + best.purchase().carePremium())
                .isLessThanOrEqualTo(wealth + 1e-9);
        for (int point = 0; point < 14 * 14; point++) {
            Purchase other = shop.buy(point / 14 / 13.0, point % 14 / 13.0);
            assertThat(Policy.firstStep(problem, other, 40).certaintyEquivalent(other.wealthLeft()))
                    .isLessThanOrEqualTo(best.certaintyEquivalent() * (1 + 1e-6));
        }
    }

    /** Fair annuity and cover together buy level consumption in every state, which nothing beats without the floor. */
    @Test
    void fairOffersInsureEverything() {
        Optimum best = Optimum.of(patient(BOTH, "wealth=400; consumptionFloor=0.01; discount=" + Math.exp(-0.02)), 2);
        assertThat(best.purchase().careCover()).isEqualTo(1);
        assertThat(best.start().consumption())
                .isCloseTo(
                        15 + (400 - best.prices().fullCover()) / best.prices().annuity(), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"care, ROOT", "rootless, NO_ROOT", "select, MEMORY"})
    void simulatedLivesAverageTheValue(String model, WithinYear.Kind kind) {
        Optimum best = Optimum.of(
                patient(MARKET, "model=" + model, "bequest={strength: 2, shift: 10}; grid=200; lives=20000"), 1);
        SimulatedLives lives = best.simulate();
        assertThat(best.withinYear().kind()).isEqualTo(kind);
        assertThat(lives.toppedUp()).isPositive();
        assertThat(lives.meanUtility()).isCloseTo(best.value(), within(4 * lives.standardError()));
        assertThat(lives.ages()).allMatch(age -> age.consumption().low() >= 5);
    }

    @Test
    void withoutARootStatesChangeAtTheYearsEnd() {
        Optimum best = Optimum.of(patient("model=rootless; untilAge=82; stepsPerYear=2; riskFree=0; inflation=0"), 1);
        assertThat(best.prices().fullCover()).isCloseTo(0.2 * 45 * (1 + Math.sqrt(0.7)) / 2, within(1e-12));
        assertThat(best.notes().get(0)).contains("no valid root at age 80 to 81");
    }

    @Test
    void aStatusStandsForItsSubLevels() {
        Optimum merged = Optimum.of(patient("stepsPerYear=1; state=ill; pension={well: 15, ill: 20}"), 1);
        Optimum split = Optimum.of(patient("stepsPerYear=1; state=ill; pension={well: 15, ill: 20}; model=levels"), 1);
        assertThat(split.value()).isCloseTo(merged.value(), withinPercentage(1e-8));
    }

    @Test
    void calendarYearsAndTheClosingAgeEndALife() {
        assertThat(Optimum.of(saver("model=dated; start=2029; riskFree=0"), 1)
                        .prices()
                        .pool())
                .isCloseTo(2.25, within(1e-12));
        Optimum old = Optimum.of(saver("age=100; untilAge=120"), 1);
        assertThat(old.start().consumption()).isCloseTo(400, within(1e-9));
        assertThat(old.notes()).anyMatch(note -> note.contains("closes at age 100"));
    }

    @Test
    void thePoolIsAFairAnnuityBesideTheLoadedOne() {
        String heirs = "bequest={strength: 1, shift: 5}; stepsPerYear=1";
        Optimum both = Optimum.of(saver(heirs, "offers=[annuity, pool]; loading=0.15"), 1);
        Optimum fair = Optimum.of(saver(heirs, "offers=[annuity]"), 1);
        Optimum loaded = Optimum.of(saver(heirs, "offers=[annuity]; loading={annuity: 0.15}"), 1);
        assertThat(both.purchase().annuityShare()).isZero();
        assertThat(both.purchase().poolShare())
                .isPositive()
                .isEqualTo(fair.purchase().annuityShare());
        assertThat(both.withoutPool().orElseThrow().worth())
                .isEqualTo(loaded.worth())
                .isLessThan(both.worth());
        assertThat(loaded.prices().annuity()).isCloseTo(1.15 * fair.prices().annuity(), within(1e-12));
    }

    @Test
    void coverCanBeKeptFromTheIll() {
        String ill = "offers=[care-insurance]; state=ill; wealth=400; stepsPerYear=1";
        assertThat(Optimum.of(patient(ill), 1).purchase().careCover()).isPositive();
        Optimum refused = Optimum.of(patient(ill, "coverSoldTo=healthy"), 1);
        assertThat(refused.purchase().careCover()).isZero();
        assertThat(refused.notes()).anyMatch(note -> note.contains("only in the state well"));
    }

    @Test
    void neitherThreadsNorTheUnitOfMoneyMatter() {
        String common = BOTH + ";" + MARKET + "; stepsPerYear=2; bequest.strength=2";
        Optimum one = Optimum.of(patient(common, "wealth=200; bequest.shift=10"), 1);
        Optimum five = Optimum.of(patient(common, "wealth=200; bequest.shift=10"), 5);
        assertThat(five.purchase()).isEqualTo(one.purchase());
        assertThat(five.value()).isEqualTo(one.value());
        Optimum yen = Optimum.of(
                patient(common, "wealth=2e8; bequest.shift=1e7; pension=15e6; careCost.ill=45e6; consumptionFloor=5e6"),
                2);
        assertThat(yen.purchase().careCover()).isCloseTo(one.purchase().careCover(), within(1e-9));
        assertThat(yen.worth() / 1e6).isCloseTo(one.worth(), withinPercentage(1e-4));
    }
}
