/** The {@code reproduce} command, and the checks in which a paper's printed values meet ours. */
@NullMarked
package org.fairpool.cli.reproduce;

import org.jspecify.annotations.NullMarked;
