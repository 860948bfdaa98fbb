/** Exact valuation of term, whole-life and endowment insurance on any health model, after Zhang (2016). */
@NullMarked
package org.fairpool.engine.insurance;

import org.jspecify.annotations.NullMarked;
