/** The {@code repeat} command, which runs again what the record of a run describes. */
@NullMarked
package org.fairpool.cli.repeat;

import org.jspecify.annotations.NullMarked;
