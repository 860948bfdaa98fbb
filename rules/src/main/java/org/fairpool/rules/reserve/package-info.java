/** Rules that keep a reserve. */
@NullMarked
package org.fairpool.rules.reserve;

import org.jspecify.annotations.NullMarked;
