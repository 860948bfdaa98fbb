/** The linear rules of Zhou et al. (2024): each gives the weights by which a surprise in the total is shared. */
@NullMarked
package org.fairpool.rules.linear;

import org.jspecify.annotations.NullMarked;
