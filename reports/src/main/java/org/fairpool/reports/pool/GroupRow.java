package org.fairpool.reports.pool;

import java.util.function.Function;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;

/**
 * One group under one contender, as a row of a tidy table.
 *
 * @param value what {@code --vary} had set, if anything
 */
record GroupRow(@Nullable String value, PoolResult contender, GroupResult group) {
    /** Which columns tell the rows apart. */
    enum Keys {
        GROUP,
        CONTENDER_AND_GROUP,
        VALUE_CONTENDER_AND_GROUP;

        <R> ResultTable.Builder<R> addTo(ResultTable.Builder<R> table, Function<R, GroupRow> of) {
            if (this == VALUE_CONTENDER_AND_GROUP) {
                table.text("value", "Value", row -> of.apply(row).value());
            }
            if (this != GROUP) {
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
