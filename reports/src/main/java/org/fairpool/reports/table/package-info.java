/** The result of the {@code table} command: life tables as they were read. */
@NullMarked
package org.fairpool.reports.table;

import org.jspecify.annotations.NullMarked;
