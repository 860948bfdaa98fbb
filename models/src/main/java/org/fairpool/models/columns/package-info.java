/** A check that several models make on their tables. It is no part of the public API. */
@NullMarked
package org.fairpool.models.columns;

import org.jspecify.annotations.NullMarked;
