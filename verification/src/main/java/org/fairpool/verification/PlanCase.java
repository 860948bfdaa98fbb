package org.fairpool.verification;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;

/**
 * Someone who joins a plan, on some terms.
 *
 * @param interest the rates of odd and of even years
 * @param spouseShare what a spouse who is left alone is paid, on a model of couples
 * @param benefits what an estate keeps
 * @param moves the states that the member tries to reach, for five years each in turn; empty to try many courses
 */
record PlanCase(
        SmallModel model,
        Life life,
        List<Double> interest,
        double inflation,
        double spouseShare,
        Benefits benefits,
        List<Integer> moves) {
    private static final int YEAR = 2025;

    /** Whether the estate gets the money back, and its death benefit as a share of what was paid in. */
    record Benefits(boolean moneyBack, double deathBenefit) {
        static final Benefits NONE = new Benefits(false, 0);
    }

    /** The entrants whom every plan meets under every seed. */
    static List<PlanCase> fixed(SmallModel.Kind kind) {
        if (kind == SmallModel.Kind.GRADES || kind == SmallModel.Kind.COUPLE) {
            return List.of();
        }
        SmallModel model = new SmallModel(kind, 110);
        return List.of(
                plain(model, Life.of(65, Sex.MALE, 0), 0.03, 0.03),
                plain(model, Life.of(80, Sex.FEMALE, kind.living().size() - 1), 0, 0),
                plain(model, Life.of(95, Sex.FEMALE, 0), 0.05, -0.01),
                plain(model, Life.of(109, Sex.MALE, 0), 0.03, 0.03),
                plain(model, Life.of(30, Sex.FEMALE, 0), 0.01, 0.01));
    }

    static PlanCase plain(SmallModel model, Life life, double odd, double even) {
        return new PlanCase(model, life.inYear(YEAR), List.of(odd, even), 0, 1, Benefits.NONE, List.of());
    }

    static Arbitrary<PlanCase> any(SmallModel.Kind kind) {
        boolean couple = kind == SmallModel.Kind.COUPLE;
        Arbitrary<Integer> states = Draws.between(0, kind.living().size() - 1, 0);
        Arbitrary<Life> lives = Combinators.combine(
                        Draws.widened(Draws.between(55, 95, 65), 3, Draws.between(0, RandomPools.GREATEST_AGE - 1, 65)),
                        Arbitraries.of(Sex.MALE, Sex.FEMALE),
                        Draws.widened(Arbitraries.just(0), couple ? 0 : 5, states))
                .as((age, sex, state) -> Life.of(age, sex, state).inYear(YEAR));
        Arbitrary<Double> rates = Draws.widened(
                Arbitraries.of(0.03, 0.0), 5, Draws.between(-2, 12, 3).map(percent -> percent / 100.0));
        Arbitrary<List<Double>> interest = Draws.widened(
                rates.map(rate -> List.of(rate, rate)), 3, rates.list().ofSize(2));
        Arbitrary<Benefits> benefits = Combinators.combine(
                        Arbitraries.of(false, false, true), Arbitraries.of(0.0, 0.0, 0.0, 0.1, 2.0))
                .as(Benefits::new);
        return Combinators.combine(
                        Draws.widened(
                                Arbitraries.of(110, RandomPools.GREATEST_AGE),
                                7,
                                Draws.between(70, RandomPools.GREATEST_AGE, 110)),
                        lives,
                        interest,
                        Draws.widened(Arbitraries.just(0.0), 5, rates),
                        couple ? Arbitraries.of(0.5, 1.0, 0.0) : Arbitraries.just(1.0),
                        benefits,
                        states.list().ofMinSize(1).ofMaxSize(6))
                .as((closing, life, earned, inflation, share, estate, moves) -> new PlanCase(
                        new SmallModel(kind, Math.max(closing, life.age() + 1)),
                        life,
                        earned,
                        inflation,
                        share,
                        estate,
                        moves));
    }

    /** The same terms, on a model that has the same rates and is not equal. */
    PlanCase twin() {
        return new PlanCase(
                new SmallModel(model.kind(), model.closingAge(), true),
                life,
                interest,
                inflation,
                spouseShare,
                benefits,
                moves);
    }

    /** The same entrant and model, at other interest and inflation. */
    PlanCase atOtherRates() {
        return new PlanCase(model, life, List.of(0.07, 0.07), inflation + 0.02, spouseShare, benefits, moves);
    }

    Entrant entrant() {
        Entrant single = Entrant.of(model, life, t -> interest.get(1 - t % 2)).withInflation(t -> inflation);
        return model.kind() == SmallModel.Kind.COUPLE ? single.asCouple(1, 1, spouseShare) : single;
    }

    /** Whether the case has terms that a plan learns of only once it is paying, and so may refuse then. */
    boolean mayBeRefusedLate() {
        return model.kind() == SmallModel.Kind.COUPLE || !benefits.equals(Benefits.NONE);
    }

    @Override
    public String toString() {
        return life + " at joining, on a model with the states " + model.states() + " that closes at "
                + model.closingAge()
                + ", at interest of "
                + interest.stream().distinct().map(Wording::percent).collect(Collectors.joining(" and "))
                + (inflation == 0 ? "" : ", with inflation of " + Wording.percent(inflation))
                + (model.kind() == SmallModel.Kind.COUPLE
                        ? ", with a spouse's share of " + Wording.percent(spouseShare)
                        : "")
                + (benefits.moneyBack() ? ", with money back" : "")
                + (benefits.deathBenefit() == 0
                        ? ""
                        : ", with a death benefit of " + Wording.percent(benefits.deathBenefit())
                                + " of what was paid in");
    }
}
