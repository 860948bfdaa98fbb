/** The results of {@code explain}. */
@NullMarked
package org.fairpool.reports.explain;

import org.jspecify.annotations.NullMarked;
