/** The one tolerant reader under every file of rows and columns. Start at {@link org.fairpool.engine.table.Tables}. */
@NullMarked
package org.fairpool.engine.table;

import org.jspecify.annotations.NullMarked;
