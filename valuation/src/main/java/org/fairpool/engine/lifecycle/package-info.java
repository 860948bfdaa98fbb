/**
 * The life-cycle model: what a retiree should buy at the start, and then consume and invest, under any health model.
 * Start at {@link org.fairpool.engine.lifecycle.Optimum#of}.
 */
@NullMarked
package org.fairpool.engine.lifecycle;

import org.jspecify.annotations.NullMarked;
