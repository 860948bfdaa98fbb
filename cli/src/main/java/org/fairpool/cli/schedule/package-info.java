/** The {@code schedule} command. */
@NullMarked
package org.fairpool.cli.schedule;

import org.jspecify.annotations.NullMarked;
