/** The model of one living state, on a published life table. */
@NullMarked
package org.fairpool.models.lifetable;

import org.jspecify.annotations.NullMarked;
