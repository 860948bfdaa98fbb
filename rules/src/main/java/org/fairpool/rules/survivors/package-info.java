/** Rules under which the dead get nothing, at the price of exact fairness. */
@NullMarked
package org.fairpool.rules.survivors;

import org.jspecify.annotations.NullMarked;
