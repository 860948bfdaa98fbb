/** The result of {@code optimise}. */
@NullMarked
package org.fairpool.reports.optimise;

import org.jspecify.annotations.NullMarked;
