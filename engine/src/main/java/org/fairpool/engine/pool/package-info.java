/** A pool as a scenario file describes it: its members, terms and plugins. */
@NullMarked
package org.fairpool.engine.pool;

import org.jspecify.annotations.NullMarked;
