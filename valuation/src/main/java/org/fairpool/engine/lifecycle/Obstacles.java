package org.fairpool.engine.lifecycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fairpool.api.Outlook;

/** Why a retiree whose every value is in range may still have no best plan, or none that can be computed. */
final class Obstacles {
    /** The whole policy is kept, at six numbers for each step, stage and node: about 240 MB. */
    private static final long MOST_NODES = 5_000_000;

    /** A cause, and the key of a retiree's file at which to mend it. */
    record Obstacle(String key, String cause) {}

    private Obstacles() {}

    static Optional<Obstacle> ofAges(int age, int untilAge) {
        String cause = "the plan would start at " + age + " and end at " + untilAge + "; give an untilAge above " + age;
        return untilAge > age ? Optional.empty() : Optional.of(new Obstacle("untilAge", cause));
    }

    static List<Obstacle> of(Retiree retiree) {
        Optional<Obstacle> ages = ofAges(retiree.life().age(), retiree.untilAge());
        if (ages.isPresent()) {
            return List.of(ages.get());
        }
        List<Obstacle> obstacles = new ArrayList<>();
        addSize(retiree, obstacles);
        Retiree.Means means = retiree.means();
        double[] pension = means.pension().over(retiree.basis());
        double[] cost = means.careCost().over(retiree.basis(), 0);
        double lastStep = retiree.years() - 1.0 / retiree.method().stepsPerYear();
        double growth = StrictMath.exp(Math.max(0, means.inflation()) * lastStep);
        double[] net = new double[pension.length];
        Arrays.setAll(net, state -> pension[state] - growth * cost[state]);
        int worst = 0;
        for (int state = 1; state < net.length; state++) {
            worst = net[state] < net[worst] ? state : worst;
        }
        double floor = means.consumptionFloor();
        if (floor == 0 && net[worst] < 0) {
            obstacles.add(new Obstacle(
                    "consumptionFloor",
                    String.format(
                            Locale.ROOT,
                            "care in the state '%s' can cost %.6g a year more than the pension, which could leave less"
                                    + " than nothing to consume; give a consumptionFloor above 0",
                            retiree.basis().status(worst),
                            -net[worst])));
        } else if (floor == 0 && means.wealth() == 0 && net[worst] == 0) {
            obstacles.add(new Obstacle(
                    "wealth",
                    "the retiree may have nothing to live on; give some wealth, pension or consumptionFloor"));
        }
        Retiree.Preferences tastes = retiree.preferences();
        if (floor > 0 && net[worst] <= floor && tastes.bequestStrength() > 0 && tastes.bequestShift() == 0) {
            obstacles.add(new Obstacle(
                    "bequest",
                    "a retiree who lives on the floor leaves nothing, and with a shift of 0 any bequest at all would"
                            + " be worth any sacrifice; give a shift above 0"));
        }
        return obstacles;
    }

    private static void addSize(Retiree retiree, List<Obstacle> obstacles) {
        Outlook outlook = Outlook.of(retiree.basis(), retiree.life());
        long decisions = 0;
        for (int year = 0; year < retiree.years(); year++) {
            for (int stage = 0; stage < outlook.stages(); stage++) {
                decisions += outlook.covers(year, stage) ? retiree.method().stepsPerYear() : 0;
            }
        }
        if (decisions * retiree.method().grid() > MOST_NODES) {
            obstacles.add(new Obstacle(
                    "grid",
                    "a policy for " + decisions + " steps and states at "
                            + retiree.method().grid()
                            + " wealth nodes is too large to keep; give a grid of at most " + MOST_NODES / decisions
                            + ", or fewer stepsPerYear"));
        }
    }
}
