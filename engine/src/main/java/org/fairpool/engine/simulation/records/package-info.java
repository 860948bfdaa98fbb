/** What is written down of each path, and how the paths are added up. Internal to the simulation. */
@NullMarked
package org.fairpool.engine.simulation.records;

import org.jspecify.annotations.NullMarked;
