/** The {@code reproduce} command, and the checks in which a paper's printed values meet ours. */
@NullMarked
package org.fairpool.papers.reproduce;

import org.jspecify.annotations.NullMarked;
