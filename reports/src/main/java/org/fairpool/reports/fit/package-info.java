/** The results of {@code fit}. Start at {@link org.fairpool.reports.fit.FitResult}. */
@NullMarked
package org.fairpool.reports.fit;

import org.jspecify.annotations.NullMarked;
