package org.fairpool.papers.zhoudhaene;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Exposure;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Invariant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;

/** The four slips with which the paper's Tables 2 and 3 are consistent, as plugins that are never installed. */
final class Slips {
    private static final int YOUNGEST = 60;

    private Slips() {}

    /** What the paper has for an annuity-due factor: its survival probabilities lag by a year. */
    static double lagged(double annuityDue) {
        return 1 + annuityDue / (1 + Experiments.INTEREST);
    }

    /** The plan {@code annuity} or {@code level}, with the factor that it divides by lagged. That of {@code level} is also for an age one higher. */
    record LaggedPlan(DecumulationPlan right) implements DecumulationPlan {
        @Override
        public String id() {
            return "lagged-" + right.id();
        }

        @Override
        public Schedule schedule(Arguments arguments, Entrant entrant) {
            Schedule schedule = right.schedule(arguments, entrant);
            Outlook outlook = entrant.outlook();
            double[][] factors = outlook.annuityDue(entrant::interest);
            if (right.id().equals("level")) {
                Life life = entrant.life();
                Life older = Life.of(life.age() + 1, life.sex(), 0).inYear(life.year());
                double slipped = lagged(Outlook.of(entrant.basis(), older).annuityDue(entrant::interest)[0][0]);
                return survivor -> schedule.payment(survivor) * factors[0][0] / slipped;
            }
            return survivor -> {
                double factor =
                        factors[survivor.yearsInPool()][outlook.stage(survivor.state(), survivor.yearsInState())];
                return schedule.payment(survivor) * factor / lagged(factor);
            };
        }
    }

    /** The rule (12), with a δ that also sums over the dead as if they had ended the year healthy. It creates money. */
    record DeltaOverTheDead(SharingRule right) implements SharingRule {
        @Override
        public String id() {
            return "delta-over-the-dead";
        }

        @Override
        public Set<Invariant> claims() {
            return Set.of();
        }

        @Override
        public Allocation prepare(Exposure pool) {
            Allocation allocation = right.prepare(pool);
            return (outcome, credits) -> {
                allocation.share(outcome, credits);
                double created = pool.sum(member -> outcome.died(member) ? pool.loss(member, 0) : 0);
                double perExpectedLoss = created == 0 ? 0 : created / pool.expectedTotal();
                for (int member = 0; member < pool.size(); member++) {
                    credits[member] += perExpectedLoss * pool.expectedLoss(member);
                }
            };
        }
    }

    /** A model whose members live at the rates of a calendar year that is too late by their age less 60. */
    record ShiftedModel(Basis right) implements HealthModel, Basis {
        @Override
        public String id() {
            return "shifted-calendar";
        }

        @Override
        public Basis basis(Arguments arguments) {
            return this;
        }

        @Override
        public List<String> states() {
            return right.states();
        }

        @Override
        public int closingAge() {
            return right.closingAge();
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            right.bestEstimate(life, row);
        }

        @Override
        public Supplier<YearRates> path(SimulatedPath path) {
            Supplier<YearRates> years = right.path(path);
            return () -> {
                YearRates rates = years.get();
                return (life, row) -> rates.expected(life.inYear(life.year() + life.age() - YOUNGEST), row);
            };
        }
    }
}
