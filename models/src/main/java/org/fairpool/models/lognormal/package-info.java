/** The random, correlated death rates of Zhou et al. (2024). */
@NullMarked
package org.fairpool.models.lognormal;

import org.jspecify.annotations.NullMarked;
