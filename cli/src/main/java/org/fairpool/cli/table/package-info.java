/** The {@code table} command. */
@NullMarked
package org.fairpool.cli.table;

import org.jspecify.annotations.NullMarked;
