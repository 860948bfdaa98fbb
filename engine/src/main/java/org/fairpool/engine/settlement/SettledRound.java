package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;

/** One round in which survivors may release money too, with its losses and credits rounded to the same total. */
final class SettledRound {
    final Credits credits;
    private final SharingRound round;
    private final SharingRule rule;
    private final int[] endStates;
    private final Outcome outcome;
    private final int decimals;
    private final RoundedCredits ofSurvivors;

    SettledRound(SharingRound round, SharingRule rule, int[] endStates, int decimals) {
        this.round = round;
        this.rule = rule;
        this.endStates = endStates;
        this.decimals = decimals;
        this.outcome = Outcome.of(round.exposure(), endStates);
        double[] living = new double[round.size()];
        BigDecimal byTheDead = money(0);
        for (int member = 0; member < living.length; member++) {
            if (outcome.died(member)) {
                byTheDead = byTheDead.add(money(outcome.loss(member)));
            } else {
                living[member] = outcome.loss(member);
            }
        }
        BigDecimal bySurvivors = money(Arrays.stream(living).sum());
        this.credits = new Credits(round, rule, outcome, byTheDead.add(bySurvivors));
        // A loss that leans the way of its credit leaves the balance, too, within a last digit.
        this.ofSurvivors = new RoundedCredits(living, bySurvivors, credits::roundedUpBy);
    }

    /**
     * Whether the rule gives estates nothing in this pool. Its claims do not tell, since it may fall back. In a year when
     * nobody with money at risk died, it is asked what it would have done if one had.
     */
    boolean survivorsOnly() {
        Exposure pool = round.exposure();
        int death = pool.states() - 1;
        int[] atRisk = IntStream.range(0, pool.size())
                .filter(member -> pool.deathProbability(member) * pool.loss(member, death) > 0)
                .toArray();
        if (atRisk.length == 0 || IntStream.of(atRisk).anyMatch(outcome::died)) {
            return IntStream.of(atRisk).filter(outcome::died).allMatch(credits::isNothing);
        }
        int[] withADeath = endStates.clone();
        withADeath[atRisk[0]] = death;
        return new SettledRound(round, rule, withADeath, decimals).survivorsOnly();
    }

    private BigDecimal money(double amount) {
        return Register.decimal(amount).setScale(decimals, RoundingMode.HALF_EVEN);
    }

    BigDecimal loss(int member) {
        return outcome.died(member) ? money(outcome.loss(member)) : ofSurvivors.get(member);
    }
}
