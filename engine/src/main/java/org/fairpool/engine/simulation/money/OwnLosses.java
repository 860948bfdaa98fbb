package org.fairpool.engine.simulation.money;

import org.fairpool.engine.pool.Group;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.lives.LossTable;
import org.fairpool.engine.simulation.lives.RiskClasses;
import org.fairpool.engine.simulation.roster.Cells;
import org.fairpool.engine.simulation.roster.Roster;

/**
 * The first round's losses where they depend on a member's own account, as {@link org.fairpool.api.Survivor} defines them: for couples,
 * and for those whose estates are promised an amount. All others keep their cell's entry.
 */
public final class OwnLosses {
    final LossTable table;

    /** By row, its entry in the table. */
    int[] entries = {};

    private final Lives lives;
    private final Cells cells;
    private final Accounts accounts;
    private final boolean[] isCouple;
    private final double[] amounts;
    private final double[] values;
    private final double[] weights;

    OwnLosses(Lives lives, Accounts accounts) {
        this.lives = lives;
        this.cells = lives.roster().cells();
        this.accounts = accounts;
        this.table = new LossTable(cells.count(), cells.states());
        this.amounts = new double[cells.states()];
        this.values = new double[cells.states() - 1];
        this.weights = new double[values.length];
        this.isCouple = new boolean[cells.count()];
        for (int cell = 0; cell < isCouple.length; cell++) {
            isCouple[cell] = cells.cohort(cell).couple() != null;
        }
    }

    /** Whether a pool has any such member. */
    public static boolean areNeeded(Roster roster) {
        return roster.groups().stream()
                .map(Group::terms)
                .anyMatch(terms -> terms.spouse().isPresent() || terms.moneyBack() || terms.deathBenefit() > 0);
    }

    /** Works out the year's losses, from the grown balances. */
    void fill() {
        int[] cell = lives.cells();
        entries = entries.length < lives.size() ? new int[cell.length] : entries;
        table.copy(lives.chances().losses());
        int next = cells.count();
        for (int row = 0; row < lives.size(); row++) {
            if (accounts.balances[row] == 0 || (!isCouple[cell[row]] && accounts.promised(row) == 0)) {
                entries[row] = cell[row];
            } else if (row > 0 && accounts.startAlike(row - 1, row)) {
                entries[row] = entries[row - 1];
            } else {
                set(next, row, cell[row]);
                entries[row] = next++;
            }
        }
    }

    private void set(int entry, int row, int cell) {
        int death = amounts.length - 1;
        for (int state = 0; state <= death; state++) {
            amounts[state] = table.amount(cell, state);
        }
        double grown = accounts.balances[row];
        if (grown > 0) {
            amounts[death] -= Math.min(amounts[death], accounts.promised(row) / grown);
        }
        RiskClasses classes = lives.chances().classes();
        double[] chances = classes.expected(table.riskClass(cell));
        if (isCouple[cell] && chances[death] < 1) {
            accounts.enter(lives.groups()[row], lives.year() - 1);
            accounts.kind().valueByEndState(accounts.at(row, cells.state(cell), grown), values);
            for (int end = 0; end < death; end++) {
                // The cell's loss is 1 less the rescaled health factor.
                weights[end] = values[end] * (1 - amounts[end]);
                amounts[end] = 0;
            }
            LossTable.moveAmongSurvivors(
                    amounts[death] * chances[death] / (1 - chances[death]), values, chances, amounts);
            LossTable.moveAmongSurvivors(1, weights, chances, amounts);
        }
        table.set(entry, amounts, classes, table.riskClass(cell));
    }
}
