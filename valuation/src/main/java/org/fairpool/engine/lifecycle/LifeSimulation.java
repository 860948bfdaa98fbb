package org.fairpool.engine.lifecycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.fairpool.engine.lifecycle.SimulatedLives.Birthday;
import org.fairpool.engine.lifecycle.SimulatedLives.Spread;

/** One run of lives under a policy, a step at a time for all of them. */
final class LifeSimulation {
    private final Problem problem;
    private final Purchase purchase;
    private final Policy policy;
    private final RandomGenerator random;
    private final int death;
    private final int[] stage;
    private final double[] wealth;
    private final double[] utility;
    private final BitSet toppedUp = new BitSet();
    private final Valued choice = new Valued();

    LifeSimulation(Problem problem, Purchase purchase, Policy policy) {
        int lives = problem.retiree.method().lives();
        this.problem = problem;
        this.purchase = purchase;
        this.policy = policy;
        this.random = new MersenneTwister(problem.retiree.method().seed());
        this.death = problem.health.stages();
        this.stage = new int[lives];
        this.wealth = new double[lives];
        this.utility = new double[lives];
        Arrays.fill(stage, problem.firstStage);
        Arrays.fill(wealth, purchase.wealthLeft());
    }

    SimulatedLives run() {
        int stepsPerYear = problem.retiree.method().stepsPerYear();
        List<Birthday> ages = new ArrayList<>();
        double discount = 1;
        for (int t = 0; t < problem.health.steps() && survivors() > 0; t++) {
            if (t % stepsPerYear == 0) {
                ages.add(birthday(t, problem.retiree.life().age() + t / stepsPerYear));
            }
            for (int life = 0; life < stage.length; life++) {
                if (stage[life] != death) {
                    utility[life] += discount * live(t, life);
                }
            }
            discount *= problem.discount;
        }
        // Utilities can be too small to square, so they are summed in units of the largest.
        double unit = Arrays.stream(utility).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
        double[] scaled = Arrays.stream(utility).map(each -> each / unit).toArray();
        return new SimulatedLives(
                stage.length,
                unit * StatUtils.mean(scaled),
                unit * Math.sqrt(StatUtils.variance(scaled) / stage.length),
                (double) toppedUp.cardinality() / stage.length,
                spread(wealth),
                ages);
    }

    /** Moves a life through a step, and returns the step's utility. */
    private double live(int t, int life) {
        if (wealth[life] + problem.income(purchase, t, stage[life]) < problem.floor * problem.step) {
            toppedUp.set(life);
        }
        policy.choose(t, stage[life], wealth[life], choice);
        double enjoyed = problem.step * problem.utility.of(choice.consumption);
        wealth[life] = choice.saving * problem.portfolio.growth(choice.riskyShare, random.nextGaussian());
        stage[life] = t + 1 == problem.health.steps() ? death : draw(problem.health.row(t, stage[life]));
        if (stage[life] == death) {
            problem.bequeath(wealth[life], choice);
            enjoyed += problem.discount * choice.value;
        }
        return enjoyed;
    }

    private int draw(double[] row) {
        double left = random.nextDouble();
        for (int next = 0; next < death; next++) {
            left -= row[next];
            if (left < 0) {
                return next;
            }
        }
        return death;
    }

    private int survivors() {
        return (int) Arrays.stream(stage).filter(each -> each != death).count();
    }

    private Birthday birthday(int t, int age) {
        int[] inState = new int[problem.retiree.basis().states().size() - 1];
        double[] held = new double[survivors()];
        double[] consumption = new double[held.length];
        double[] riskyShare = new double[held.length];
        int survivor = 0;
        for (int life = 0; life < stage.length; life++) {
            if (stage[life] != death) {
                policy.choose(t, stage[life], wealth[life], choice);
                inState[problem.health.state(stage[life])]++;
                held[survivor] = wealth[life];
                consumption[survivor] = choice.consumption;
                riskyShare[survivor++] = choice.riskyShare;
            }
        }
        List<Double> shares = Arrays.stream(inState)
                .mapToObj(count -> (double) count / stage.length)
                .toList();
        return new Birthday(age, shares, spread(held), spread(consumption), spread(riskyShare));
    }

    private static Spread spread(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return new Spread(StatUtils.mean(values), rank(sorted, 0.025), rank(sorted, 0.5), rank(sorted, 0.975));
    }

    private static double rank(double[] sorted, double part) {
        return sorted[(int) Math.round(part * (sorted.length - 1))];
    }
}
