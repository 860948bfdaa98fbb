package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.List;
import org.fairpool.api.Life;
import org.fairpool.api.Outcome;

/** The round of sharing that plans may declare. Those whose plans name the same rule share with each other. */
final class SecondRound {
    /** Each member's credit in this round; 0 for those who take no part. */
    final double[] credit;
    /** Each member's credit less their loss. */
    final double[] gain;
    /** The stakes of those who took part in the latest round. */
    double staked;

    private static final byte UNASKED = 0;
    private static final byte TAKES_PART = 1;
    private static final byte STAYS_OUT = 2;

    private final Lives lives;
    private final Contracts contracts;
    private final Stages stages;
    private final List<Sharing> rules;
    /** By kind of entrant × stages + stage. */
    private final LossTable table;

    private final byte[] answers;
    private final double[] losses;
    private final int[] places;
    private final double[] stakes;
    private final int[] cells;
    private final int[] ends;
    private final double[] credits;

    SecondRound(Lives lives, Contracts contracts) {
        this.lives = lives;
        this.contracts = contracts;
        this.stages = lives.roster.stages;
        this.rules = contracts.secondRules.stream().map(Sharing::new).toList();
        this.answers = new byte[Math.multiplyExact(contracts.kinds.size(), stages.count)];
        this.table = new LossTable(answers.length, stages.states);
        this.losses = new double[stages.states];
        int capacity = lives.roster.capacity;
        this.credit = new double[capacity];
        this.gain = new double[capacity];
        this.places = new int[capacity];
        this.stakes = new double[capacity];
        this.cells = new int[capacity];
        this.ends = new int[capacity];
        this.credits = new double[capacity];
    }

    /** Settles the round, and returns the largest amount by which a rule's credits miss its losses. */
    double share(double[] balances, double[] stakeByGroup) {
        Arrays.fill(credit, 0, lives.size, 0);
        Arrays.fill(gain, 0, lives.size, 0);
        Arrays.fill(answers, UNASKED);
        double imbalance = 0;
        staked = 0;
        for (int rule = 0; rule < rules.size(); rule++) {
            int size = gather(rule, stakeByGroup);
            ColumnExposure exposure = new ColumnExposure(
                    lives, balances, new ColumnExposure.Columns(size, places, stakes, cells, ends), table);
            imbalance = Math.max(imbalance, Math.abs(rules.get(rule).share(exposure, lives, credits)));
            staked += exposure.allMoney();
            Outcome outcome = exposure.outcome();
            for (int member = 0; member < size; member++) {
                credit[places[member]] = credits[member];
                gain[places[member]] = credits[member] - outcome.loss(member);
            }
        }
        return imbalance;
    }

    private int gather(int rule, double[] stakeByGroup) {
        int size = 0;
        for (int group = 0; group < lives.groups; group++) {
            Contracts.Kind kind = contracts.kinds.get(contracts.kindOf[group]);
            if (kind.secondRule() != rule) {
                continue;
            }
            int shift = (contracts.kindOf[group] - lives.roster.profileOf[group]) * stages.count;
            for (int member = lives.groupStart[group]; member < lives.groupStart[group + 1]; member++) {
                int cell = lives.cell[member] + shift;
                if (answers[cell] == UNASKED) {
                    ask(kind, cell, lives.losses.riskClass[lives.cell[member]]);
                }
                if (answers[cell] == TAKES_PART) {
                    places[size] = member;
                    stakes[size] = stakeByGroup[group];
                    cells[size] = cell;
                    ends[size++] = lives.end[member];
                }
            }
        }
        return size;
    }

    private void ask(Contracts.Kind kind, int cell, int riskClass) {
        Life life = lives.classes.life(riskClass);
        boolean takesPart = kind.secondRound(life, lives.year - kind.joined(), losses);
        answers[cell] = takesPart ? TAKES_PART : STAYS_OUT;
        if (takesPart) {
            table.set(cell, losses, lives.classes, riskClass);
        }
    }
}
