/** The {@code fit} command: an ordered probit from a panel. */
@NullMarked
package org.fairpool.cli.fit;

import org.jspecify.annotations.NullMarked;
