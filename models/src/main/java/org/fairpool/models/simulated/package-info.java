/** Paths of death rates that another program has simulated. */
@NullMarked
package org.fairpool.models.simulated;

import org.jspecify.annotations.NullMarked;
