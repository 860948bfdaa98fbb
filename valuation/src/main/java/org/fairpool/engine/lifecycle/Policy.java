package org.fairpool.engine.lifecycle;

import java.util.Arrays;
import org.fairpool.api.BadInputException;

/** The best consumption and risky share at every step, state and wealth, given the purchases. Immutable. */
public final class Policy {
    private final Problem problem;
    private final Purchase purchase;
    private final Decision[][] decisions;

    /**
     * What a retiree does at the start of a step.
     *
     * @param consumption as a yearly rate
     * @param riskyShare of what is saved; if nothing is, the share that the smallest savings would have
     * @param saving what is invested over the step
     */
    public record Action(double consumption, double riskyShare, double saving) {}

    /** Backward induction. Unless the whole policy is wanted, only the first step's decisions are kept. */
    private Policy(Problem problem, Purchase purchase, int grid, boolean whole) {
        HealthSteps health = problem.health;
        this.problem = problem;
        this.purchase = purchase;
        this.decisions = new Decision[whole ? health.steps() : 1][health.stages()];
        double[] nodes = problem.nodes(grid);
        NodeValues bequests = problem.bequests(nodes);
        // By stage, then death. After the last step, everyone bequeaths.
        NodeValues[] later = new NodeValues[health.stages() + 1];
        Arrays.fill(later, bequests);
        for (int t = health.steps() - 1; t >= 0; t--) {
            NodeValues[] now = later.clone();
            for (int stage = 0; stage < health.stages(); stage++) {
                if (health.covers(t, stage)) {
                    NodeValues atEnd = new NodeValues(grid);
                    double[] row = health.row(t, stage);
                    for (int next = 0; next < row.length; next++) {
                        atEnd.add(row[next], later[next]);
                    }
                    Decision decision = new Decision(problem, nodes, atEnd);
                    decisions[whole ? t : 0][stage] = decision;
                    now[stage] = values(decision, nodes, problem.income(purchase, t, stage));
                }
            }
            later = now;
        }
    }

    static Policy solve(Problem problem, Purchase purchase) {
        return new Policy(problem, purchase, problem.retiree.method().grid(), true);
    }

    /** A policy that knows only its first step, which is enough to value the purchase. */
    static Policy firstStep(Problem problem, Purchase purchase, int grid) {
        return new Policy(problem, purchase, grid, false);
    }

    private static NodeValues values(Decision decision, double[] nodes, double income) {
        NodeValues values = new NodeValues(nodes.length);
        values.years = decision.years();
        Valued point = new Valued();
        for (int node = 0; node < nodes.length; node++) {
            decision.choose(nodes[node] + income, point);
            values.set(node, point);
        }
        return values;
    }

    /**
     * What to do on a birthday. In a model with a memory, this is for the shortest stay in the state that is possible.
     *
     * @param state the index of a living state
     * @param wealth before the step's income and costs; 0 or more
     * @throws IllegalArgumentException if the age is outside the plan, the state is not living or the wealth negative
     */
    public Action at(int age, int state, double wealth) {
        int t = (age - problem.retiree.life().age()) * problem.retiree.method().stepsPerYear();
        boolean planned = t >= 0 && t < decisions.length && wealth >= 0;
        for (int stage = 0; planned && stage < problem.health.stages(); stage++) {
            if (problem.health.state(stage) == state && problem.health.covers(t, stage)) {
                Valued choice = new Valued();
                choose(t, stage, wealth, choice);
                return action(choice);
            }
        }
        throw new IllegalArgumentException(
                "the plan has no age " + age + " in state " + state + " with wealth " + wealth);
    }

    static Action action(Valued choice) {
        return new Action(choice.consumption, choice.riskyShare, choice.saving);
    }

    void choose(int t, int stage, double wealth, Valued choice) {
        decisions[t][stage].choose(wealth + problem.income(purchase, t, stage), choice);
    }

    /** The first choice, with some wealth after the purchases. */
    Valued start(double wealth) {
        Valued choice = new Valued();
        choose(0, problem.firstStage, wealth, choice);
        return choice;
    }

    /** The discounted years of utility that the value at the start sums. */
    private double years() {
        return decisions[0][problem.firstStage].years();
    }

    /** The level consumption whose utility, over those years, is the value at the start. */
    double certaintyEquivalent(double wealth) {
        double level = problem.utility.inverse(start(wealth).value / years());
        if (!Double.isFinite(level)) {
            throw new BadInputException("utilities leave the range of floating-point numbers; give the amounts in a"
                    + " unit that brings them nearer to 1, or a lower riskAversion");
        }
        return level;
    }
}
