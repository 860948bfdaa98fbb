package org.fairpool.reports.pool;

import java.util.List;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.simulation.PoolResult;
import org.jspecify.annotations.Nullable;

/**
 * One race of a comparison.
 *
 * @param value what {@code --vary} set for it; null if nothing is varied
 */
public record Heat(@Nullable Node value, Run run) {
    List<PoolResult> contenders() {
        return run.result().contenders();
    }

    @Nullable
    String text() {
        return value == null ? null : value.toString();
    }
}
