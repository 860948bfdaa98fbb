/** One contender's money on a path: growth, sharing and payment. Internal to the simulation. */
@NullMarked
package org.fairpool.engine.simulation.money;

import org.jspecify.annotations.NullMarked;
