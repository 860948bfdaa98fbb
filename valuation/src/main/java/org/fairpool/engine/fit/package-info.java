/** Fits an ordered probit for the next health state to a panel of interviews. Start at {@link org.fairpool.engine.fit.Fit#of}. */
@NullMarked
package org.fairpool.engine.fit;

import org.jspecify.annotations.NullMarked;
