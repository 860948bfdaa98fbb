/** The health-rewards model of Zhang (2016): fitness statuses that move by a Markov chain and change death rates. */
@NullMarked
package org.fairpool.models.rewards;

import org.jspecify.annotations.NullMarked;
