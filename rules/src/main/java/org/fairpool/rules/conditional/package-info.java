/** The conditional-mean rule, and the arithmetic of who is likely to have died given the total. */
@NullMarked
package org.fairpool.rules.conditional;

import org.jspecify.annotations.NullMarked;
