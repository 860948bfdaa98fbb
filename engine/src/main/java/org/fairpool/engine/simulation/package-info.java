/** Monte Carlo simulation of a pool, and races between rules, plans or models on the same lives. */
@NullMarked
package org.fairpool.engine.simulation;

import org.jspecify.annotations.NullMarked;
