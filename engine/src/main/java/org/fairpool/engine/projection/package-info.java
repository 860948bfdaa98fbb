/** Exact expectations for one life at the best estimate: its health, and what a plan pays it in an endless pool. */
@NullMarked
package org.fairpool.engine.projection;

import org.jspecify.annotations.NullMarked;
