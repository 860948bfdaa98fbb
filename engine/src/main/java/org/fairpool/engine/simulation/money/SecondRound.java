package org.fairpool.engine.simulation.money;

import java.util.Arrays;
import java.util.List;
import org.fairpool.api.Life;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.lives.LossTable;
import org.fairpool.engine.simulation.lives.RiskClasses;
import org.fairpool.engine.simulation.roster.Cells;
import org.fairpool.engine.simulation.roster.Cohort;
import org.jspecify.annotations.Nullable;

/** The round of sharing that plans may declare. Those whose plans name the same rule share with each other. */
final class SecondRound {
    private static final byte UNASKED = 0;
    private static final byte TAKES_PART = 1;
    private static final byte STAYS_OUT = 2;

    /** By row, the credit in this round; 0 for those who take no part. */
    double[] credit = {};

    /** By row, the credit less the loss. */
    double[] gain = {};

    /** The stakes of those who took part in the latest round. */
    double staked;

    private final Lives lives;
    private final Cells cells;
    private final Schedules schedules;
    private final List<Sharing> rules;

    /** The most stages of any cohort. */
    private final int stages;

    /** By kind of entrant × stages + stage. */
    private final LossTable table;

    private final byte[] answers;
    private final double[] ofOneLife;
    private final double[] losses;

    // By row of those who share under one rule.
    private int[] places = {};
    private int[] counts = {};
    private int[] entries = {};
    private int[] ends = {};
    private double[] stakes = {};
    private double[] credits = {};

    SecondRound(Lives lives, Schedules schedules) {
        this.lives = lives;
        this.cells = lives.roster().cells();
        this.schedules = schedules;
        this.rules = schedules.secondRules().stream().map(Sharing::new).toList();
        this.stages = Math.max(cells.ofOneLife().count(), cells.states() - 1);
        this.answers = new byte[Math.multiplyExact(schedules.kinds.size(), stages)];
        this.table = new LossTable(answers.length, cells.states());
        this.ofOneLife = new double[cells.ofOneLife().living() + 1];
        this.losses = new double[cells.states()];
    }

    /** Settles the round, and returns the largest amount by which a rule's credits miss its losses. */
    double share(Accounts accounts, PoolYear year, @Nullable Subsidies subsidies) {
        makeRoom();
        Arrays.fill(credit, 0, lives.size(), 0);
        Arrays.fill(gain, 0, lives.size(), 0);
        Arrays.fill(answers, UNASKED);
        double imbalance = 0;
        staked = 0;
        for (int rule = 0; rule < rules.size(); rule++) {
            Round round = gather(rule, accounts.stakes);
            ColumnExposure exposure = new ColumnExposure(lives, accounts.balances, round, year.withoutReserve());
            imbalance = Math.max(
                    imbalance, Math.abs(rules.get(rule).share(exposure, credits).excess()));
            staked += exposure.allMoney();
            for (int row = 0; row < round.size(); row++) {
                credit[places[row]] = credits[row];
                gain[places[row]] = credits[row] - round.loss(row);
            }
            if (subsidies != null) {
                subsidies.add(round, credits);
            }
        }
        return imbalance;
    }

    private void makeRoom() {
        if (credit.length < lives.size()) {
            int room = lives.cells().length;
            credit = new double[room];
            gain = new double[room];
            places = new int[room];
            counts = new int[lives.counts() == null ? 0 : room];
            entries = new int[room];
            ends = new int[room];
            stakes = new double[room];
            credits = new double[room];
        }
    }

    private Round gather(int rule, double[] stakeByGroup) {
        int[] group = lives.groups();
        int[] cell = lives.cells();
        int[] count = lives.counts();
        int size = 0;
        for (int row = 0; row < lives.size(); row++) {
            Schedules.Kind kind = schedules.kindOf[group[row]];
            if (kind.secondRule() != rule) {
                continue;
            }
            int entry = schedules.kindNumber[group[row]] * stages + cells.stage(cell[row]);
            if (answers[entry] == UNASKED) {
                ask(kind, entry, cell[row]);
            }
            if (answers[entry] == TAKES_PART) {
                if (count != null) {
                    counts[size] = count[row];
                }
                places[size] = row;
                stakes[size] = stakeByGroup[group[row]];
                entries[size] = entry;
                ends[size++] = lives.endStates()[row];
            }
        }
        return new Round(size, places, count == null ? null : counts, stakes, entries, ends, table);
    }

    private void ask(Schedules.Kind kind, int entry, int cell) {
        Cohort cohort = cells.cohort(cell);
        Life life = cohort.stages().life(cohort.life().after(lives.year() - 1), cells.stage(cell));
        double[] own = cohort.couple() == null ? ofOneLife : losses;
        boolean takesPart =
                kind.secondRound(RiskClasses.asSeenBy(kind.entrant().basis(), life), lives.year() - kind.joined(), own);
        answers[entry] = takesPart ? TAKES_PART : STAYS_OUT;
        if (takesPart) {
            RiskClasses.widen(own, losses);
            table.set(
                    entry,
                    losses,
                    lives.chances().classes(),
                    lives.chances().losses().riskClass(cell));
        }
    }
}
