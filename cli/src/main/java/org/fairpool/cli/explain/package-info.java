/** The {@code explain} command. */
@NullMarked
package org.fairpool.cli.explain;

import org.jspecify.annotations.NullMarked;
