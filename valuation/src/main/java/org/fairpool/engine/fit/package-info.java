/**
 * Fits models to the user's data: {@link org.fairpool.engine.fit.TrendFit} to deaths and exposures, and
 * {@link org.fairpool.engine.fit.IntensityFit} and the ordered probit of {@link org.fairpool.engine.fit.Fit} to a panel.
 */
@NullMarked
package org.fairpool.engine.fit;

import org.jspecify.annotations.NullMarked;
