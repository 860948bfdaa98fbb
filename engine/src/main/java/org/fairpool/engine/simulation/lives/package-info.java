/** Who is alive on a path, their chances and their fates. It knows no money. Internal to the simulation. */
@NullMarked
package org.fairpool.engine.simulation.lives;

import org.jspecify.annotations.NullMarked;
