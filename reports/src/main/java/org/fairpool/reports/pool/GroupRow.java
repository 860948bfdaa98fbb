package org.fairpool.reports.pool;

import java.util.function.Function;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.reports.result.ResultTable;

/** One group under one contender in one cell, as a row of a table. */
record GroupRow(Cell cell, PoolResult contender, GroupResult group) {
    /** Which columns tell the rows of a tidy table apart. */
    record Keys(Sweep sweep, boolean withContender) {
        <R> ResultTable.Builder<R> addTo(ResultTable.Builder<R> table, Function<R, GroupRow> of) {
            sweep.withTidyColumns(table, row -> of.apply(row).cell());
            if (withContender) {
                table.text(
                                "label",
                                "Contender",
                                row -> of.apply(row).contender().label())
                        .text("rule", "Rule", row -> of.apply(row).contender().rule())
                        .text("plan", "Plan", row -> of.apply(row).contender().plan())
                        .text("model", "Model", row -> of.apply(row).contender().model());
            }
            return table.text("id", "Group", row -> of.apply(row).group().id())
                    .whole("joined", "Joined", row -> of.apply(row).group().joined());
        }
    }
}
