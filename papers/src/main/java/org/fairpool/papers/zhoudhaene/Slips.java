package org.fairpool.papers.zhoudhaene;

import java.util.List;
import java.util.function.Supplier;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;

/** The two slips behind the paper's figures, as plugins that are never installed. */
final class Slips {
    private static final int YOUNGEST = 60;

    private Slips() {}

    /** What the paper has for an annuity-due factor: its survival probabilities lag by a year. */
    static double lagged(double annuityDue) {
        return 1 + annuityDue / (1 + Experiments.INTEREST);
    }

    /** The plan {@code annuity} or {@code level}, with the factor that it divides by lagged. */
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
            boolean fixedAtJoining = right.id().equals("level");
            return survivor -> {
                double factor = fixedAtJoining
                        ? factors[0][0]
                        : factors[survivor.yearsInPool()][outlook.stage(survivor.state(), survivor.yearsInState())];
                return schedule.payment(survivor) * factor / lagged(factor);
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
