/** One-year transition matrices from a file, for any states. */
@NullMarked
package org.fairpool.models.matrices;

import org.jspecify.annotations.NullMarked;
