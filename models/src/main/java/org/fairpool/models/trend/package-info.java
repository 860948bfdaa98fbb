/** Death rates whose level follows a random walk: the Lee–Carter and Cairns–Blake–Dowd models. */
@NullMarked
package org.fairpool.models.trend;

import org.jspecify.annotations.NullMarked;
