/** What is fixed before any path runs: the population, numbered. Internal to the simulation. */
@NullMarked
package org.fairpool.engine.simulation.roster;

import org.jspecify.annotations.NullMarked;
