package org.fairpool.engine.settlement;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;
import org.fairpool.engine.settlement.Explanation.Prospect;

/**
 * A rule's credits over simulated outcomes, with standard errors from the spread between batches of them.
 *
 * <p>Death rates are normal, and cut off at equal distances either side of their means so that they stay in 0 to 1.
 */
final class Sampling {
    private static final int BATCHES = 20;
    private static final int FIGURES = 5;

    /** With fewer deaths than this in the sample, a figure that depends on the member's own death is unreliable. */
    private static final int FEW_DEATHS = 30;

    /** A cut-off at this many standard deviations loses half a per cent of the variance. */
    private static final int HARMLESS_CUT = 3;

    private final SharingRound round;
    private final Exposure pool;
    private final int draws;
    private final CreditMoments moments;
    // For each figure and member: the sum over batches of the figure, and of its square.
    private final double[][] sums;
    private final double[][] squares;

    Sampling(SharingRound round, CheckedRule rule, int draws, long seed, SurvivorCurves curves) {
        this.round = round;
        this.pool = round.exposure();
        this.draws = draws;
        this.moments = new CreditMoments(pool, curves);
        this.sums = new double[FIGURES][pool.size()];
        this.squares = new double[FIGURES][pool.size()];
        // Random's digits are fixed by its specification, which those of the JDK's newer generators are not.
        Random random = new Random(seed);
        double[] credits = new double[pool.size()];
        for (int number = 0; number < BATCHES; number++) {
            CreditMoments batch = new CreditMoments(pool, SurvivorCurves.NONE);
            for (long draw = number; draw < draws; draw += BATCHES) {
                Outcome outcome = draw(random);
                rule.share(outcome, credits);
                moments.add(1, outcome, credits);
                batch.add(1, outcome, credits);
            }
            record(batch);
        }
    }

    private Outcome draw(Random random) {
        IntToDoubleFunction deviations = round.drawDeviations(random);
        int[] endStates = new int[pool.size()];
        for (int member = 0; member < endStates.length; member++) {
            double room = room(member);
            double deviation = Math.max(-room, Math.min(room, deviations.applyAsDouble(member)));
            double q = pool.deathProbability(member) + deviation;
            double draw = random.nextDouble();
            endStates[member] = draw < q ? pool.states() - 1 : livingState(member, (draw - q) / (1 - q));
        }
        return Outcome.of(pool, endStates);
    }

    /** The living state that a draw from 0 to 1 gives a survivor. */
    private int livingState(int member, double draw) {
        double left = draw * (1 - pool.deathProbability(member));
        int reached = 0;
        for (int end = 0; end < pool.states() - 1 && left >= 0; end++) {
            double chance = pool.probability(member, end);
            reached = chance > 0 ? end : reached;
            left -= chance;
        }
        return reached;
    }

    private double room(int member) {
        return Math.min(pool.deathProbability(member), 1 - pool.deathProbability(member));
    }

    private void record(CreditMoments batch) {
        for (int member = 0; member < pool.size(); member++) {
            Prospect of = batch.prospect(member);
            double[] figures = {of.expectedCredit(), of.sd(), of.slope(), of.survivorCredit(), of.survivorSlope()};
            for (int figure = 0; figure < FIGURES; figure++) {
                sums[figure][member] += figures[figure];
                squares[figure][member] += figures[figure] * figures[figure];
            }
        }
    }

    CreditMoments moments() {
        return moments;
    }

    Prospect standardErrors(int member) {
        return new Prospect(error(0, member), error(1, member), error(2, member), error(3, member), error(4, member));
    }

    private double error(int figure, int member) {
        double mean = sums[figure][member] / BATCHES;
        return Math.sqrt(Math.max(squares[figure][member] / BATCHES - mean * mean, 0) / (BATCHES - 1));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        round.who(member -> room(member) > 0 && room(member) * draws < FEW_DEATHS)
                .ifPresent(who -> warnings.add("In " + draws + " draws, fewer than " + FEW_DEATHS
                        + " deaths or survivals are expected of " + who + ". Simulated figures that turn on their own"
                        + " fate are less sure than their standard errors say; more draws help."));
        round.who(member -> room(member) < HARMLESS_CUT * Math.sqrt(pool.deathRateCovariance(member, member)))
                .ifPresent(who -> warnings.add("Simulated death rates are cut off to stay in 0 to 1, which makes them"
                        + " vary less than the covariance says for " + who + "."));
        return warnings;
    }
}
