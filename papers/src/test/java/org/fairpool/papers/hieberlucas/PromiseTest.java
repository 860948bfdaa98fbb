package org.fairpool.papers.hieberlucas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairpool.papers.hieberlucas.Formulas.ACTIVE;
import static org.fairpool.papers.hieberlucas.Formulas.DEPENDENT;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.fairpool.api.Account;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.projection.EndlessPool;
import org.fairpool.engine.projection.EndlessPool.Year;

/** On random care tables, the expected payoff in an endless pool is the promised one, in every year and state. */
class PromiseTest {
    private static final Catalog CATALOG = Catalog.builtIn();

    @Provide
    Arbitrary<Entrant> entrants() {
        Arbitrary<String> rates = Combinators.combine(
                        Arbitraries.doubles().between(0, 0.5).ofScale(4),
                        Arbitraries.doubles().between(0.001, 0.5).ofScale(4),
                        Arbitraries.doubles().between(0, 1).ofScale(4).list().ofSize(3))
                .as((q, incidence, byDuration) ->
                        q + "," + incidence + "," + byDuration.toString().replaceAll("[\\[\\]]", ""));
        return Combinators.combine(
                        rates.list().ofMinSize(3).ofMaxSize(12),
                        Arbitraries.doubles()
                                .between(-0.02, 0.1)
                                .ofScale(3)
                                .list()
                                .ofSize(12))
                .as(PromiseTest::entrant);
    }

    @SuppressWarnings("unchecked")
    private static Entrant entrant(List<String> rows, List<Double> interest) {
        StringBuilder text = new StringBuilder("age,active_q,incidence,dependent_q_0,dependent_q_1,dependent_q_2");
        for (int row = 0; row < rows.size(); row++) {
            text.append('\n').append(80 + row).append(',').append(rows.get(row));
        }
        HealthModel model = (HealthModel) CATALOG.get("care-table").plugin();
        Arguments file = Arguments.none()
                .with((Parameter<Table>) model.parameters().get(0), Table.of("random", text.toString()));
        return Entrant.of(model.basis(file), Life.of(80, Sex.MALE, ACTIVE), t -> interest.get(t - 1));
    }

    private static EndlessPool lifeCare(Entrant entrant, Object uplift) {
        Configured<DecumulationPlan> plan =
                CATALOG.plan(Node.of("plan", Map.of("id", "life-care", "uplift", uplift)), new Inputs());
        return EndlessPool.of(plan.value(), plan.arguments(), entrant);
    }

    /** The most by which a payoff misses its promise, over all years of onset and years. */
    private static double miss(EndlessPool pool, IntToDoubleFunction upliftByOnset) {
        double worst = 0;
        for (int onset = 1; onset <= pool.staying().size() + 1; onset++) {
            for (Year year : pool.moving(onset, DEPENDENT)) {
                double promised = year.year() < onset ? 1 : upliftByOnset.applyAsDouble(onset);
                worst = Math.max(worst, Math.abs(year.payoff() - promised));
            }
        }
        return worst;
    }

    @Property(tries = 50, seed = "1")
    void thePlanKeepsItsPromise(@ForAll("entrants") Entrant entrant, @ForAll @DoubleRange(max = 5) double uplift) {
        assertThat(miss(lifeCare(entrant, uplift), onset -> uplift)).isLessThan(1e-10);
        assertThat(miss(lifeCare(entrant, "fair"), new Formulas(entrant)::uplift317))
                .isLessThan(1e-10);
    }

    @Property(tries = 50, seed = "1")
    void thePrintedEquation326BreaksIt(
            @ForAll("entrants") Entrant entrant, @ForAll @DoubleRange(min = 1.1, max = 5) double uplift) {
        EndlessPool printed = EndlessPool.of(new Printed(uplift), Arguments.none(), entrant);

        assertThat(miss(printed, onset -> uplift)).isGreaterThan(0.05);
    }

    /** The plan with the active accounts of (3.26). */
    private record Printed(double uplift) implements DecumulationPlan {
        @Override
        public String id() {
            return "printed";
        }

        @Override
        public Schedule schedule(Arguments arguments, Entrant entrant) {
            Formulas formulas = new Formulas(entrant);
            double[] withdrawals = formulas.withdrawals326(uplift);
            List<List<Year>> right = IntStream.rangeClosed(1, withdrawals.length)
                    .mapToObj(onset -> lifeCare(entrant, uplift).moving(onset, DEPENDENT))
                    .toList();
            return new Schedule() {
                @Override
                public double payment(Account survivor) {
                    int t = survivor.yearsInPool();
                    return survivor.balance()
                            - (survivor.state() == ACTIVE
                                    ? formulas.account(withdrawals, t)
                                    : right.get(t - survivor.yearsInState() - 1)
                                            .get(t - 1)
                                            .account());
                }

                @Override
                public boolean secondRound(Life atStart, int t, double[] losses) {
                    losses[DEPENDENT] =
                            (formulas.account(withdrawals, t) - uplift * formulas.dependentAccount(t) + 1 - uplift)
                                    / premium().getAsDouble();
                    return atStart.state() == ACTIVE;
                }

                @Override
                public OptionalDouble premium() {
                    return OptionalDouble.of(formulas.account(withdrawals, 0));
                }
            };
        }
    }
}
