/** Keyed random numbers and binomial draws. Internal to the simulation. */
@NullMarked
package org.fairpool.engine.simulation.random;

import org.jspecify.annotations.NullMarked;
